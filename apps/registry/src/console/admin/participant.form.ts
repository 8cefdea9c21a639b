import type { Participant } from '@tenkyo/store';
import type { Entered } from '@tenkyo/ui';
import { z } from 'zod';

/** The hidden field that holds the settings as they were when the form was opened. */
export const OPENED_WITH = 'openedWith';

const settingsSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));
export type FormSettings = z.infer<typeof settingsSchema>;

/** The settings that the form shows, as it would post them. */
export const settingsOf = (participant: Participant): FormSettings => ({
  name: participant.name,
  priority: participant.priority,
  independent: participant.independent,
  showsForms: participant.showsForms,
  paused: participant.state === 'paused',
  terms: participant.terms?.replaceAll('\r\n', '\n') ?? null,
  format: participant.reading.format ?? null,
  schedule: participant.schedule,
  oai: participant.feed?.url ?? null,
  prefix: participant.feed?.prefix ?? null,
  set: participant.feed?.set ?? null,
  worksOai: participant.worksFeed?.url ?? null,
  worksPrefix: participant.worksFeed?.prefix ?? null,
  worksSet: participant.worksFeed?.set ?? null,
});

export function openedWith(form: Entered): FormSettings | undefined {
  try {
    return settingsSchema.parse(JSON.parse(form.exact(OPENED_WITH)));
  } catch {
    return undefined;
  }
}

const NO_FEEDS = { oai: null, set: null, worksOai: null, worksSet: null };

/**
 * The form posts every field, but only those that the person changed are saved. So another admin's changes stand, and
 * a feed's server need not be up for other settings to be saved.
 */
export function changesIn(form: Entered, shown: FormSettings = NO_FEEDS): FormSettings {
  const entered: Partial<FormSettings> = {
    name: form.text('name'),
    priority: form.number('priority'),
    independent: form.has('independent'),
    showsForms: form.has('showsForms'),
    paused: form.has('paused'),
    terms: form.text('terms') ?? null,
    format: form.text('format') ?? null,
    schedule: form.text('schedule') ?? null,
    oai: form.text('oai') ?? null,
    prefix: form.text('prefix'),
    set: form.text('set') ?? null,
    worksOai: form.text('worksOai') ?? null,
    worksPrefix: form.text('worksPrefix'),
    worksSet: form.text('worksSet') ?? null,
  };
  return Object.fromEntries(
    Object.entries(entered).flatMap(([field, value]) =>
      value === undefined || value === shown[field] ? [] : [[field, value]],
    ),
  );
}

/** The present values of the settings that both this person and another have changed, each in their own way. */
export const clashesOf = (changes: FormSettings, shown: FormSettings, present: FormSettings): FormSettings =>
  Object.fromEntries(
    Object.entries(present).filter(
      ([field, value]) => field in changes && value !== shown[field] && value !== changes[field],
    ),
  );
