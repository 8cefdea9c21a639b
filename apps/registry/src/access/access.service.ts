import { hash, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, Refusal, type Role } from '@tenkyo/model';
import { ParticipantRepository, UserRepository } from '@tenkyo/store';

const DAY_MS = 86_400_000;
export const TOKEN_DAYS = 365;

/** A token is 256 random bits, so a fast hash keeps it as safe as a slow one would. */
const digest = (token: string) => hash('sha256', token);

@Injectable()
export class AccessService {
  constructor(
    private readonly users: UserRepository,
    private readonly participants: ParticipantRepository,
  ) {}

  async addUser(login: string, participant: string, role: Role): Promise<void> {
    if (!/^[\p{L}\p{N}][\p{L}\p{N}._@+-]{0,99}$/u.test(login)) {
      throw new Refusal('usage', `A login is up to 100 letters, digits and . _ @ + -, not "${login}".`);
    }
    await this.users.add({ login, role, participantId: (await this.participants.get(participant)).id });
  }

  /** The token is shown this once. Only its hash is kept. */
  async createToken(login: string, days = TOKEN_DAYS): Promise<string> {
    const user = await this.users.find(login);
    if (!user) throw new Refusal('unknown', `There is no user "${login}"; "tenkyo user add" makes one.`);
    const token = `tk_${randomBytes(32).toString('base64url')}`;
    await this.users.addToken({
      userId: user.id,
      hash: digest(token),
      expiresAt: new Date(Date.now() + days * DAY_MS),
    });
    return token;
  }

  async authenticate(token: string | undefined): Promise<Actor> {
    if (!token) throw new Refusal('unauthenticated', 'Send a token as "Authorization: Bearer TOKEN".');
    const actor = await this.users.holderOf(digest(token));
    if (!actor) throw new Refusal('unauthenticated', 'The token is unknown or has expired.');
    return actor;
  }
}
