import { backlogOf, KeyCensus, keysStampOf, type Session } from '@tenkyo/store';

/** With less of the file waiting than this, the index answers sooner than a census is taken. */
const LEAST_SHARE = 0.1;
/** A census needs about 70 bytes a record while it is taken, and a process must stay under a gigabyte. */
const MOST_RECORDS = 6_000_000;

async function takeIfWorthwhile(snapshot: Session): Promise<KeyCensus | undefined> {
  const { waiting, stored } = await backlogOf(snapshot);
  return waiting >= LEAST_SHARE * stored && stored <= MOST_RECORDS ? KeyCensus.take(snapshot) : undefined;
}

/** Holds a census for as long as it is true. It takes at most one for a run, or a busy hub would take one for each batch. */
export class CensusKeeper {
  private held?: { stamp: string; census: Promise<KeyCensus | undefined> };
  private takenFor?: number;

  /** A census that is true of this snapshot, if there is one. */
  async of(snapshot: Session, run: number): Promise<KeyCensus | undefined> {
    const stamp = await keysStampOf(snapshot);
    // A failure is for the batch that took it to report.
    if (stamp && stamp === this.held?.stamp) return this.held.census.catch(() => undefined);
    this.held = undefined;
    if (!stamp || run === this.takenFor) return undefined;
    this.takenFor = run;
    this.held = { stamp, census: takeIfWorthwhile(snapshot) };
    return this.held.census;
  }
}
