import { Get, Post, Req } from '@nestjs/common';
import type { Actor } from '@tenkyo/model';
import { NumberParam, parseInput, postedFile, TakesFileForm } from '@tenkyo/platform';
import type { LinkJob } from '@tenkyo/store';
import {
  attempt,
  Button,
  count,
  Entered,
  Facts,
  Figures,
  FileForm,
  linkOutcomeName,
  Page,
  Pages,
  Progress,
  SeeOther,
  t,
  TextField,
} from '@tenkyo/ui';
import type { FastifyRequest } from 'fastify';
import { Needs, SignedIn } from '../../access/access.guard';
import { LinkJobsService } from '../../linking/link-jobs.service';
import { asFile, linkQuerySchema } from '../../linking/linking.controller';
import { RunBadge } from './runs';

function LinkPage() {
  return (
    <Page
      title={t('目録のリンク', 'Link a catalogue')}
      lead={t(
        '書誌ファイルや表の著者名に、国の典拠の ID と標目を付けて返します。',
        'Adds national ids and headings to the names in a bibliographic file or a table.',
      )}
    >
      <div class="card narrow">
        <FileForm action="/registry/links">
          <TextField
            name="column"
            label={t('名称の列', 'Column of names')}
            hint={t(
              'CSV や Excel の表のときだけ、列の見出しを入力します。',
              "Only for a CSV or Excel table: the column's header.",
            )}
          />
          <TextField name="file" type="file" label={t('目録ファイル', 'Catalogue file')} required />
          <Button tone="primary">{t('リンクする', 'Link')}</Button>
        </FileForm>
      </div>
    </Page>
  );
}

function LinkJobPage({ job: { id, status, request, tally, error } }: { job: LinkJob }) {
  const downloads = [
    <a href={`/registry/links/${id}/result`}>{t('リンク済みのファイル', 'The linked file')}</a>,
    <a href={`/registry/links/${id}/report`}>
      {t('根拠と疑義の一覧（CSV）', 'The report, with reasons and doubts (CSV)')}
    </a>,
  ];
  return (
    <Page title={t('目録のリンク', 'Link a catalogue')} lead={request.name}>
      <Progress finished={status === 'done' || status === 'failed'}>
        {tally && (
          <Figures figures={linkOutcomeName.choices().map(([key, label]) => [label, count(tally[key] ?? 0)])} />
        )}
        <Facts
          facts={[
            [t('状態', 'Status'), [<RunBadge status={status} />, error]],
            [t('ダウンロード', 'Downloads'), status === 'done' ? downloads : []],
          ]}
        />
      </Progress>
    </Page>
  );
}

@Pages('registry/links')
export class LinkingPages {
  constructor(private readonly jobs: LinkJobsService) {}

  @Get()
  @Needs('upload')
  form() {
    return <LinkPage />;
  }

  @Post()
  @Needs('upload')
  @TakesFileForm()
  upload(@SignedIn() actor: Actor, @Req() request: FastifyRequest) {
    return attempt(
      async () => {
        const file = await postedFile(request);
        const { name, column } = parseInput(linkQuerySchema, {
          ...new Entered(file.fields).texts('column'),
          name: file.name,
        });
        const job = await this.jobs.upload(actor, { name, columns: column }, file.content);
        return new SeeOther(`/registry/links/${job.id}`);
      },
      () => this.form(),
    );
  }

  @Get(':id')
  @Needs('read')
  async job(@SignedIn() actor: Actor, @NumberParam('id') id: number) {
    return <LinkJobPage job={await this.jobs.get(actor, id)} />;
  }

  @Get(':id/result')
  @Needs('read')
  async result(@SignedIn() actor: Actor, @NumberParam('id') id: number) {
    return asFile(await this.jobs.download(actor, id, 'result'));
  }

  @Get(':id/report')
  @Needs('read')
  async report(@SignedIn() actor: Actor, @NumberParam('id') id: number) {
    return asFile(await this.jobs.download(actor, id, 'report'));
  }
}
