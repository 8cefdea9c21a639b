import { Get } from '@nestjs/common';
import { OverviewRepository } from '@tenkyo/store';
import { Pages } from '@tenkyo/ui';
import { Needs } from '../../access/access.guard';
import { StatusService } from '../../participants/status.service';
import { DashboardPage } from './dashboard.view';

@Pages('registry/dashboard')
export class DashboardPages {
  constructor(
    private readonly overview: OverviewRepository,
    private readonly status: StatusService,
  ) {}

  @Get()
  @Needs('oversee')
  async dashboard() {
    const [statuses, overlaps, ages, work] = await Promise.all([
      this.overview.recordsByStatus(),
      this.overview.overlaps(),
      this.overview.candidatesByAge(),
      this.status.status(),
    ]);
    return <DashboardPage statuses={statuses} overlaps={overlaps} ages={ages} work={work} />;
  }
}
