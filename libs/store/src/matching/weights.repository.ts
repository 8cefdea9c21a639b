import { Injectable } from '@nestjs/common';
import { defaultWeights, type Judgement, type Thresholds, type Weights } from '@tenkyo/matching';
import type { LocalRecord } from '@tenkyo/model';
import { Database } from '../database';
import { locks } from '../locks';
import type { Session } from '../session';
import { sql, table } from '../sql';

/** What a version of the weights was drawn from. */
export interface Basis {
  rules: number;
  sizes: Record<string, number>;
  judgements: number;
}

export type HubThresholds = Thresholds & { duplicate: number };

export interface WeightsVersion {
  version: number;
  basis: Basis;
  /** Kept with the weights, so that workers with other settings decide one run alike. */
  thresholds: HubThresholds;
}

export interface KeyedSource {
  id: number;
  version: number;
  participant: string;
  localId: string;
  registered: boolean;
  record: LocalRecord;
  keys: number[];
}

/** The matcher's stored weights, and the reads of whole files from which they are calibrated. */
@Injectable()
export class WeightsRepository {
  private cached?: { version: number; weights: Weights };

  constructor(private readonly database: Database) {}

  /** One process calibrates at a time, and the next finds it done. */
  exclusively<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.database.transaction(async (session) => {
      await session.run(sql`SELECT pg_advisory_xact_lock(${locks.calibration}, 0)`);
      return work(session);
    });
  }

  async latest(session: Session = this.database): Promise<WeightsVersion | undefined> {
    return (
      await session.rows<WeightsVersion>(
        sql`SELECT version, basis, thresholds FROM weights ORDER BY version DESC LIMIT 1`,
      )
    )[0];
  }

  /** One version of the weights, by default the latest. Before the first calibration they are the defaults. */
  async read(wanted?: number, session: Session = this.database): Promise<Weights> {
    const version = wanted ?? (await this.latest(session))?.version;
    if (version === undefined) return defaultWeights;
    if (this.cached?.version !== version) {
      this.cached = await session.one<{ version: number; weights: Weights }>(
        sql`SELECT version, weights FROM weights WHERE version = ${version}`,
      );
    }
    return this.cached.weights;
  }

  async thresholdsOf(version: number): Promise<HubThresholds> {
    return (await this.database.one<WeightsVersion>(sql`SELECT thresholds FROM weights WHERE version = ${version}`))
      .thresholds;
  }

  async add({ basis, thresholds }: Omit<WeightsVersion, 'version'>, weights: Weights): Promise<number> {
    const { version } = await this.database.one<{ version: number }>(sql`
      INSERT INTO weights (basis, thresholds, weights)
      VALUES (${JSON.stringify(basis)}, ${JSON.stringify(thresholds)}, ${JSON.stringify(weights)}) RETURNING version`);
    return version;
  }

  async versionFor(runId: number): Promise<number | undefined> {
    const [run] = await this.database.rows<{ weights: number | null }>(
      sql`SELECT weights FROM run WHERE id = ${runId}`,
    );
    return run?.weights ?? undefined;
  }

  async fixFor(runId: number, version: number): Promise<void> {
    await this.database.run(sql`UPDATE run SET weights = ${version} WHERE id = ${runId} AND weights IS NULL`);
  }

  async basis(rules: number): Promise<Basis> {
    const facts = await this.database.one<Omit<Basis, 'rules'>>(sql`
      SELECT (SELECT coalesce(json_object_agg(code, size), '{}') FROM participant WHERE size > 0) AS sizes,
             (SELECT count(*) FROM judgement) AS judgements`);
    return { rules, ...facts };
  }

  /** Up to `size` records of each file, chosen by a hash of the local id so that the order of arrival has no say. */
  async sample(size: number): Promise<number[]> {
    const rows = await this.database.rows<{ id: number }>(sql`
      SELECT s.id FROM participant p CROSS JOIN LATERAL (
        SELECT id FROM source_record WHERE participant_id = p.id AND record IS NOT NULL AND NOT registered
        ORDER BY hashtextextended(local_id, 0), local_id LIMIT ${size}) s
      WHERE p.size > 0`);
    return rows.map(({ id }) => id);
  }

  recentJudgements(limit: number): Promise<Judgement[]> {
    return this.database.rows(sql`SELECT a, b, verdict FROM judgement ORDER BY event_id DESC, a, b LIMIT ${limit}`);
  }

  /** Every live source record, in batches. */
  sources(): AsyncGenerator<KeyedSource[]> {
    return this.database.stream<KeyedSource>(
      sql`
        SELECT s.id, s.version, p.code AS participant, s.local_id AS "localId", s.registered, s.record, s.keys
        FROM source_record s JOIN participant p ON p.id = s.participant_id WHERE s.record IS NOT NULL ORDER BY s.id`,
      (rows) => rows,
    );
  }

  async rekey(sources: Pick<KeyedSource, 'id' | 'version' | 'keys'>[]): Promise<void> {
    const given = table(sources, {
      id: ['int', (s) => s.id],
      version: ['int', (s) => s.version],
      keys: ['int[]', (s) => s.keys],
    });
    await this.database.transaction((session) =>
      session.run(
        sql`UPDATE source_record s SET keys = g.keys FROM ${given} g WHERE s.id = g.id AND s.version = g.version`,
      ),
    );
  }
}
