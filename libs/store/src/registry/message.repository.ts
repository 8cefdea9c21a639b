import { Injectable } from '@nestjs/common';
import { Database } from '../database';
import { lineageOf } from '../national/identities';
import type { Session } from '../session';
import { sql, when } from '../sql';

export interface Message {
  id: number;
  serial: number;
  kind: 'comment' | 'question' | 'request' | 'correction' | 'answer';
  /** A member of the public has no login. */
  author: string | null;
  at: Date;
  text: string;
  /** A request's proposed change, or how to reach whoever sent a correction. */
  details: object | null;
  /** Whether it waits in the reviewers' inbox. */
  open: boolean;
}

export type NewMessage = Pick<Message, 'serial' | 'kind' | 'author' | 'text'> & { details?: object };

export function addMessage(session: Session, { serial, kind, author, text, details }: NewMessage): Promise<Message> {
  return session.one(sql`
    INSERT INTO message (serial, kind, author, text, details, open)
    VALUES (${serial}, ${kind}, ${author}, ${text}, ${details ? JSON.stringify(details) : null}, ${kind === 'request' || kind === 'correction'})
    RETURNING *`);
}

@Injectable()
export class MessageRepository {
  constructor(private readonly database: Database) {}

  add(message: NewMessage): Promise<Message> {
    return addMessage(this.database, message);
  }

  /** A record's discussion, oldest first, with those of the records that were merged into it. */
  async thread(
    serial: number,
    filter: { after?: number; withCorrections: boolean },
    limit: number,
  ): Promise<Message[]> {
    return this.database.rows(sql`
      SELECT * FROM message WHERE serial = ANY(${await lineageOf(this.database, [serial])}) AND id > ${filter.after ?? 0}
        AND (${filter.withCorrections} OR kind <> 'correction')
      ORDER BY id LIMIT ${limit}`);
  }

  inbox(filter: { kind?: Message['kind']; after?: number }, limit: number): Promise<Message[]> {
    return this.database.rows(sql`
      SELECT * FROM message WHERE open AND id > ${filter.after ?? 0} AND ${when(filter.kind, (kind) => sql`kind = ${kind}`)}
      ORDER BY id LIMIT ${limit}`);
  }

  /** Takes a message out of the inbox, with an answer in its thread. Nothing if it is not there. */
  close(id: number, answer: Pick<Message, 'author' | 'text'>): Promise<Message | undefined> {
    return this.database.transaction(async (session) => {
      const [closed] = await session.rows<{ serial: number }>(
        sql`WITH closed AS (UPDATE message SET open = false WHERE id = ${id} AND open RETURNING serial) SELECT * FROM closed`,
      );
      return (
        closed && addMessage(session, { ...answer, serial: closed.serial, kind: 'answer', details: { answers: id } })
      );
    });
  }
}
