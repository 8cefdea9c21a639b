import { Injectable } from '@nestjs/common';
import { messageOf } from '@tenkyo/model';
import { Lifetime, Log } from '@tenkyo/platform';
import { ModelRepository, OverviewRepository, ParticipantRepository } from '@tenkyo/store';

/** A hub of up to this many source records is counted while the page waits. */
const COUNTED_AT_ONCE = 20_000;
const [FRESH_FOR_MS, UNASKED_EVERY_MS] = [60_000, 30 * 60_000];

export type Counts = Awaited<ReturnType<Overview['count']>>;

/** The dashboard's figures for the whole file. Counting millions takes seconds, so a page shows the last count. */
@Injectable()
export class Overview {
  private last?: Counts;
  private counting?: Promise<void>;

  constructor(
    private readonly repository: OverviewRepository,
    private readonly models: ModelRepository,
    private readonly participants: ParticipantRepository,
    private readonly lifetime: Lifetime,
    private readonly log: Log,
  ) {}

  /** So that the first look of a day finds a recent count. */
  keepUp(): void {
    this.lifetime.every(UNASKED_EVERY_MS, 'Counting for the dashboard', () => this.latest());
  }

  /** None until the first count has ended. An old count is given, and a new one begun. */
  async latest(): Promise<Counts | undefined> {
    const records = (await this.participants.list()).reduce((sum, { size }) => sum + size, 0);
    if (records <= COUNTED_AT_ONCE) return this.count();
    if (Date.now() - (this.last?.at.getTime() ?? 0) > FRESH_FOR_MS) this.counting ??= this.countAgain();
    return this.last;
  }

  async count() {
    return {
      statuses: await this.repository.recordsByStatus(),
      overlaps: await this.repository.overlaps(),
      ages: await this.repository.candidatesByAge(),
      links: await this.models.linkCounts(),
      at: new Date(),
    };
  }

  private async countAgain(): Promise<void> {
    try {
      this.last = await this.count();
    } catch (error) {
      this.log.warn(`Counting for the dashboard: ${messageOf(error)}`);
    }
    this.counting = undefined;
  }
}
