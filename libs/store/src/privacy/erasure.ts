import { blockingKeys } from '@tenkyo/matching';
import {
  applyEdits,
  type Description,
  type Edits,
  editsBetween,
  erasedDescription,
  type Identity,
  knownDescriptions,
  type LocalRecord,
  type NameForm,
  Redaction,
  type Withholding,
} from '@tenkyo/model';
import { asMember } from '../matching/member';
import type { Session } from '../session';
import type { Piece } from '../sources/source-content';
import { type Fragment, sql } from '../sql';
import { withholdingsOn } from './withholdings';

const ERASED = '(erased)';

/** Removes what a person had erased from one value after another. */
class Eraser {
  private readonly redaction: Redaction;
  private readonly all: boolean;

  constructor(withholdings: Withholding[], known: Description[]) {
    const erasures = withholdings.filter(({ erasure }) => erasure);
    this.all = erasures.some(({ erasure }) => erasure === 'all');
    this.redaction = new Redaction(erasures, known);
  }

  description(description: Description): Description {
    return this.all ? erasedDescription(description.type) : this.redaction.apply(description);
  }

  record(record: LocalRecord): LocalRecord {
    return { localId: record.localId, ...this.description(record) };
  }

  forms(forms: NameForm[]): NameForm[] {
    return this.all ? [] : forms.flatMap((form) => this.redaction.applyToForm(form) ?? []);
  }

  /** Each side of the edits is laid out as a description, erased like one, and read back. */
  edits({ added, removed, ...set }: Edits): Edits {
    if (this.all) return {};
    const blank = erasedDescription(set.type ?? 'person');
    const kept = (edits: Edits) => editsBetween(blank, this.redaction.apply(applyEdits(blank, edits)));
    const cleared = Object.fromEntries(Object.entries(set).filter(([, value]) => value === null));
    return { ...kept({ ...set, added }), ...cleared, type: set.type, removed: kept({ added: removed }).added };
  }

  json(value: unknown): unknown {
    return this.all ? undefined : this.redaction.scrub(value);
  }

  text(text: string): string {
    return this.all || this.redaction.mentions(text) ? ERASED : text;
  }
}

interface StoredCopy {
  id: number;
  version: number;
  newest: boolean;
  participant: string;
  registered: boolean;
  record: LocalRecord | null;
  pieces: Piece[] | null;
}

function copiesOf(session: Session, sourceIds: number[]): Promise<StoredCopy[]> {
  return session.rows(sql`
    SELECT s.id, copy.*, p.code AS participant, s.registered
    FROM source_record s JOIN participant p ON p.id = s.participant_id CROSS JOIN LATERAL (
      SELECT s.version, true AS newest, s.record, s.pieces
      UNION ALL SELECT version, false, record, pieces FROM source_version WHERE source_id = s.id) copy
    WHERE s.id = ANY(${sourceIds})`);
}

/**
 * The original bytes cannot be edited safely, so what is left of the record takes their place. The hash stays, so the
 * same record arriving again is no change.
 */
async function rewriteCopy(session: Session, eraser: Eraser, copy: StoredCopy): Promise<void> {
  const bytes = (value: unknown) => Buffer.from(value ? JSON.stringify(value) : '');
  const record = copy.record && eraser.record(copy.record);
  const pieces = copy.pieces?.map((piece) => {
    const left = piece.record && eraser.record(piece.record);
    return { ...piece, record: left, original: bytes(left ?? piece.identifiers).toString('base64') };
  });
  const content = sql`record = ${record && JSON.stringify(record)}, pieces = ${pieces && JSON.stringify(pieces)}, original = ${bytes(record)}`;
  if (!copy.newest)
    return session.run(
      sql`UPDATE source_version SET ${content} WHERE source_id = ${copy.id} AND version = ${copy.version}`,
    );
  const keys =
    record && record.heading.name !== ERASED ? blockingKeys(asMember(copy.participant, record, copy.registered)) : [];
  await session.run(
    sql`UPDATE source_record SET ${content}, keys = ${keys} WHERE id = ${copy.id} AND version = ${copy.version}`,
  );
}

/** Applies earlier erasures to new versions of these source records, in the transaction that stores them. */
export async function eraseArrivals(session: Session, sourceIds: number[]): Promise<void> {
  for (const [id, withholdings] of await withholdingsOn(
    session,
    sourceIds.map((sourceId) => ({ sourceId })),
  )) {
    if (!withholdings.some(({ erasure }) => erasure)) continue;
    const copy = (await copiesOf(session, [id])).find(({ newest }) => newest);
    if (copy) await rewriteCopy(session, new Eraser(withholdings, copy.record ? [copy.record] : []), copy);
  }
}

/** The erasure of one person's data from a national record, its predecessors, their sources and their history. */
export class Erasure {
  private readonly known: Description[];
  private eraser: Eraser;

