import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { NationalFileModule } from '@tenkyo/national-file';
import { BulkMatcher } from './bulk-matcher';
import { IncrementalMatcher } from './incremental-matcher';
import { Learning } from './learning';
import { MatcherService } from './matcher.service';
import { RematchService } from './rematch.service';
import { Threads } from './threads/threads';

/** The matcher's services, for a command to use. */
@Module({
  imports: [NationalFileModule],
  providers: [BulkMatcher, IncrementalMatcher, Learning, MatcherService, RematchService, Threads],
  exports: [MatcherService, RematchService],
})
export class MatcherModule {}

/** The matcher as a running app. */
@Module({ imports: [MatcherModule] })
export class MatcherApp implements OnApplicationBootstrap {
  constructor(private readonly matcher: MatcherService) {}

  onApplicationBootstrap(): void {
    this.matcher.start();
  }
}
