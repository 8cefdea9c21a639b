import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { AccessService } from './access/access.service';
import { AuthoritiesController } from './authorities/authorities.controller';
import { RecordsService } from './authorities/records.service';
import { RegistrationService } from './authorities/registration.service';
import { DumpsService } from './dumps/dumps.service';
import { ParticipantsController } from './participants/participants.controller';
import { ParticipantsService } from './participants/participants.service';
import { RunsController } from './participants/runs.controller';
import { RunsService } from './participants/runs.service';
import { StatusService } from './participants/status.service';
import { BulkApprovalService } from './review/bulk-approval.service';
import { QueueService } from './review/queue.service';
import { ReviewController } from './review/review.controller';
import { ReviewService } from './review/review.service';

const services = [
  AccessService,
  BulkApprovalService,
  DumpsService,
  ParticipantsService,
  QueueService,
  RecordsService,
  RegistrationService,
  ReviewService,
  RunsService,
  StatusService,
];

/** The registry's services, for a command to use. */
@Module({ providers: services, exports: services })
export class RegistryModule {}

/** The registry as a running app. */
@Module({
  imports: [RegistryModule],
  controllers: [AuthoritiesController, ReviewController, ParticipantsController, RunsController],
  providers: [{ provide: APP_GUARD, useClass: AccessGuard }],
})
export class RegistryApp implements OnApplicationBootstrap {
  constructor(
    private readonly bulkApproval: BulkApprovalService,
    private readonly dumps: DumpsService,
  ) {}

  onApplicationBootstrap(): void {
    this.bulkApproval.startWorker();
    this.dumps.keepSchedule();
  }
}
