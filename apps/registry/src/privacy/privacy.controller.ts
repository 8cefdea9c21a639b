import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Actor } from '@tenkyo/model';
import { Answers, BodyOf, type ListQuery, listQuerySchema, QueryOf } from '@tenkyo/platform';
import { Needs, SignedIn } from '../access/access.guard';
import { type Reasoned, reasonSchema } from '../authorities/acting';
import {
  type EraseRequest,
  eraseSchema,
  PrivacyService,
  type SuppressRequest,
  suppressSchema,
} from './privacy.service';

@ApiTags('Privacy')
@Controller('registry/v1')
export class PrivacyController {
  constructor(private readonly privacy: PrivacyService) {}

  @Post('authorities/:id/suppress')
  @Needs('protect')
  @Answers('Withhold dates, variants or notes from the public, for good', 200)
  suppress(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(suppressSchema) body: SuppressRequest) {
    return this.privacy.suppress(actor, id, body);
  }

  @Post('authorities/:id/disclose')
  @Needs('protect')
  @Answers('Everything held on one person', 200)
  disclose(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(reasonSchema) body: Reasoned) {
    return this.privacy.disclose(actor, id, body.reason);
  }

  @Post('authorities/:id/erase')
  @Needs('protect')
  @Answers('Erase data from the record, its source copies and its history. This cannot be undone', 200)
  erase(@SignedIn() actor: Actor, @Param('id') id: string, @BodyOf(eraseSchema) body: EraseRequest) {
    return this.privacy.erase(actor, id, body);
  }

  @Get('privacy-log')
  @Needs('protect')
  @Answers('Every suppression, disclosure and erasure, newest first', 200)
  log(@QueryOf(listQuerySchema) query: ListQuery) {
    return this.privacy.log(query);
  }
}
