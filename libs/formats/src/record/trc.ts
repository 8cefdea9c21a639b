import type { LocalRecord } from '@tenkyo/model';
import { type Draft, finish, newDraft } from './draft';

/** A type digit, a kind digit, nine digits for the identity and four for the form. */
const trcId = /^(\d{11})([0-3]\d{3})$/;
const headingForm = '0000';

/** Other files have 15-digit ids too, so the shape of an id never decides: the record or its sender must name TRC. */
export const namesTrc = (name: string | undefined) =>
  name !== undefined && /(?:^|[^a-z])(?:jt)?trc(?![a-z])|図書館流通センター/i.test(name);

/** The id of the heading that a TRC id belongs to, and which of its printed forms it is, if any. */
export function splitTrcId(id: string): { localId: string; part?: string } {
  const [, identity, form] = trcId.exec(id) ?? [];
  return identity && form !== headingForm ? { localId: identity + headingForm, part: form } : { localId: id };
}

export interface Piece {
  part?: string;
  record: LocalRecord;
}

function absorb(draft: Draft, record: LocalRecord) {
  draft.variants.push(...record.variants);
  draft.seeAlso.push(...record.seeAlso.map((link) => ({ type: record.type, ...link })));
  draft.birth ??= record.birth;
  draft.death ??= record.death;
  draft.occupations.push(...(record.occupations ?? []));
  draft.places.push(...(record.places ?? []));
  draft.identifiers.push(...record.identifiers);
  draft.citations.push(...record.citations);
  draft.notes.push(...record.notes);
  draft.library ??= record.library;
}

/**
 * One source record from a heading and its printed forms, which become variants.
 * Until the heading's own piece arrives, the lowest-numbered form stands in for it.
 */
export function joinParts(parts: Piece[]): LocalRecord {
  const [first, ...forms] = parts
    .toSorted((a, b) => Number(a.part ?? -1) - Number(b.part ?? -1))
    .map(({ record }) => record);
  if (!first) throw new RangeError('A record has at least one piece');
  if (forms.length === 0) return first;
  const draft = newDraft(first.localId, first.type, first.heading);
  absorb(draft, first);
  for (const form of forms) {
    if (JSON.stringify(form.heading) !== JSON.stringify(first.heading)) draft.variants.push(form.heading);
    absorb(draft, form);
  }
  return finish(draft, () => undefined);
}
