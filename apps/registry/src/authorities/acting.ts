import { Injectable } from '@nestjs/common';
import { type Actor, type Identity, Refusal, serialOf, text } from '@tenkyo/model';
import { allowUndo, NationalFile, type Revision, type UndoPlan } from '@tenkyo/store';
import { z } from 'zod';

export const reason = text(2000).describe('Why, with the evidence. It goes into the history');
export const reasonSchema = z.strictObject({ reason });
export type Reasoned = z.infer<typeof reasonSchema>;

export const dryRun = z.boolean().default(false).describe('Answer with what would happen, and change nothing');

/** The record with this id, if there is one. From a revision it comes ready to be altered. */
export async function findRecord(id: string, from: NationalFile | Revision): Promise<Identity | undefined> {
  const serial = serialOf(id);
  if (serial === undefined) return undefined;
  const [identity] = await (from instanceof NationalFile ? from.read([serial]) : from.load([serial]));
  return identity;
}

export async function recordOf(id: string, from: NationalFile | Revision): Promise<Identity> {
  const identity = await findRecord(id, from);
  if (!identity) throw new Refusal('unknown', `There is no record with the id ${id}.`);
  return identity;
}

export const sourceIdsOf = ({ members }: Pick<Identity, 'members'>) => members.map(({ sourceId }) => sourceId);

export interface Act {
  actor: Actor;
  action: string;
  /** The record that is acted on. */
  id: string;
  reason?: string;
  dryRun?: boolean;
}

/** What an act did: how to undo it, and how to report it once the records have been derived and written. */
export interface Outcome<Report> {
  undo?: UndoPlan;
  report: () => Report;
}

/** Runs one person's act on a record as one event. */
@Injectable()
export class Acting {
  constructor(private readonly nationalFile: NationalFile) {}

  on<Report extends object>(
    { actor, action, id, reason, dryRun }: Act,
    work: (identity: Identity, revision: Revision) => Outcome<Report> | Promise<Outcome<Report>>,
  ): Promise<Report & { eventId: number | null }> {
    const cause = { actor: actor.login, action, reason, serial: serialOf(id) };
    return this.nationalFile[dryRun ? 'rehearse' : 'revise'](cause, async (revision) => {
      const { undo, report } = await work(await recordOf(id, revision), revision);
      const eventId = await revision.eventId();
      if (undo) await allowUndo(revision.session, eventId, undo);
      await revision.flush();
      return { eventId: dryRun ? null : eventId, ...report() };
    });
  }
}
