import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Actor, nationalRecordSchema } from '@tenkyo/model';
import { Answers, BodyOf, pageOf, QueryOf, type SearchQuery, searchQuerySchema } from '@tenkyo/platform';
import type { FastifyReply } from 'fastify';
import { Needs, SignedIn } from '../access/access.guard';
import { RecordsService } from './records.service';
import { type Registration, registrationSchema, RegistrationService } from './registration.service';

function tagged<Record extends { version: number }>(reply: FastifyReply, record: Record): Record {
  void reply.header('etag', `"${record.version}"`);
  return record;
}

@ApiTags('Registry')
@Controller('registry/v1/authorities')
export class AuthoritiesController {
  constructor(
    private readonly records: RecordsService,
    private readonly registration: RegistrationService,
  ) {}

  @Get()
  @Needs('read')
  @Answers('Find approved and provisional records', 200, pageOf(nationalRecordSchema))
  search(@QueryOf(searchQuerySchema) query: SearchQuery) {
    return this.records.search(query);
  }

  @Get(':id')
  @Needs('read')
  @Answers('A record in any status, with the evidence for its links and its flags', 200, nationalRecordSchema.loose())
  async get(@Param('id') id: string, @Res({ passthrough: true }) reply: FastifyReply) {
    return tagged(reply, await this.records.get(id));
  }

  @Post()
  @Needs('register')
  @Answers('Register a provisional record', 201, nationalRecordSchema, { 409: 'The heading is taken' })
  async register(
    @SignedIn() actor: Actor,
    @BodyOf(registrationSchema) body: Registration,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const record = await this.registration.register(actor, body);
    return tagged(reply.header('location', `/registry/v1/authorities/${record.id}`), record);
  }
}
