import type { MigrationInterface, QueryRunner } from 'typeorm';
import { jobs } from './initial/jobs';
import { matching } from './initial/matching';
import { national } from './initial/national';
import { participants } from './initial/participants';
import { published } from './initial/published';
import { registry } from './initial/registry';
import { sources } from './initial/sources';
import { works } from './initial/works';

/** TypeORM orders migrations by the timestamp that ends their names. */
class Initial1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [participants, sources, national, matching, registry, published, works, jobs])
      await runner.query(part);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward'));
  }
}

export const migrations = [Initial1797811200000];
