import { Injectable } from '@nestjs/common';
import { type Actor, Refusal } from '@tenkyo/model';
import { Database } from '../database';
import { sql } from '../sql';
import { Token, User } from './user.entity';

@Injectable()
export class UserRepository {
  constructor(private readonly database: Database) {}

  async add({ login, participantId, role }: Omit<User, 'id'>): Promise<void> {
    const added = await this.database.rows(sql`
      INSERT INTO account (login, participant_id, role) VALUES (${login}, ${participantId}, ${role})
      ON CONFLICT DO NOTHING RETURNING id`);
    if (added.length === 0) throw new Refusal('conflict', `The user "${login}" exists.`);
  }

  async find(login: string): Promise<User | undefined> {
    return (await this.database.entities.findOneBy(User, { login })) ?? undefined;
  }

  async addToken(token: Omit<Token, 'id'>): Promise<void> {
    await this.database.entities.insert(Token, token);
  }

  async holderOf(hash: string): Promise<Actor | undefined> {
    const [actor] = await this.database.rows<Actor>(sql`
      SELECT a.login, a.role, p.code AS participant
      FROM token t JOIN account a ON a.id = t.account_id JOIN participant p ON p.id = a.participant_id
      WHERE t.hash = ${hash} AND t.expires_at > now() AND p.state <> 'removed'`);
    return actor;
  }
}
