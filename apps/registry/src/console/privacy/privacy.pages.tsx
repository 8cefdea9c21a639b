import { Get, Param, StreamableFile } from '@nestjs/common';
import type { Actor } from '@tenkyo/model';
import { parseInput } from '@tenkyo/platform';
import { attempt, Entered, Pages, Posted, Submitted } from '@tenkyo/ui';
import { Needs, SignedIn } from '../../access/access.guard';
import { reasonSchema } from '../../authorities/acting';
import { RecordsService } from '../../authorities/records.service';
import { PrivacyService, suppressSchema } from '../../privacy/privacy.service';
import { done, recordAddress } from '../onward';
import { PrivacyPage } from './privacy.view';

@Pages('registry/records/:id')
export class PrivacyPages {
  constructor(
    private readonly records: RecordsService,
    private readonly privacy: PrivacyService,
  ) {}

  @Get('privacy')
  @Needs('protect')
  async form(@Param('id') id: string) {
    return <PrivacyPage record={await this.records.get(id)} />;
  }

  @Posted('privacy')
  @Needs('protect')
  protect(@SignedIn() actor: Actor, @Param('id') id: string, @Submitted() form: Entered) {
    const measure = form.exact('measure');
    const erases = measure === 'erase' || measure === 'erase-all';
    const named = { fields: form.all('fields'), variants: form.all('variants'), notes: form.all('notes') };
    return attempt(
      async () => {
        const request = parseInput(suppressSchema, { ...named, ...form.texts('reason'), dryRun: form.has('dryRun') });
        const result = erases
          ? await this.privacy.erase(actor, id, { ...request, all: measure === 'erase-all' })
          : await this.privacy.suppress(actor, id, request);
        if (request.dryRun)
          return (
            <PrivacyPage
              record={await this.records.get(id)}
              outcome={result.public ? [result.public] : []}
              erases={erases}
            />
          );
        return erases ? done('erase', recordAddress(id)) : done('suppress', recordAddress(id), result.eventId);
      },
      () => this.form(id),
    );
  }

  @Posted('disclosure')
  @Needs('protect')
  async disclose(@SignedIn() actor: Actor, @Param('id') id: string, @Submitted() form: Entered) {
    const held = await this.privacy.disclose(actor, id, parseInput(reasonSchema, form.texts('reason')).reason);
    const disposition = `attachment; filename="${held.record.id}.json"`;
    return new StreamableFile(Buffer.from(JSON.stringify(held, null, 2)), { type: 'application/json', disposition });
  }
}
