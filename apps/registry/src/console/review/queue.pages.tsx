import { Get, Param } from '@nestjs/common';
import type { Actor } from '@tenkyo/model';
import { parseInput, QueryOf } from '@tenkyo/platform';
import { ParticipantRepository } from '@tenkyo/store';
import { Entered, Pages, Posted, SeeOther, Submitted } from '@tenkyo/ui';
import { Needs, SignedIn } from '../../access/access.guard';
import { RecordsService } from '../../authorities/records.service';
import { DiscussionService } from '../../discussion/discussion.service';
import { JudgingService, verdictSchema } from '../../review/judging.service';
import {
  type CandidateFilter,
  candidateFilterSchema,
  QueueService,
  type SubmissionFilter,
  submissionFilterSchema,
} from '../../review/queue.service';
import { done } from '../onward';
import { PairPage, SubmissionPage } from './queue.views';

/** Each of these pages takes the next item that no other reviewer has in hand. */
@Pages('registry/review')
export class QueuePages {
  constructor(
    private readonly queue: QueueService,
    private readonly judging: JudgingService,
    private readonly records: RecordsService,
    private readonly discussion: DiscussionService,
    private readonly participants: ParticipantRepository,
  ) {}

  @Get()
  @Needs('review')
  first() {
    return new SeeOther('/registry/review/pairs');
  }

  @Get('pairs')
  @Needs('review')
  async pair(@SignedIn() actor: Actor, @QueryOf(candidateFilterSchema) filter: CandidateFilter) {
    const { item } = await this.queue.claimCandidate(actor, filter);
    return <PairPage pair={item} participants={await this.participants.list()} />;
  }

  @Posted('pairs/:id')
  @Needs('review')
  async judge(@SignedIn() actor: Actor, @Param('id') id: string, @Submitted() form: Entered) {
    const request = parseInput(verdictSchema, form.texts('verdict', 'reason', 'relation'));
    const { eventId } = await this.judging.decide(actor, id, request);
    return done(`judge-${request.verdict}`, form.text('back'), eventId);
  }

  @Get('records')
  @Needs('review')
  async submission(@SignedIn() actor: Actor, @QueryOf(submissionFilterSchema) filter: SubmissionFilter) {
    const { item } = await this.queue.claimSubmission(actor, filter);
    const record = item ? await this.records.get(item.id) : undefined;
    const thread = item ? (await this.discussion.thread(actor, item.id, { limit: 100 })).items : [];
    const namesakes = record ? await this.records.namesakes(record) : [];
    return (
      <SubmissionPage
        record={record}
        namesakes={namesakes}
        thread={thread}
        participants={await this.participants.list()}
      />
    );
  }
}
