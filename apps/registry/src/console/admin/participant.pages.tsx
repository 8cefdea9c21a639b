import { Get, Param } from '@nestjs/common';
import { parseInput } from '@tenkyo/platform';
import { type Participant, ParticipantRepository } from '@tenkyo/store';
import { attempt, Entered, Pages, Posted, Submitted } from '@tenkyo/ui';
import { Needs } from '../../access/access.guard';
import { HistoryService } from '../../authorities/history.service';
import { newParticipantSchema, participantChangeSchema } from '../../participants/participant-input';
import { ParticipantsService } from '../../participants/participants.service';
import { RunsService } from '../../participants/runs.service';
import { done } from '../onward';
import { participantAddress, ParticipantPage, ParticipantsPage } from './participant.views';

/** A feed that is left as it was is not sent, so that its server need not be up for other settings to be saved. */
function readSettings(form: Entered, present: Participant['feed']) {
  const [oai, prefix, set] = [form.text('oai'), form.text('prefix'), form.text('set')];
  const sameFeed = oai === present?.url && prefix === present?.prefix && set === present?.set;
  return {
    name: form.text('name'),
    ...(form.text('priority') && { priority: form.number('priority') }),
    independent: form.has('independent'),
    showsForms: form.has('showsForms'),
    paused: form.has('paused'),
    terms: form.text('terms') ?? null,
    format: form.text('format') ?? null,
    schedule: form.text('schedule') ?? null,
    ...(!sameFeed && { oai: oai ?? null, prefix, set: set ?? null }),
  };
}

@Pages('registry/participants')
export class ParticipantPages {
  constructor(
    private readonly participants: ParticipantsService,
    private readonly repository: ParticipantRepository,
    private readonly runs: RunsService,
    private readonly history: HistoryService,
  ) {}

  @Get()
  @Needs('administer')
  list() {
    return this.listPage(false);
  }

  @Posted()
  @Needs('administer')
  add(@Submitted() form: Entered) {
    return attempt(
      async () => {
        await this.participants.add(
          parseInput(newParticipantSchema, { code: form.text('code'), ...readSettings(form, null) }),
        );
        return done('save', '/registry/participants');
      },
      () => this.listPage(true),
    );
  }

  @Get(':code')
  @Needs('administer')
  async settings(@Param('code') code: string) {
    return <ParticipantPage participant={await this.repository.get(code)} />;
  }

  @Posted(':code')
  @Needs('administer')
  change(@Param('code') code: string, @Submitted() form: Entered) {
    return attempt(
      async () => {
        const { feed } = await this.repository.get(code);
        await this.participants.change(code, parseInput(participantChangeSchema, readSettings(form, feed)));
        return done('save', participantAddress(code));
      },
      () => this.settings(code),
    );
  }

  @Posted(':code/harvest')
  @Needs('administer')
  async harvest(@Param('code') code: string) {
    await this.runs.harvestNow(code);
    return done('harvest', '/registry/participants');
  }

  private async listPage(adding: boolean) {
    const [participants, { items }] = await Promise.all([this.repository.list(), this.history.acceptance()]);
    const rates = new Map(items.map(({ participant, rate }) => [participant, rate]));
    return <ParticipantsPage participants={participants} rates={rates} adding={adding} />;
  }
}
