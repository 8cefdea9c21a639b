import { compose, type Description, headingKey, type Identity, isLive, newIdentity, slices } from '@tenkyo/model';
import { Erasure } from '../privacy/erasure';
import { spreadWithholdings } from '../privacy/withholdings';
import { lastPosition } from '../published/change-feed';
import type { Session } from '../session';
import { sql } from '../sql';
import { screenWorks } from '../works/screening';
import { lineageOf, loadIdentities, type StoredIdentity } from './identities';
import { relink, writeReferences } from './links';
import { publicationOf, publish, type Republished, samePublication } from './publication';
import {
  memberState,
  releaseMembers,
  type Revised,
  writeChanges,
  writeMemberships,
  writeRecords,
} from './record-writer';
import { reindex, type Terms, termsOf } from './search-index';

/** Who changes the national file, how and why. */
export interface Cause {
  actor: string;
  action: string;
  reason?: string;
  /** The record that a person acts on. */
  serial?: number;
}

interface Tracked {
  identity: Identity;
  stored?: StoredIdentity;
}

interface Rewritten extends Revised {
  termsBefore?: Terms;
  republished?: Republished;
}

/** PostgreSQL waits for the first records, so they are few. The rest are worked out while it stores those before. */
const WRITTEN_AT_ONCE = { first: 50, most: 400 };

/** Members are changed in place. Every other field is replaced whole, so this is copy enough. */
const copy = (identity: Identity): Identity => ({
  ...identity,
  members: identity.members.map((member) => ({ ...member })),
});

const stateOf = ({ members, version, ...fields }: Identity) =>
  JSON.stringify(fields) + members.map(memberState).sort().join();

