import type { Role } from '@tenkyo/model';
import type { LoopbackServer } from '@tenkyo/oai-pmh';
import { AccessService, ParticipantsService } from '@tenkyo/registry';
import { ParticipantRepository, UserRepository } from '@tenkyo/store';
import type { Hub } from '../hub';
import { feedUrl } from './sample-server';
import { samples } from './samples';

export type DemoUsers = Record<Role, { participant: string; password: string; token: string }>;

const TOKEN_DAYS = 7;

/** Adds the sample participants. Those from an earlier start keep their settings and are told where their feeds are. */
export async function enrolParticipants(hub: Hub, feeds: LoopbackServer): Promise<void> {
  const participants = hub.get(ParticipantsService);
  for (const [rank, sample] of samples.entries()) {
    const { code, name, independent = false } = sample;
    const feed = { oai: feedUrl(feeds, sample), prefix: sample.format.prefix, paused: false };
    if (await hub.get(ParticipantRepository).find(code)) await participants.change(code, feed);
    else await participants.add({ code, name, independent, priority: 10 * (samples.length - rank), ...feed });
  }
}

/** One user for each role, named after it. Only hashes of passwords and tokens are kept, so each start makes new ones. */
export async function enrolUsers(hub: Hub): Promise<DemoUsers> {
  const access = hub.get(AccessService);
  const enrol = async (role: Role, participant: string) => {
    if (!(await hub.get(UserRepository).find(role))) await access.addUser(role, participant, role);
    const password = await access.resetPassword(role);
    return { participant, password, token: await access.createToken(role, TOKEN_DAYS) };
  };
  return {
    cataloguer: await enrol('cataloguer', 'tokyo'),
    reviewer: await enrol('reviewer', 'ndl'),
    admin: await enrol('admin', 'ndl'),
  };
}
