import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type Identity,
  isLive,
  knownDescriptions,
  labelled,
  nameDigests,
  nationalId,
  noteDigest,
  Refusal,
  text,
  type Withholding,
  withholdableFields,
  yearDigests,
} from '@tenkyo/model';
import { foldWritten } from '@tenkyo/names';
import { type ListQuery, toPage } from '@tenkyo/platform';
import { HistoryRepository, MessageRepository, NationalFile, withhold } from '@tenkyo/store';
import { z } from 'zod';
import { Acting, dryRun, reason, sourceIdsOf } from '../authorities/acting';
import { stepView } from '../authorities/history.service';
import { RecordsService } from '../authorities/records.service';
import { aftermath } from '../rearrange/rearrange.service';

const EVERYTHING = 100_000;

export const suppressSchema = z.strictObject({
  fields: z
    .array(z.enum([...withholdableFields, 'dates']))
    .max(20)
    .default([])
    .describe('Whole fields. "dates" is birth and death'),
  variants: z.array(text(1000)).max(100).default([]).describe('Single variants, by name'),
  notes: z.array(text(10_000)).max(100).default([]).describe('Single notes, by their text'),
  reason,
  dryRun,
});
export const eraseSchema = suppressSchema.extend({
  all: z.boolean().default(false).describe('Withdraw the record and erase all of it'),
});
export type SuppressRequest = z.infer<typeof suppressSchema>;
export type EraseRequest = z.infer<typeof eraseSchema>;

/** A name or note that the record does not have is refused, since a slip of the hand would leave the real one public. */
function ruleFor(
  identity: Identity,
  { fields: asked, variants, notes }: SuppressRequest,
): Omit<Withholding, 'eventId'> {
  const { id } = labelled(identity);
  const { heading } = identity.description;
  const known = knownDescriptions(identity);
  const forms = known.flatMap((record) => [record.heading, ...record.variants]);
  const fields = withholdableFields.filter(
    (field) => asked.includes(field) || (asked.includes('dates') && (field === 'birth' || field === 'death')),
  );
  const names = variants.flatMap((name) => {
    const same = forms.filter((form) => foldWritten(form.name) === foldWritten(name));
    const digests = same.flatMap((form) => nameDigests(form, heading));
    if (digests.length === 0) throw new Refusal('invalid', `variants: ${id} has no variant "${name}".`);
    return digests;
  });
  const texts = known.flatMap((record) => record.notes.map((note) => noteDigest(note.text)));
  const missing = notes.find((note) => !texts.includes(noteDigest(note)));
  if (missing) throw new Refusal('invalid', `notes: ${id} has no note "${missing}".`);
  const allNames = fields.includes('variants') ? forms.flatMap((form) => nameDigests(form, heading)) : [];
  return {
    fields,
    years: yearDigests(fields, known),
    names: [...new Set([...names, ...allNames])],
    notes: notes.map(noteDigest),
  };
}

function assertNamesSomething({ fields, variants, notes }: SuppressRequest): void {
  if (fields.length + variants.length + notes.length === 0)
    throw new Refusal('invalid', 'fields: name a field, a variant or a note.');
}

function assertHoldsSources(identity: Identity): void {
  if (identity.successors.length === 0 && identity.members.length > 0) return;
  const successors = identity.successors.map(nationalId).join(' and ');
  throw new Refusal(
    'conflict',
    `${labelled(identity).id} is ${identity.status}${successors && `; act on ${successors}`}.`,
  );
}

/** A living person's requests: to see what is held, to have some of it withheld, or to have it erased. Each is logged. */
@Injectable()
export class PrivacyService {
  constructor(
    private readonly acting: Acting,
    private readonly records: RecordsService,
    private readonly history: HistoryRepository,
    private readonly messages: MessageRepository,
    private readonly nationalFile: NationalFile,
  ) {}

  suppress(actor: Actor, id: string, request: SuppressRequest) {
    assertNamesSomething(request);
    return this.acting.on({ actor, action: 'suppress', id, ...request }, async (identity, revision) => {
      assertHoldsSources(identity);
      await withhold(revision.session, identity, { eventId: await revision.eventId(), ...ruleFor(identity, request) });
      return { undo: { kind: 'suppress', serial: identity.serial }, report: () => aftermath(identity) };
    });
  }

  erase(actor: Actor, id: string, request: EraseRequest) {
    if (!request.all) assertNamesSomething(request);
    return this.acting.on({ actor, action: 'erase', id, ...request }, async (identity, revision) => {
      assertHoldsSources(identity);
      const rule = { eventId: await revision.eventId(), ...ruleFor(identity, request) };
      await withhold(revision.session, identity, { ...rule, erasure: request.all ? 'all' : 'some' });
      if (request.all) {
        if (isLive(identity.status)) identity.status = identity.everPublic ? 'withdrawn' : 'rejected';
        [identity.reason, identity.lapsed] = ['Removed on request.', false];
      }
      return { report: () => aftermath(identity) };
    });
  }

  /** Everything held on one person: the record and its predecessors, every copy of its sources, its history and its thread. */
  async disclose(actor: Actor, id: string, reason: string) {
    const { eventId, serial, serials } = await this.acting.on(
      { actor, action: 'disclose', id, reason },
      async (identity, revision) => {
        const lineage = await revision.withPredecessors([identity.serial]);
        return { report: () => ({ serial: identity.serial, serials: lineage.map((each) => each.serial) }) };
      },
    );
    const lineage = await this.nationalFile.read(serials);
    const copies = await this.history.copiesOf(lineage.flatMap(sourceIdsOf));
    const history = await Promise.all(serials.map((each) => this.history.of(each, 0, EVERYTHING)));
    return {
      eventId,
      record: await this.records.get(id),
      records: lineage.map(aftermath),
      sourceCopies: copies.map(({ original, ...copy }) => ({ ...copy, original: original.toString('base64') })),
      history: history.flat().map(stepView),
      messages: await this.messages.thread(serial, { withCorrections: true }, EVERYTHING),
    };
  }

  async log({ limit, cursor }: ListQuery) {
    const events = await this.history.privacyLog(cursor, limit + 1);
    return toPage(
      events,
      limit,
      ({ eventId }) => eventId,
      ({ serial, ...event }) => ({ id: nationalId(serial), ...event }),
    );
  }
}
