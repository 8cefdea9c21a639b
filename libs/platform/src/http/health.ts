import { Controller, Get, Module } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Database } from '@tenkyo/store';
import { z } from 'zod';
import { Answers } from './contract';

@ApiTags('Operation')
@Controller('health')
class HealthController {
  constructor(private readonly database: Database) {}

  @Get()
  @Answers('The process is up and reaches its database', 200, z.object({ status: z.literal('ok') }), {
    503: 'The database is not answering',
  })
  async health() {
    await this.database.hubId();
    return { status: 'ok' };
  }
}

@Module({ controllers: [HealthController] })
export class HealthModule {}
