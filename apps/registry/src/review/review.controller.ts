import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Actor, nationalRecordSchema, text } from '@tenkyo/model';
import { Answers, BodyOf, NumberParam, QueryOf } from '@tenkyo/platform';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Needs, SignedIn } from '../access/access.guard';
import { type BulkApprovalRequest, bulkApprovalSchema, BulkApprovalService } from './bulk-approval.service';
import {
  type CandidateQuery,
  candidateQuerySchema,
  type ListQuery,
  listQuerySchema,
  QueueService,
} from './queue.service';
import { ReviewService } from './review.service';

@ApiTags('Review')
@Controller('registry/v1')
export class ReviewController {
  constructor(
    private readonly review: ReviewService,
    private readonly bulk: BulkApprovalService,
    private readonly queue: QueueService,
  ) {}

  @Post('authorities/:id/approve')
  @Needs('review')
  @Answers('Approve a provisional record', 200, nationalRecordSchema.extend({ eventId: z.int() }), {
    409: 'It is not provisional',
  })
  approve(
    @SignedIn() actor: Actor,
    @Param('id') id: string,
    @BodyOf(z.strictObject({ reason: text(2000).optional() })) body: { reason?: string },
  ) {
    return this.review.approve(actor, id, body.reason);
  }

  @Post('approvals')
  @Needs('review')
  @Answers('Approve in bulk, as a job', 202, undefined, { 200: 'A dry run: the counts and a random sample' })
  async approveInBulk(
    @SignedIn() actor: Actor,
    @BodyOf(bulkApprovalSchema) body: BulkApprovalRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    if (body.dryRun) return void reply.status(200).send(await this.bulk.preview(body));
    const approval = await this.bulk.request(actor.login, body);
    void reply.header('location', `/registry/v1/approvals/${approval.id}`).send(approval);
  }

  @Get('approvals/:id')
  @Needs('review')
  @Answers('How far a bulk approval has come', 200)
  approval(@NumberParam('id') id: number) {
    return this.bulk.get(id);
  }

  @Get('candidates')
  @Needs('review')
  @Answers('Doubtful pairs with their evidence, most probable first', 200)
  candidates(@QueryOf(candidateQuerySchema) query: CandidateQuery) {
    return this.queue.candidates(query);
  }

  @Get('flags')
  @Needs('review')
  @Answers('Approved records whose sources changed, vanished or fell into doubt, oldest first', 200)
  flags(@QueryOf(listQuerySchema) query: ListQuery) {
    return this.queue.flags(query);
  }
}
