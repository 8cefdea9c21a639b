import {
  compose,
  copyOf,
  type Description,
  type Identity,
  isLive,
  type NameForm,
  newIdentity,
  publicationOf,
  samePublication,
  staysAsVariant,
} from '@tenkyo/model';
import {
  addEvent,
  type Cause,
  lineageOf,
  loadIdentities,
  memberState,
  publish,
  reindex,
  releaseMembers,
  type Republished,
  reserveSerials,
  type Revised,
  ruledThrough,
  type Session,
  type StoredIdentity,
  type Terms,
  termsOf,
  writeChanges,
  writeMemberships,
  writeRecords,
  writeReferences,
} from '@tenkyo/store';
import { heldBy, keepHeadingsUnique } from './heading-holders';
import { Guard, type GuardedRevision } from './privacy/guard';
import { relink } from './relink';

interface Tracked {
  identity: Identity;
  stored?: StoredIdentity;
  held?: NameForm;
  /** The heading that this revision has kept as a former one. */
  keptHeading?: NameForm;
}

interface Rewritten extends Revised {
  termsBefore?: Terms;
  republished?: Republished;
}

const stateOf = ({ members, version, withheld, concerns, ...fields }: Identity) =>
  JSON.stringify(fields) +
  members.map(memberState).sort().join() +
  withheld.map(({ eventId }) => ` ${eventId}`).join() +
  concerns.map(({ withholding, bearings }) => ` ${withholding.eventId}:${bearings.join()}`).join();

const isAltered = ({ identity, stored }: Tracked) => !stored || stateOf(stored.identity) !== stateOf(identity);

/**
 * One change to the national file. Callers load or create records and alter them as plain objects; `flush` then
 * derives and writes all that follows (fields, event, search keys, published records) in the same transaction.
 */
export class Revision implements GuardedRevision {
  private readonly tracked = new Map<number, Tracked>();
  private readonly retracted = new Set<number>();
  private readonly revisited = new Set<number>();
  private event?: { id: number; at: Date };

  constructor(
    readonly session: Session,
    readonly cause: Cause,
  ) {}

  /** Those of these records that exist. */
  async load(serials: Iterable<number>): Promise<Identity[]> {
    const wanted = [...new Set(serials)];
    const missing = wanted.filter((serial) => !this.tracked.has(serial));
    for (const stored of await loadIdentities(this.session, missing)) {
      this.tracked.set(stored.identity.serial, {
        identity: copyOf(stored.identity),
        stored,
        held: heldBy(stored.identity),
      });
    }
    return wanted.flatMap((serial) => this.tracked.get(serial)?.identity ?? []);
  }

  /** A record that was loaded or created. */
  get(serial: number): Identity {
    const tracked = this.tracked.get(serial);
    if (!tracked) throw new Error(`National record ${serial} was not loaded`);
    return tracked.identity;
  }

  all(): Identity[] {
    return [...this.tracked.values()].map(({ identity }) => identity);
  }

  /** A record as it was loaded. One that was created has none. */
  stored({ serial }: Identity): StoredIdentity | undefined {
    return this.tracked.get(serial)?.stored;
  }

  /** Whether a record is altered, acted on or asked to be looked at again, and was not only loaded beside others. */
  isAtIssue({ serial }: Identity): boolean {
    const tracked = this.tracked.get(serial);
    return serial === this.cause.serial || this.revisited.has(serial) || (tracked !== undefined && isAltered(tracked));
  }

  /** Loads records to which their withholdings are then applied in full, though nothing else of them changes. */
  revisit(serials: number[]): Promise<Identity[]> {
    for (const serial of serials) this.revisited.add(serial);
    return this.load(serials);
  }

  /** Takes serial numbers for `create`. */
  reserve(count: number): Promise<number[]> {
    return reserveSerials(this.session, count);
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

  /** Writes what has been altered so far. Records must be loaded afresh after it. */
  async flush(): Promise<void> {
    await this.loadChains();
    await this.applyRulesToCreated();
    const guard = await Guard.of(this);
    // What a withholding reaches depends on what records say and link to, and changes both.
    do await this.deriveAll();
    while (await guard?.settle());
    const atIssue = guard ? this.all().filter((identity) => this.isAtIssue(identity)) : [];
    await this.write();
    await guard?.finish(atIssue);
    this.tracked.clear();
  }

  /** These records, and every record that was merged or split into them. */
  async withPredecessors(serials: number[]): Promise<Identity[]> {
    const lineage = await this.load(await lineageOf(this.session, serials));
    await this.loadSuccessors();
    return lineage;
  }

  private async deriveAll(): Promise<void> {
    for (const tracked of this.tracked.values()) {
      // The heading that was in its way may have come free.
      if (tracked.identity.barredDates.length > 0 && isLive(tracked.identity.status)) tracked.identity.barredDates = [];
      this.derive(tracked);
    }
    await keepHeadingsUnique(this.session, [...this.tracked.values()], (tracked) => this.derive(tracked));
    const altered = [...this.tracked.values()]
      .filter(isAltered)
      .map(({ identity, stored }) => ({ after: identity, before: stored?.identity }));
    await relink(this.session, altered, {
      load: async (serials) => {
        const loaded = await this.load(serials);
        await this.loadSuccessors();
        return loaded;
      },
      all: () => this.all(),
    });
  }

  private async write(): Promise<void> {
    const { session } = this;
    const tracked = [...this.tracked.values()];
    for (const { identity } of tracked) identity.everPublic ||= identity.status === 'approved';
    const hadPlace = new Set(
      tracked.flatMap(({ stored }) => stored?.identity.members.map(({ sourceId }) => sourceId) ?? []),
    );
    await releaseMembers(
      session,
      tracked.map(({ identity }) => identity),
      hadPlace,
    );
    const revised = tracked.flatMap((each) => this.nextVersion(each) ?? []);
    if (revised.length === 0) return;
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

  /** It may be done again, so it first takes back the former heading that it kept. */
  private derive(tracked: Tracked): void {
    const { identity, stored, keptHeading } = tracked;
    if (!isLive(identity.status)) return;
    if (keptHeading) identity.formerHeadings = identity.formerHeadings.filter((form) => form !== keptHeading);
    identity.description = compose(identity);
    if (stored?.identity.status !== 'approved' || this.retracted.has(identity.serial)) return;
    const former = stored.identity.description.heading;
    if (!staysAsVariant(former, identity)) return;
    tracked.keptHeading = former;
    identity.formerHeadings = [...identity.formerHeadings, former];
    identity.description = compose(identity);
  }

  /** A new record follows the rules for headings only if its hub does. */
  private async applyRulesToCreated(): Promise<void> {
    const created = [...this.tracked.values()].filter(({ stored }) => !stored);
    const through = created.length > 0 ? await ruledThrough(this.session) : 0;
    for (const { identity } of created) identity.followsRules = identity.serial <= through;
  }

  /** An old id points past every merge and split, so it needs the records after it, and follows those before it. */
  private async loadChains(): Promise<void> {
    await this.withPredecessors(
      [...this.tracked.values()].flatMap(({ identity, stored }) =>
        stored && stored.identity.status !== identity.status ? [identity.serial] : [],
      ),
    );
  }

  private async loadSuccessors(): Promise<void> {
    for (let size = 0; size < this.tracked.size;) {
      size = this.tracked.size;
      await this.load([...this.tracked.values()].flatMap(({ identity }) => identity.successors));
    }
  }

  private async openEvent(): Promise<{ id: number; at: Date }> {
    this.event ??= await addEvent(this.session, this.cause);
    return this.event;
  }
}
