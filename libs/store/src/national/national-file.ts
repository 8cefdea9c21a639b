import { Injectable } from '@nestjs/common';
import type { Identity } from '@tenkyo/model';
import { Database } from '../database';
import { locks } from '../locks';
import type { Session } from '../session';
import { sql } from '../sql';
import { loadIdentities } from './identities';
import { live } from './live';
import { type Cause, Revision } from './revision';

@Injectable()
export class NationalFile {
  constructor(private readonly database: Database) {}

  /**
   * The only way to change national records. Writers take turns, in every process, for the length of a transaction.
   * That one rule keeps two workers from founding one identity twice, two cataloguers from taking one heading, and the
   * change feed from passing a change that has yet to commit. Readers never wait.
   */
  revise<Result>(cause: Cause, work: (revision: Revision) => Promise<Result>): Promise<Result> {
    return this.database.transaction(async (session) => {
      await session.run(sql`SELECT pg_advisory_xact_lock(${locks.nationalFile}, 0)`);
      const revision = new Revision(session, cause);
      const result = await work(revision);
      await revision.flush();
      return result;
    });
  }

  /** What `work` would do. It is done in full and then taken back, so a preview cannot differ from the real thing. */
  async rehearse<Result>(cause: Cause, work: (revision: Revision) => Promise<Result>): Promise<Result> {
    const rehearsed = new Error('Taken back');
    const results: Result[] = [];
    await this.revise(cause, async (revision) => {
      results.push(await work(revision));
      throw rehearsed;
    }).catch((error: unknown) => {
      if (error !== rehearsed) throw error;
    });
    return results.reduce((result) => result);
  }

  /** Reads that must agree with each other, and need not wait for writers. */
  inSnapshot<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.database.snapshot(work);
  }

  async read(serials: number[]): Promise<Identity[]> {
    const stored = await this.database.snapshot((session) => loadIdentities(session, serials));
    return stored.map(({ identity }) => identity);
  }

  /** Every live record, from one snapshot. */
  readAll(): AsyncGenerator<Identity[]> {
    return this.database.stream<{ serial: number }, Identity>(
      sql`SELECT serial FROM national_record WHERE status IN ${live} ORDER BY serial`,
      async (rows, session) => {
        const stored = await loadIdentities(
          session,
          rows.map(({ serial }) => serial),
        );
        return stored.map(({ identity }) => identity);
      },
    );
  }
}
