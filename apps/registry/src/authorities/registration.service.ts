import { Injectable } from '@nestjs/common';
import { blockingKeys } from '@tenkyo/matching';
import {
  type Actor,
  descriptionSchema,
  headingText,
  nationalId,
  type NationalRecord,
  Refusal,
  staffView,
} from '@tenkyo/model';
import { asMember, holdersOfHeading, NationalFile, ParticipantRepository, storeRegistration } from '@tenkyo/store';
import type { z } from 'zod';

export const registrationSchema = descriptionSchema.extend({
  citations: descriptionSchema.shape.citations.unwrap().min(1, 'must cite at least one piece of evidence'),
});
export type Registration = z.infer<typeof registrationSchema>;

@Injectable()
export class RegistrationService {
  constructor(
    private readonly nationalFile: NationalFile,
    private readonly participants: ParticipantRepository,
  ) {}

  /** Makes a provisional record. The heading is checked under the writers' lock, so of two at once only one gets it. */
  async register(actor: Actor, description: Registration): Promise<NationalRecord> {
    const participant = await this.participants.get(actor.participant);
    const cause = { actor: actor.login, action: 'register', reason: description.citations.join('; ') };
    const identity = await this.nationalFile.revise(cause, async (revision) => {
      const holders = (await holdersOfHeading(revision.session, description.heading)).map(nationalId);
      if (holders.length > 0) {
        const taken = `The heading "${headingText(description.heading)}" is taken by ${holders.join(', ')}`;
        throw new Refusal('conflict', `${taken}; if this is someone else, add dates or a qualifier.`, { holders });
      }
      const created = revision.create((await revision.reserve(1))[0], description);
      const record = { localId: `registered:${nationalId(created.serial)}`, ...description };
      const keys = blockingKeys(asMember(participant.code, record, true));
      const sourceId = await storeRegistration(revision.session, participant.id, record, keys);
      created.members.push({
        sourceId,
        participant,
        localId: record.localId,
        registered: true,
        pinned: true,
        current: { version: 1, record },
      });
      return created;
    });
    return staffView(identity);
  }
}
