import { Injectable } from '@nestjs/common';
import { nationalId, text } from '@tenkyo/model';
import { paging, toPage } from '@tenkyo/platform';
import { CandidateRepository, type CandidateSide, FlagRepository, ParticipantRepository } from '@tenkyo/store';
import { z } from 'zod';

export const candidateQuerySchema = z.object({
  kind: z.enum(['duplicate', 'twin', 'see-also']).optional(),
  participant: text(100).optional(),
  ...paging(z.tuple([z.number().min(0).max(1), z.int32(), z.int32()])),
});
export type CandidateQuery = z.infer<typeof candidateQuerySchema>;

export const listQuerySchema = z.object(paging(z.int32()));
export type ListQuery = z.infer<typeof listQuerySchema>;

const sideOf = ({ serial, ...source }: CandidateSide) => ({ id: nationalId(serial), ...source });

/** What waits for a person. */
@Injectable()
export class QueueService {
  constructor(
    private readonly candidateRepository: CandidateRepository,
    private readonly flagRepository: FlagRepository,
    private readonly participants: ParticipantRepository,
  ) {}

  async candidates({ kind, participant, limit, cursor }: CandidateQuery) {
    const participantId = participant === undefined ? undefined : (await this.participants.get(participant)).id;
    return toPage(
      await this.candidateRepository.list({ kind, participantId, after: cursor }, limit + 1),
      limit,
      ({ probability, a, b }) => [probability, a, b],
      ({ a, b, sides, ...score }) => ({ id: `${a}-${b}`, a: sideOf(sides[0]), b: sideOf(sides[1]), ...score }),
    );
  }

  async flags({ limit, cursor }: ListQuery) {
    return toPage(
      await this.flagRepository.list({ after: cursor }, limit + 1),
      limit,
      ({ id }) => id,
      ({ id, sourceId, serial, ...flag }) => ({ id: nationalId(serial), ...flag }),
    );
  }
}
