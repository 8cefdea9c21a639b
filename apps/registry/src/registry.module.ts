import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { NationalFileModule } from '@tenkyo/national-file';
import { Metrics } from '@tenkyo/platform';
import { PagesModule } from '@tenkyo/ui';
import { AccessController } from './access/access.controller';
import { AccessGuard } from './access/access.guard';
import { AccessService } from './access/access.service';
import { AuthoritiesController } from './authorities/authorities.controller';
import { Duplicates } from './authorities/duplicates';
import { EditingService } from './authorities/editing.service';
import { HistoryService } from './authorities/history.service';
import { RecordsService } from './authorities/records.service';
import { RegistrationService } from './authorities/registration.service';
import { consoleControllers } from './console/controllers';
import { Overview } from './console/dashboard/overview';
import { DiscussionController } from './discussion/discussion.controller';
import { DiscussionService } from './discussion/discussion.service';
import { DumpsService } from './dumps/dumps.service';
import { LinkJobsService } from './linking/link-jobs.service';
import { LinkingController } from './linking/linking.controller';
import { LinkingService } from './linking/linking.service';
import { LedgerService } from './operation/ledger.service';
import { ParkedController } from './operation/parked.controller';
import { statusGauges } from './operation/status-gauges';
import { ParticipantsController } from './participants/participants.controller';
import { ParticipantsService } from './participants/participants.service';
import { RunsController } from './participants/runs.controller';
import { RunsService } from './participants/runs.service';
import { StatusService } from './participants/status.service';
import { DisclosureService } from './privacy/disclosure.service';
import { PrivacyController } from './privacy/privacy.controller';
import { PrivacyService } from './privacy/privacy.service';
import { RearrangeController } from './rearrange/rearrange.controller';
import { RearrangeService } from './rearrange/rearrange.service';
import { UndoService } from './rearrange/undo.service';
import { BulkApprovalService } from './review/bulk-approval.service';
import { JudgingService } from './review/judging.service';
import { QueueController } from './review/queue.controller';
import { QueueService } from './review/queue.service';
import { ReviewController } from './review/review.controller';

const services = [
  AccessService,
  BulkApprovalService,
  DiscussionService,
  DisclosureService,
  DumpsService,
  Duplicates,
  EditingService,
  HistoryService,
  JudgingService,
  LedgerService,
  LinkingService,
  LinkJobsService,
  ParticipantsService,
  PrivacyService,
  QueueService,
  RearrangeService,
  RecordsService,
  RegistrationService,
  RunsService,
  StatusService,
  UndoService,
];

/** The registry's services, for a command to use. */
@Module({ imports: [NationalFileModule], providers: services, exports: [NationalFileModule, ...services] })
export class RegistryModule {}

/** The registry as a running app. */
@Module({
  imports: [RegistryModule, PagesModule],
  controllers: [
    AuthoritiesController,
    ReviewController,
    QueueController,
    RearrangeController,
    PrivacyController,
    DiscussionController,
    AccessController,
    ParticipantsController,
    RunsController,
    ParkedController,
    LinkingController,
    ...consoleControllers,
  ],
  providers: [Overview, { provide: APP_GUARD, useClass: AccessGuard }],
})
export class RegistryApp implements OnApplicationBootstrap {
  constructor(
    private readonly bulkApproval: BulkApprovalService,
    private readonly dumps: DumpsService,
    private readonly ledger: LedgerService,
    private readonly linkJobs: LinkJobsService,
    private readonly overview: Overview,
    private readonly status: StatusService,
    private readonly metrics: Metrics,
  ) {}

  onApplicationBootstrap(): void {
    this.bulkApproval.startWorker();
    this.linkJobs.startWorker();
    this.dumps.keepSchedule();
    this.ledger.keepUp();
    this.overview.keepUp();
    this.metrics.watch(async () => statusGauges(await this.status.work()));
  }
}
