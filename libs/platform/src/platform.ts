import 'reflect-metadata';
import { type DynamicModule, type INestApplicationContext, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Database, StoreModule } from '@tenkyo/store';
import { EmbeddedPostgres } from './embedded/embedded-postgres';
import { Lifetime } from './lifetime';
import { Log } from './log';
import { postgresBackend, redisBackend } from './queue-backends';
import { Queues } from './queues';
import { Settings } from './settings';

@Module({})
class PlatformModule {}

/** How long running work may take to end once the process is stopping. What is cut off resumes later. */
const GRACE_MS = 20_000;

/** What every app stands on: settings, log, database and queues, opened and closed in order. */
export class Platform {
  private readonly closers: (() => Promise<void>)[] = [];

  private constructor(
    readonly settings: Settings,
    readonly log: Log,
    readonly lifetime: Lifetime,
  ) {}

  /** Runs `work` on an open platform, and closes it whatever happens. */
  static async run<Result>(
    settings: Settings,
    logLevel: 'info' | 'warn',
    work: (platform: Platform) => Promise<Result>,
  ): Promise<Result> {
    const log = new Log(settings.logLevel ?? logLevel);
    const platform = new Platform(settings, log, new Lifetime(log));
    platform.lifetime.watchSignals();
    try {
      return await work(platform);
    } finally {
      await platform.close();
    }
  }

  /** The root module of a process that runs these modules. */
  async compose(modules: Type[]): Promise<DynamicModule> {
    const { settings, log, lifetime } = this;
    const url = settings.databaseUrl ?? (await this.embeddedUrl());
    const database = await Database.open(url);
    this.onClose(() => database.close());
    const backend = settings.redisUrl
      ? await redisBackend(settings.redisUrl, await database.hubId(), log)
      : postgresBackend(url);
    const queues = new Queues(backend, lifetime, log);
    this.onClose(async () => {
      await lifetime.end();
      await queues.close();
    });
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Log, useValue: log },
      { provide: Lifetime, useValue: lifetime },
      { provide: Queues, useValue: queues },
    ];
    const imports = [StoreModule.on(database), ...modules];
    return { module: PlatformModule, global: true, imports, providers, exports: providers };
  }

  /** The services of these modules, with no HTTP server. */
  async services(modules: Type[] = []): Promise<INestApplicationContext> {
    return NestFactory.createApplicationContext(await this.compose(modules), { logger: false, abortOnError: false });
  }

  /** Closers run last first. */
  onClose(closer: () => Promise<void>): void {
    this.closers.unshift(closer);
  }

  private async embeddedUrl(): Promise<string> {
    const postgres = await EmbeddedPostgres.join(this.settings.dataFolder, this.log);
    this.onClose(() => postgres.leave());
    return postgres.url;
  }

  private async close(): Promise<void> {
    this.lifetime.stop();
    for (const closer of this.closers) {
      const late = new Promise((_, reject) => setTimeout(reject, GRACE_MS, new Error('Timed out')).unref());
      await Promise.race([closer(), late]).catch((error: unknown) =>
        this.log.error('Could not stop cleanly', {}, error),
      );
    }
  }
}
