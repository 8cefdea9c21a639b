import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Actor, nationalRecordSchema } from '@tenkyo/model';
import { Answers, BodyOf, NumberParam } from '@tenkyo/platform';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Needs, SignedIn } from '../access/access.guard';
import { type Reasoned, reasonSchema } from '../authorities/acting';
import { type BulkApprovalRequest, bulkApprovalSchema, BulkApprovalService } from './bulk-approval.service';
import { ReviewService } from './review.service';

const Decides = (summary: string) =>
  Answers(summary, 200, nationalRecordSchema.extend({ eventId: z.int() }), { 409: 'Its status does not allow it' });

const reconfirmSchema = reasonSchema.extend({
  follow: z.boolean().default(true).describe('Take what the sources say now'),
});

@ApiTags('Review')
@Controller('registry/v1')
export class ReviewController {
  constructor(
    private readonly review: ReviewService,
    private readonly bulk: BulkApprovalService,
  ) {}

  @Post('authorities/:id/approve')
  @Needs('review')
  @Decides('Approve a provisional record')
  approve(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema.partial()) body: Partial<Reasoned>) {
    return this.review.decide(actor, 'approve', id, body.reason);
  }

  @Post('authorities/:id/return')
  @Needs('review')
  @Decides('Return a provisional record with a question')
  return(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema) body: Reasoned) {
    return this.review.decide(actor, 'return', id, body.reason);
  }

  @Post('authorities/:id/resubmit')
  @Needs('edit')
  @Decides('Answer the question on a returned record, and submit it again')
  resubmit(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema) body: Reasoned) {
    return this.review.decide(actor, 'resubmit', id, body.reason);
  }

  @Post('authorities/:id/reject')
  @Needs('review')
  @Decides('Reject a provisional record; its sources stay out')
  reject(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema) body: Reasoned) {
    return this.review.decide(actor, 'reject', id, body.reason);
  }

  @Post('authorities/:id/withdraw')
  @Needs('review')
  @Decides('Withdraw an approved record; the public sees the reason')
  withdraw(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema) body: Reasoned) {
    return this.review.decide(actor, 'withdraw', id, body.reason);
  }

  @Post('authorities/:id/reconfirm')
  @Needs('review')
  @Decides("Answer an approved record's flags")
  reconfirm(
    @SignedIn() actor: Actor,
    @Param('id') id: string,
    @BodyOf(reconfirmSchema) body: Reasoned & { follow: boolean },
  ) {
    return this.review.reconfirm(actor, id, body);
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
}
