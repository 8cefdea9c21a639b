import { Injectable } from '@nestjs/common';
import { Refusal } from '@tenkyo/model';
import { Database } from '../database';
import type { Session } from '../session';
import { sql, when } from '../sql';
import { Approval, type ApprovalFilter } from './approval.entity';
import { live } from './live';

/** The provisional records that a filter takes in, each with whether it is a likely duplicate. */
function selection({ participantId, type, duplicateThreshold }: ApprovalFilter) {
  const fromParticipant = (id: number) => sql`EXISTS (
    SELECT FROM membership m JOIN source_record s ON s.id = m.source_id
    WHERE m.serial = n.serial AND m.current_version IS NOT NULL AND s.participant_id = ${id} OFFSET 0)`;
  return sql`(
    SELECT n.serial, EXISTS (
      SELECT FROM membership m
      JOIN candidate c ON m.source_id IN (c.a, c.b) AND c.kind <> 'see-also' AND c.probability >= ${duplicateThreshold}
      JOIN membership other ON other.source_id = c.a + c.b - m.source_id AND other.serial <> m.serial
      JOIN national_record o ON o.serial = other.serial AND o.status IN ${live}
      WHERE m.serial = n.serial OFFSET 0) AS doubtful
    FROM national_record n
    WHERE n.status = 'provisional' AND ${when(type, (wanted) => sql`n.type = ${wanted}`)} AND ${when(participantId, fromParticipant)})`;
}

@Injectable()
export class ApprovalRepository {
  constructor(private readonly database: Database) {}

  /** What an approval would do, with a random sample of what it would approve. */
  preview(
    filter: ApprovalFilter,
    sampleSize: number,
  ): Promise<{ approved: number; passedOver: number; sample: number[] }> {
    return this.database.snapshot((session) =>
      session.one(sql`
        WITH selected AS MATERIALIZED ${selection(filter)}
        SELECT count(*) FILTER (WHERE NOT doubtful) AS approved, count(*) FILTER (WHERE doubtful) AS "passedOver",
               ARRAY(SELECT serial FROM selected WHERE NOT doubtful ORDER BY random() LIMIT ${sampleSize}) AS sample
        FROM selected`),
    );
  }

  async add(request: Pick<Approval, 'actor' | 'reason' | 'filter'>): Promise<Approval> {
    const { lastSerial } = await this.database.one<{ lastSerial: number }>(
      sql`SELECT coalesce(max(serial), 0) AS "lastSerial" FROM national_record`,
    );
    return this.database.entities.save(Approval, {
      ...request,
      lastSerial,
      position: 0,
      approved: 0,
      passedOver: 0,
      done: false,
    });
  }

  async get(id: number, session: Session = this.database): Promise<Approval> {
    const approval = await session.entities.findOneBy(Approval, { id });
    if (!approval) throw new Refusal('unknown', `There is no bulk approval ${id}.`);
    return approval;
  }

  unfinished(): Promise<Approval[]> {
    return this.database.entities.findBy(Approval, { done: false });
  }

  /** Moves an approval on by `span` serial numbers, and gives the records among them that are to be approved. */
  async advance(session: Session, id: number, span: number): Promise<number[]> {
    const { filter, position, lastSerial, approved, passedOver } = await this.get(id, session);
    const end = Math.min(position + span, lastSerial);
    const rows = await session.rows<{ serial: number; doubtful: boolean }>(
      sql`SELECT * FROM ${selection(filter)} selected WHERE serial > ${position} AND serial <= ${end}`,
    );
    const serials = rows.flatMap(({ serial, doubtful }) => (doubtful ? [] : [serial]));
    const counts = { approved: approved + serials.length, passedOver: passedOver + rows.length - serials.length };
    await session.entities.update(Approval, id, { position: end, done: end === lastSerial, ...counts });
    return serials;
  }
}
