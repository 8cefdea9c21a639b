import { z } from 'zod';
import { ProtocolError } from './repository';

const moment = z.iso
  .datetime()
  .transform((text) => new Date(text))
  .optional();

const stateSchema = z.strictObject({
  prefix: z.string(),
  set: z.string().optional(),
  from: moment,
  before: moment,
  position: z.string().optional(),
  cursor: z.int().nonnegative(),
  total: z.int().nonnegative().optional(),
});

/** All that is known about a list in progress. The token holds it, so tokens never expire and survive a restart. */
export type ListState = z.infer<typeof stateSchema>;

export function writeToken(state: ListState): string {
  // The end of 9999-12-31, which harvesters use for "no limit", has no four-digit year.
  const before = state.before && state.before.getUTCFullYear() <= 9999 ? state.before : undefined;
  return Buffer.from(JSON.stringify({ ...state, before })).toString('base64url');
}

export function readToken(token: string): ListState {
  try {
    return stateSchema.parse(JSON.parse(Buffer.from(token, 'base64url').toString()));
  } catch {
    throw new ProtocolError('badResumptionToken', 'This repository did not issue that token.');
  }
}
