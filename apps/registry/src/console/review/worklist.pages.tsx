import { Get } from '@nestjs/common';
import type { Actor } from '@tenkyo/model';
import { NumberParam, parseInput, QueryOf } from '@tenkyo/platform';
import { Entered, Pages, Posted, Submitted } from '@tenkyo/ui';
import { Needs, SignedIn } from '../../access/access.guard';
import { commentSchema, DiscussionService } from '../../discussion/discussion.service';
import { PrivacyService } from '../../privacy/privacy.service';
import {
  type ClashQuery,
  clashQuerySchema,
  type ListQuery,
  listQuerySchema,
  QueueService,
} from '../../review/queue.service';
import { done } from '../onward';
import { ClashesPage, FlagsPage, InboxPage, PrivacyLogPage } from './worklist.views';

@Pages('registry/review')
export class WorklistPages {
  constructor(
    private readonly queue: QueueService,
    private readonly discussion: DiscussionService,
    private readonly privacy: PrivacyService,
  ) {}

  @Get('inbox')
  @Needs('review')
  async inbox(@QueryOf(listQuerySchema) query: ListQuery) {
    return <InboxPage {...await this.discussion.inbox(query)} />;
  }

  @Posted('inbox/:id')
  @Needs('review')
  async close(@SignedIn() actor: Actor, @NumberParam('id') id: number, @Submitted() form: Entered) {
    await this.discussion.close(actor, id, parseInput(commentSchema, form.texts('text')).text);
    return done('save', '/registry/review/inbox');
  }

  @Get('flags')
  @Needs('review')
  async flags(@QueryOf(listQuerySchema) query: ListQuery) {
    return <FlagsPage {...await this.queue.flags(query)} />;
  }

  @Get('clashes')
  @Needs('review')
  async clashes(@QueryOf(clashQuerySchema) query: ClashQuery) {
    return <ClashesPage {...await this.queue.clashes(query)} />;
  }

  @Get('privacy')
  @Needs('protect')
  async privacyLog(@QueryOf(listQuerySchema) query: ListQuery) {
    return <PrivacyLogPage {...await this.privacy.log(query)} />;
  }
}
