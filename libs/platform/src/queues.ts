import { messageOf, Refusal } from '@tenkyo/model';
import { DatabaseClient } from '@tenkyo/store';
import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  type JobProgress,
  type JobsOptions,
  Queue,
  Worker,
} from 'bullmq';
import { Redis } from 'ioredis';
import type { Log } from './log';

/** What a job of each queue carries: ids only. What is pending is in PostgreSQL, so a lost queue loses no work. */
export interface Jobs {
  harvest: { participant: string } | { run: number };
  match: { run: number; first: number; last: number };
  approve: { approval: number };
}
export type QueueName = keyof Jobs;
export const queueNames = ['harvest', 'match', 'approve'] as const satisfies QueueName[];

export type Handler<Name extends QueueName> = (data: Jobs[Name], job: { isLastAttempt: boolean }) => Promise<void>;
export type QueueCounts = Record<'waiting' | 'active' | 'delayed' | 'failed', number>;

export interface Schedule<Name extends QueueName> {
  cron: string;
  data: Jobs[Name];
}

type AnyQueue = Queue<unknown, void, string, unknown, void, string, IQueueBackend, object>;
type Backend = BackendFactory<IQueueBackend, object>;

const jobDefaults: JobsOptions = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: true,
  removeOnFail: { count: 100 },
};

async function connectRedis(url: string, log: Log): Promise<Redis> {
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null, connectTimeout: 5000 });
  try {
    await new Promise((resolve, reject) => void redis.once('error', reject).connect().then(resolve, reject));
  } catch (error) {
    redis.disconnect();
    throw new Refusal('unavailable', `Cannot reach Redis at ${new URL(url).host} (REDIS_URL): ${messageOf(error)}.`);
  }
  return redis.on('error', (error) => log.warn(`Redis: ${messageOf(error)}`));
}

/** BullMQ on PostgreSQL, or on Redis where one is given. Nothing connects until a queue is used. */
export class Queues {
  private readonly queues = new Map<QueueName, AnyQueue>();
  private readonly workers: { close(): Promise<void> }[] = [];

  private constructor(
    private readonly backend: Backend,
    private readonly log: Log,
    private readonly redis?: Redis,
  ) {}

  static onPostgres(connectionString: string, log: Log): Queues {
    const connection = { connectionString, migrate: true, max: 3, Client: DatabaseClient };
    return new Queues((name, options, role) => createPostgresBackend(name, { ...options, connection }, role), log);
  }

  /** The hub's id keeps apart the queues of hubs that share one Redis. */
  static async onRedis(url: string, hubId: string, log: Log): Promise<Queues> {
    const connection = await connectRedis(url, log);
    const own = { connection, prefix: `tenkyo:${hubId}` };
    const backend: Backend = (name, options, role) => createRedisBackend(name, { ...options, ...own }, role);
    return new Queues(backend, log, connection);
  }

  /** A job with a `key` is not added while another with that key is waiting or running. */
  async add<Name extends QueueName>(
    name: Name,
    data: Jobs[Name],
    options: { key?: string; at?: Date } = {},
  ): Promise<void> {
    await this.queue(name).add(name, data, {
      ...(options.key && { deduplication: { id: options.key } }),
      ...(options.at && { delay: Math.max(0, options.at.getTime() - Date.now()) }),
    });
  }

  async addAll<Name extends QueueName>(name: Name, batches: Jobs[Name][]): Promise<void> {
    if (batches.length > 0) await this.queue(name).addBulk(batches.map((data) => ({ name, data })));
  }

  work<Name extends QueueName>(name: Name, concurrency: number, handler: Handler<Name>): void {
    const worker = new Worker<Jobs[Name], void, string, IQueueBackend, JobProgress, object>(
      name,
      (job) => handler(job.data, { isLastAttempt: job.attemptsMade + 1 >= (job.opts.attempts ?? 1) }),
      { connection: {}, concurrency },
      this.backend,
    );
    worker.on('error', (error) => this.log.warn(`Queue ${name}: ${messageOf(error)}`));
    worker.on('failed', (job, error) => this.log.error('A job failed', { queue: name, job: job?.id }, error));
    this.workers.push(worker);
  }

  /** Makes the queue's job schedulers equal to these, leaving alone those that already are. */
  async schedule<Name extends QueueName>(name: Name, wanted: Map<string, Schedule<Name>>): Promise<void> {
    const queue = this.queue(name);
    const present = new Map((await queue.getJobSchedulers()).map(({ key, pattern }) => [key, pattern]));
    for (const key of present.keys()) if (!wanted.has(key)) await queue.removeJobScheduler(key);
    for (const [key, { cron, data }] of wanted) {
      if (present.get(key) !== cron) await queue.upsertJobScheduler(key, { pattern: cron }, { name, data });
    }
  }

  async counts(name: QueueName): Promise<QueueCounts> {
    const { waiting = 0, active = 0, delayed = 0, failed = 0 } = await this.queue(name).getJobCounts();
    return { waiting, active, delayed, failed };
  }

  /** Lets running jobs end, and takes no more. */
  async stopWorking(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.close()));
  }

  async close(): Promise<void> {
    await this.stopWorking();
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
    this.redis?.disconnect();
  }

  private queue(name: QueueName): AnyQueue {
    const known = this.queues.get(name);
    if (known) return known;
    const queue: AnyQueue = new Queue(name, { connection: {}, defaultJobOptions: jobDefaults }, this.backend);
    queue.on('error', (error) => this.log.warn(`Queue ${name}: ${messageOf(error)}`));
    this.queues.set(name, queue);
    return queue;
  }
}
