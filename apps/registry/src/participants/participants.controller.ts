import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Answers, BodyOf, QueryOf } from '@tenkyo/platform';
import { ParticipantRepository } from '@tenkyo/store';
import { Needs } from '../access/access.guard';
import {
  type CandidateQuery,
  candidateQuerySchema,
  type ListQuery,
  listQuerySchema,
  QueueService,
} from '../review/queue.service';
import {
  type NewParticipant,
  newParticipantSchema,
  type ParticipantChange,
  participantChangeSchema,
} from './participant-input';
import { ParticipantsService, participantView } from './participants.service';
import { RunsService } from './runs.service';

@ApiTags('Participants')
@Controller('registry/v1/participants')
export class ParticipantsController {
  constructor(
    private readonly participants: ParticipantsService,
    private readonly repository: ParticipantRepository,
    private readonly runs: RunsService,
    private readonly queue: QueueService,
  ) {}

  @Get()
  @Needs('oversee')
  @Answers('The participants, highest priority first', 200)
  async list() {
    return { items: (await this.repository.list()).map(participantView), next: null };
  }

  @Post()
  @Needs('administer')
  @Answers('Add a participant, checking its feed', 201, undefined, { 409: 'The code is taken' })
  async add(@BodyOf(newParticipantSchema) body: NewParticipant) {
    return participantView(await this.participants.add(body));
  }

  @Get(':code')
  @Needs('read')
  @Answers('A participant', 200)
  async get(@Param('code') code: string) {
    return participantView(await this.repository.get(code));
  }

  @Patch(':code')
  @Needs('administer')
  @Answers('Change, pause or resume a participant', 200)
  async change(@Param('code') code: string, @BodyOf(participantChangeSchema) body: ParticipantChange) {
    return participantView(await this.participants.change(code, body));
  }

  @Delete(':code')
  @Needs('administer')
  @Answers('Remove a participant; a run deletes its source records', 202)
  async remove(@Param('code') code: string) {
    return this.runs.view(await this.participants.remove(code));
  }

  @Get(':code/twins')
  @Needs('read')
  @Answers("Suspected twins within a participant's file, most probable first", 200)
  twins(
    @Param('code') code: string,
    @QueryOf(candidateQuerySchema.pick({ limit: true, cursor: true })) query: CandidateQuery,
  ) {
    return this.queue.candidates({ ...query, kind: 'twin', participant: code });
  }

  @Get(':code/rejected')
  @Needs('read')
  @Answers('Records that could not be read, with their bytes in base64', 200)
  rejected(@Param('code') code: string, @QueryOf(listQuerySchema) query: ListQuery) {
    return this.runs.rejected(code, query);
  }
}
