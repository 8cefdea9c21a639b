import { Injectable } from '@nestjs/common';
import type { NationalRecord } from '@tenkyo/model';
import { Database } from '../database';
import type { Publication } from '../national/publication';
import { sql } from '../sql';

/** The public file. It reads the schema `published` and nothing else. */
@Injectable()
export class PublishedRepository {
  constructor(private readonly database: Database) {}

  async find(serial: number): Promise<Publication | undefined> {
    const [publication] = await this.database.rows<Publication>(
      sql`SELECT status, document, reason, successors FROM published.record WHERE serial = ${serial}`,
    );
    return publication;
  }

  async documents(serials: number[]): Promise<Map<number, NationalRecord>> {
    const rows = await this.database.rows<{ serial: number; document: NationalRecord }>(
      sql`SELECT serial, document FROM published.record WHERE serial = ANY(${serials}) AND status = 'approved'`,
    );
    return new Map(rows.map(({ serial, document }) => [serial, document]));
  }

  async holderOf(participant: string, localId: string): Promise<number | undefined> {
    const [row] = await this.database.rows<{ serial: number }>(
      sql`SELECT serial FROM published.source WHERE participant = ${participant} AND local_id = ${localId}`,
    );
    return row?.serial;
  }

  /** Every approved record, from one snapshot. */
  all(): AsyncGenerator<NationalRecord[]> {
    return this.database.stream<{ document: NationalRecord }, NationalRecord>(
      sql`SELECT document FROM published.record WHERE status = 'approved' ORDER BY serial`,
      (rows) => rows.map(({ document }) => document),
    );
  }
}
