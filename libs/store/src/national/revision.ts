import { compose, headingKey, type Identity, isLive, newIdentity, type Description } from '@tenkyo/model';
import type { Session } from '../session';
import { sql } from '../sql';
import { loadIdentities, type StoredIdentity } from './identities';
import { publicationOf, publish, type Republished, samePublication } from './publication';
import { memberState, type Revised, writeChanges, writeMemberships, writeRecords } from './record-writer';
import { reindex, type Terms, termsOf } from './search-index';

/** Who changes the national file, how and why. */
export interface Cause {
  actor: string;
  action: string;
  reason?: string;
}

interface Tracked {
  identity: Identity;
  stored?: StoredIdentity;
}

/** Members are changed in place. Every other field is replaced whole, so this is copy enough. */
const copy = (identity: Identity): Identity => ({
  ...identity,
  members: identity.members.map((member) => ({ ...member })),
});

function stateOf({ members, version, ...fields }: Identity): string {
  const { status, description, edits, formerHeadings, reason, successors, lapsed, everPublic } = fields;
  const state = [status, description, edits, formerHeadings, reason, successors, lapsed, everPublic];
  return JSON.stringify(state) + members.map(memberState).sort().join();
}

/**
 * One change to the national file. Callers load or create records and alter them as plain objects; `flush` then
 * derives and writes all that follows (fields, event, search keys, published records) in the same transaction.
 */
export class Revision {
  private readonly tracked = new Map<number, Tracked>();
  private readonly retracted = new Set<number>();
  private event?: { id: number; at: Date };

  constructor(
    readonly session: Session,
    private readonly cause: Cause,
  ) {}

  /** Those of these records that exist. */
  async load(serials: Iterable<number>): Promise<Identity[]> {
    const wanted = [...new Set(serials)];
    const missing = wanted.filter((serial) => !this.tracked.has(serial));
    for (const stored of await loadIdentities(this.session, missing)) {
      this.tracked.set(stored.identity.serial, { identity: copy(stored.identity), stored });
    }
    return wanted.flatMap((serial) => this.tracked.get(serial)?.identity ?? []);
  }

  /** A record that was loaded or created. */
  get(serial: number): Identity {
    const tracked = this.tracked.get(serial);
    if (!tracked) throw new Error(`National record ${serial} was not loaded`);
    return tracked.identity;
  }

  /** Takes serial numbers for `create`. One that goes unused is never given out again. */
  async reserve(count: number): Promise<number[]> {
    if (count === 0) return [];
    const { serials } = await this.session.one<{ serials: number[] }>(
      sql`SELECT array_agg(nextval('national_serial')::int) AS serials FROM generate_series(1, ${count}::int)`,
    );
    return serials;
  }

  create(serial: number | undefined, description: Description): Identity {
    if (serial === undefined) throw new Error('No serial number was reserved');
    const identity = newIdentity(serial, description);
    this.tracked.set(serial, { identity });
    return identity;
  }

  /** The heading that this record has now was a mistake, so it does not stay as a variant when it changes. */
  retractHeading(identity: Identity): void {
    this.retracted.add(identity.serial);
  }

  async eventId(): Promise<number> {
    return (await this.openEvent()).id;
  }

  /** Writes what has been altered so far. Records must be loaded afresh after it. */
  async flush(): Promise<void> {
    await this.loadChains();
    for (const tracked of this.tracked.values()) this.derive(tracked);
    await this.write();
    this.tracked.clear();
  }

  private async write(): Promise<void> {
    const revised: (Revised & { termsBefore?: Terms })[] = [];
    const republished: Republished[] = [];
    for (const { identity, stored } of this.tracked.values()) {
      const publication = publicationOf(identity, (serial) => this.get(serial));
      const terms = termsOf(identity, publication?.document);
      const shown = !samePublication(stored?.publication, publication);
      const unchanged =
        stored &&
        !shown &&
        stateOf(stored.identity) === stateOf(identity) &&
        JSON.stringify(stored.terms) === JSON.stringify(terms);
      if (unchanged) continue;
      identity.version += 1;
      if (publication?.document) publication.document.version = identity.version;
      revised.push({ before: stored?.identity, after: identity, terms, termsBefore: stored?.terms });
      if (publication && shown) republished.push({ identity, before: stored?.publication, after: publication });
    }
    if (revised.length === 0) return;
    const { id, at } = await this.openEvent();
    await writeRecords(this.session, revised);
    await writeMemberships(this.session, revised);
    await writeChanges(this.session, id, revised);
    await reindex(
      this.session,
      revised.map(({ after, terms, termsBefore }) => ({ serial: after.serial, before: termsBefore, after: terms })),
    );
    await publish(this.session, republished, at);
  }

  private derive({ identity, stored }: Tracked): void {
    if (!isLive(identity.status)) return;
    identity.everPublic ||= identity.status === 'approved';
    identity.description = compose(identity);
    if (stored?.identity.status !== 'approved' || this.retracted.has(identity.serial)) return;
    const former = stored.identity.description.heading;
    if (
      former.name === identity.description.heading.name &&
      headingKey(former) === headingKey(identity.description.heading)
    )
      return;
    identity.formerHeadings = [...identity.formerHeadings, former];
    identity.description = compose(identity);
  }

  /** An old id points past every merge and split, so it needs the records after it, and follows those before it. */
  private async loadChains(): Promise<void> {
    let moved = [...this.tracked.values()].flatMap(({ identity, stored }) =>
      stored && stored.identity.status !== identity.status ? [identity.serial] : [],
    );
    for (const passed = new Set(moved); moved.length > 0;) {
      const rows = await this.session.rows<{ serial: number }>(
        sql`SELECT serial FROM national_record WHERE successors && ${moved}::int[] AND cardinality(successors) > 0`,
      );
      moved = rows.map(({ serial }) => serial).filter((serial) => passed.size < passed.add(serial).size);
      await this.load(moved);
    }
    for (let size = 0; size < this.tracked.size;) {
      size = this.tracked.size;
      await this.load([...this.tracked.values()].flatMap(({ identity }) => identity.successors));
    }
  }

  private async openEvent(): Promise<{ id: number; at: Date }> {
    const { actor, action, reason } = this.cause;
    // Time never runs backwards along the events, even if the clock is set back.
    this.event ??= await this.session.one<{ id: number; at: Date }>(sql`
      INSERT INTO event (at, actor, action, reason)
      VALUES (greatest(date_trunc('milliseconds', clock_timestamp()), (SELECT at FROM event ORDER BY id DESC LIMIT 1)),
              ${actor}, ${action}, ${reason ?? null})
      RETURNING id, at`);
    return this.event;
  }
}