  constructor(
    private readonly session: Session,
    private readonly identity: Identity,
    private readonly lineage: Identity[],
  ) {
    this.known = lineage.flatMap(knownDescriptions);
    this.eraser = new Eraser(identity.withheld, this.known);
  }

  /** The records in hand, which their revision then writes. */
  rewriteLoaded(): void {
    const { eraser } = this;
    for (const identity of this.lineage) {
      identity.description = eraser.description(identity.description);
      identity.edits = eraser.edits(identity.edits);
      identity.formerHeadings = eraser.forms(identity.formerHeadings);
      identity.absorbed = identity.absorbed.map((part) => ({
        ...part,
        edits: eraser.edits(part.edits),
        formerHeadings: eraser.forms(part.formerHeadings),
      }));
      if (identity.reason && identity !== this.identity) identity.reason = eraser.text(identity.reason);
      for (const member of identity.members) {
        member.current &&= { ...member.current, record: eraser.record(member.current.record) };
        member.accepted &&= { ...member.accepted, record: eraser.record(member.accepted.record) };
      }
    }
  }

  /** Everything else, once the revision has been written. */
  async rewriteStored(): Promise<void> {
    const { session } = this;
    const ids = this.lineage.flatMap(({ members }) => members.map(({ sourceId }) => sourceId));
    const copies = await copiesOf(session, ids);
    this.eraser = new Eraser(this.identity.withheld, [...this.known, ...copies.flatMap(({ record }) => record ?? [])]);
    for (const copy of copies) await rewriteCopy(session, this.eraser, copy);
    await session.run(sql`
      DELETE FROM rejected_record r USING source_record s
      WHERE s.id = ANY(${ids}) AND r.participant_id = s.participant_id AND r.local_id = s.local_id`);
    // Reasons quote both of their records.
    for (const pairs of [sql`candidate`, sql`machine_link`]) {
      await this.rewrite(
        pairs,
        sql`reasons`,
        sql`a = ANY(${ids}) OR b = ANY(${ids})`,
        (value) => this.eraser.json(value) ?? [],
      );
    }
    await this.rewrite(sql`flag`, sql`evidence`, sql`source_id = ANY(${ids})`);
    await session.run(sql`UPDATE registration SET request_hash = '' WHERE source_id = ANY(${ids})`);
    await this.rewriteHistory(this.lineage.map(({ serial }) => serial));
  }

  private async rewriteHistory(serials: number[]): Promise<void> {
    const { session, eraser } = this;
    const peoples = sql`(SELECT e.id FROM change c JOIN event e ON e.id = c.event_id WHERE c.serial = ANY(${serials}) AND e.serial IS NOT NULL
                         UNION SELECT id FROM event WHERE serial = ANY(${serials}))`;
    await session.run(sql`SET LOCAL tenkyo.erasing = 'on'`);
    await this.rewrite(sql`change`, sql`difference`, sql`serial = ANY(${serials}) OR event_id = ANY(ARRAY${peoples})`);
    await this.rewriteText(sql`event`, sql`reason`, sql`id IN ${peoples} AND action <> 'erase'`);
    await this.rewriteText(sql`message`, sql`text`, sql`serial = ANY(${serials})`);
    await this.rewrite(sql`message`, sql`details`, sql`serial = ANY(${serials})`, (value) => eraser.json(value));
    // Undoing an edit would bring its values back.
    await session.run(sql`DELETE FROM reversal WHERE event_id IN ${peoples} AND plan->>'kind' = 'edit'`);
    await session.run(sql`SET LOCAL tenkyo.erasing = 'off'`);
  }

  private async rewrite(
    from: Fragment,
    column: Fragment,
    where: Fragment,
    erase = (value: unknown) => this.eraser.json(value),
  ): Promise<void> {
    for (const { place, value } of await this.read(from, column, where)) {
      const left = erase(value);
      await this.session.run(
        sql`UPDATE ${from} SET ${column} = ${left === undefined ? null : JSON.stringify(left)} WHERE ctid = ${place}::tid`,
      );
    }
  }

  private async rewriteText(from: Fragment, column: Fragment, where: Fragment): Promise<void> {
    for (const { place, value } of await this.read(from, column, where)) {
      await this.session.run(
        sql`UPDATE ${from} SET ${column} = ${this.eraser.text(String(value))} WHERE ctid = ${place}::tid`,
      );
    }
  }

  private read(from: Fragment, column: Fragment, where: Fragment): Promise<{ place: string; value: unknown }[]> {
    return this.session.rows(
      sql`SELECT ctid::text AS place, ${column} AS value FROM ${from} WHERE (${where}) AND ${column} IS NOT NULL FOR UPDATE`,
    );
  }
}
