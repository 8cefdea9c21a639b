import { Get, Param } from '@nestjs/common';
import { type Actor, descriptionSchema, text } from '@tenkyo/model';
import { parseInput, QueryOf } from '@tenkyo/platform';
import { attempt, Entered, Pages, Posted, Submitted } from '@tenkyo/ui';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Needs, SignedIn } from '../../access/access.guard';
import { EditingService, patchSchema } from '../../authorities/editing.service';
import { RecordsService } from '../../authorities/records.service';
import { registrationSchema, RegistrationService } from '../../authorities/registration.service';
import { done, recordAddress } from '../onward';
import { readHeading, readParticulars } from './description-lines';
import { EditPage, type Preview, RegisterPage } from './registration.views';

@Pages('registry')
export class RegistrationPages {
  constructor(
    private readonly registration: RegistrationService,
    private readonly editing: EditingService,
    private readonly records: RecordsService,
  ) {}

  @Get('register')
  @Needs('register')
  form(@QueryOf(z.object({ name: text(1000).optional() })) { name }: { name?: string }) {
    return <RegisterPage name={name} formKey={randomUUID()} />;
  }

  @Posted('register')
  @Needs('register')
  register(@SignedIn() actor: Actor, @Submitted() form: Entered) {
    const given = { ...readHeading(form), ...readParticulars(form) };
    const formKey = z.uuid().catch(randomUUID()).parse(form.text('formKey'));
    const page = async () => <RegisterPage formKey={formKey} preview={await this.preview(actor, given)} />;
    if (form.has('dryRun')) return page();
    return attempt(async () => {
      const record = await this.registration.register(actor, parseInput(registrationSchema, given), formKey);
      return done('register', 'id' in record ? recordAddress(record.id) : undefined);
    }, page);
  }

  @Get('records/:id/edit')
  @Needs('edit')
  async editForm(@Param('id') id: string) {
    const record = await this.records.get(id);
    return <EditPage record={record} version={String(record.version)} />;
  }

  @Posted('records/:id/edit')
  @Needs('edit')
  async edit(@SignedIn() actor: Actor, @Param('id') id: string, @Submitted() form: Entered) {
    const [record, version] = [await this.records.get(id), form.exact('version')];
    const { birth = null, death = null, ...lists } = readParticulars(form, record);
    const patch = { ...(form.has('type') && readHeading(form, null)), birth, death, ...lists, ...form.texts('reason') };
    return attempt(
      async () => {
        await this.editing.edit(actor, id, parseInput(patchSchema, patch), version);
        return done('edit', recordAddress(id));
      },
      () => <EditPage record={record} version={version} />,
    );
  }

  /** A form that is half filled in is judged by its heading alone. */
  private async preview(actor: Actor, given: { type?: string; heading: object }): Promise<Preview | undefined> {
    const draft =
      descriptionSchema.safeParse(given).data ??
      descriptionSchema.safeParse({ type: given.type, heading: given.heading }).data;
    return draft && { heading: draft.heading, ...(await this.registration.lookAlikes(actor, draft)) };
  }
}