const isAltered = ({ identity, stored }: Tracked) => !stored || stateOf(stored.identity) !== stateOf(identity);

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

  /** Names the record that the event is about, where it is only made now. */
  concerns({ serial }: Identity): void {
    this.cause.serial = serial;
  }

  async eventId(): Promise<number> {
    return (await this.openEvent()).id;
  }

  /**
   * Writes what has been altered so far. Records must be loaded afresh after it. What `meanwhile` sends, PostgreSQL stores
   * while the records are derived.
   */
  async flush(meanwhile?: () => Promise<void>): Promise<void> {
    await this.loadChains();
    const identities = [...this.tracked.values()].map(({ identity }) => identity);
    const erasures = await this.beginErasures(await spreadWithholdings(this.session, identities));
    await meanwhile?.();
    for (const tracked of this.tracked.values()) this.derive(tracked);
    const altered = [...this.tracked.values()]
      .filter(isAltered)
      .map(({ identity, stored }) => ({ after: identity, before: stored?.identity }));
    await relink(this.session, altered, {
      load: async (serials) => {
        const loaded = await this.load(serials);
        await this.loadSuccessors();
        return loaded;
      },
      all: () => [...this.tracked.values()].map(({ identity }) => identity),
    });
    await this.write();
    for (const erasure of erasures) await erasure.rewriteStored();
    const guarded = altered.filter(({ before, after }) => after.withheld.length + (before?.withheld.length ?? 0) > 0);
    await screenWorks(
      this.session,
      guarded.map(({ after }) => after),
    );
    if (
      altered.some(
        ({ before, after }) => after.everPublic && after.withheld.length > (before?.withheld.length ?? Infinity),
      )
    ) {
      await this.session.run(sql`UPDATE published.hub SET retracted = ${lastPosition}`);
    }
    this.tracked.clear();
  }

  /** These records, and every record that was merged or split into them. */
  async withPredecessors(serials: number[]): Promise<Identity[]> {
    return this.load(await lineageOf(this.session, serials));
  }

  /** An erasure is applied when it is made, and again whenever it reaches another source record. */
  private async beginErasures(reached: Identity[]): Promise<Erasure[]> {
    const erasures = [];
    for (const identity of reached.filter(({ withheld }) => withheld.some(({ erasure }) => erasure))) {
      const erasure = new Erasure(this.session, identity, await this.withPredecessors([identity.serial]));
      erasure.rewriteLoaded();
      this.retractHeading(identity);
      erasures.push(erasure);
    }
    await this.loadSuccessors();
    return erasures;
  }

  private async write(): Promise<void> {
    const { session } = this;
    const tracked = [...this.tracked.values()];
    const hadPlace = new Set(
      tracked.flatMap(({ stored }) => stored?.identity.members.map(({ sourceId }) => sourceId) ?? []),
    );
    await releaseMembers(
      session,
      tracked.map(({ identity }) => identity),
      hadPlace,
    );
    for (const some of slices(tracked, WRITTEN_AT_ONCE.most, WRITTEN_AT_ONCE.first)) {
      const revised = some.flatMap((each) => this.nextVersion(each) ?? []);
      if (revised.length === 0) continue;
      const { id, at } = await this.openEvent();
      await reindex(
        session,
        revised.map(({ after, terms, termsBefore }) => ({ serial: after.serial, before: termsBefore, after: terms })),
      );
      await writeRecords(session, revised);
      await writeMemberships(session, revised, hadPlace);
      await writeReferences(session, revised);
      await writeChanges(session, id, revised);
      await publish(
        session,
        revised.flatMap(({ republished }) => republished ?? []),
        at,
      );
    }
  }

  /** A record in its next version, unless neither it nor anything derived from it has changed. */
  private nextVersion({ identity, stored }: Tracked): Rewritten | undefined {
    const publication = publicationOf(identity, (serial) => this.get(serial));
    const terms = termsOf(identity, publication?.document);
    const shown = !samePublication(stored?.publication, publication);
    if (!shown && !isAltered({ identity, stored }) && JSON.stringify(stored?.terms) === JSON.stringify(terms))
      return undefined;
    identity.version += 1;
    if (publication?.document) publication.document.version = identity.version;
    const republished =
      publication && shown ? { identity, before: stored?.publication, after: publication } : undefined;
    return { before: stored?.identity, after: identity, terms, termsBefore: stored?.terms, republished };
  }

  private derive({ identity, stored }: Tracked): void {
    if (!isLive(identity.status)) return;
    identity.everPublic ||= identity.status === 'approved';
    identity.description = compose(identity);
    if (stored?.identity.status !== 'approved' || this.retracted.has(identity.serial)) return;
    const former = stored.identity.description.heading;
    const { heading } = identity.description;
    if (former.name === heading.name && headingKey(former) === headingKey(heading)) return;
    identity.formerHeadings = [...identity.formerHeadings, former];
    identity.description = compose(identity);
  }

  /** An old id points past every merge and split, so it needs the records after it, and follows those before it. */
  private async loadChains(): Promise<void> {
    await this.withPredecessors(
      [...this.tracked.values()].flatMap(({ identity, stored }) =>
        stored && stored.identity.status !== identity.status ? [identity.serial] : [],
      ),
    );
    await this.loadSuccessors();
  }

  private async loadSuccessors(): Promise<void> {
    for (let size = 0; size < this.tracked.size;) {
      size = this.tracked.size;
      await this.load([...this.tracked.values()].flatMap(({ identity }) => identity.successors));
    }
  }

  private async openEvent(): Promise<{ id: number; at: Date }> {
    const { actor, action, reason, serial } = this.cause;
    // Time never runs backwards along the events, even if the clock is set back.
    this.event ??= await this.session.one<{ id: number; at: Date }>(sql`
      INSERT INTO event (at, actor, action, reason, serial)
      VALUES (greatest(date_trunc('milliseconds', clock_timestamp()), (SELECT at FROM event ORDER BY id DESC LIMIT 1)),
              ${actor}, ${action}, ${reason ?? null}, ${serial ?? null})
      RETURNING id, at`);
    return this.event;
  }
}
