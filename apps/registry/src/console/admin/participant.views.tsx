import { inputFormats } from '@tenkyo/formats';
import type { Participant } from '@tenkyo/store';
import {
  Button,
  Checkbox,
  count,
  Fieldset,
  Folded,
  Form,
  Page,
  percent,
  Select,
  t,
  Table,
  TextArea,
  TextField,
} from '@tenkyo/ui';
import { fileAddress, FileFrame } from '../files/file-frame';

export const participantAddress = (code: string) => `/registry/participants/${code}`;

interface FieldsProps {
  participant?: Participant;
}

function FeedFields({ participant }: FieldsProps) {
  const { feed, schedule, reading, state } = participant ?? {};
  return (
    <Fieldset legend={t('収集', 'Feed')}>
      <TextField
        name="oai"
        label={t('OAI-PMH のアドレス', 'OAI-PMH address')}
        value={feed?.url}
        hint={t(
          '変更すると、保存の前にサーバーへ確認します。',
          'A changed feed is checked with its server before it is saved.',
        )}
      />
      <div class="pairs">
        <TextField name="prefix" label={t('メタデータ形式', 'Metadata prefix')} value={feed?.prefix} />
        <TextField name="set" label={t('セット', 'Set')} value={feed?.set} />
        <TextField name="schedule" label={t('スケジュール', 'Schedule')} value={schedule} hint="cron: 30 2 * * *" />
        <Select
          name="format"
          label={t('ファイル形式', 'File format')}
          value={reading?.format}
          any={t('自動判別', 'Detect')}
          choices={inputFormats.map((format) => [format, format])}
        />
      </div>
      <Checkbox name="paused" checked={state === 'paused'}>
        {t('収集を休止する', 'Pause harvests')}
      </Checkbox>
    </Fieldset>
  );
}

function ParticipantFields({ participant }: FieldsProps) {
  return (
    <>
      <div class="pairs">
        <TextField name="name" label={t('機関名', 'Name')} value={participant?.name} required />
        <TextField
          name="priority"
          type="number"
          label={t('優先順位', 'Priority')}
          value={participant?.priority}
          hint={t('最も大きい機関の標目を採ります。', 'The highest supplies the national heading.')}
        />
      </div>
      <Checkbox name="independent" checked={participant?.independent}>
        {t('自立機関（審査なしで本登録する）', 'Independent: approved without review')}
      </Checkbox>
      <Checkbox name="showsForms" checked={participant?.showsForms ?? true}>
        {t('この機関の標目を公開する', 'The public sees its own headings')}
      </Checkbox>
      <FeedFields participant={participant} />
      <TextArea name="terms" label={t('利用条件', 'Terms of use')} value={participant?.terms} />
      <Button tone="primary">{t('保存する', 'Save')}</Button>
    </>
  );
}

function Harvest({ participant: { code, feed, state } }: { participant: Participant }) {
  if (!feed) return <>–</>;
  if (state === 'paused') return <>{t('休止中', 'Paused')}</>;
  return (
    <Form action={`${participantAddress(code)}/harvest`} inline>
      <Button>{t('今すぐ収集', 'Harvest now')}</Button>
    </Form>
  );
}

interface ListProps {
  participants: Participant[];
  /** By code, the share that reviewers approved of the records that they decided. */
  rates: Map<string, number | null>;
  adding: boolean;
}

const rateText = (rate?: number | null) => (typeof rate === 'number' ? percent(rate) : '–');

export function ParticipantsPage({ participants, rates, adding }: ListProps) {
  return (
    <Page title={t('参加機関', 'Participants')}>
      <Table
        label={t('参加機関', 'Participants')}
        rows={participants}
        columns={[
          [t('機関名', 'Name'), ({ code, name }) => <a href={participantAddress(code)}>{name}</a>],
          [t('ファイル', 'File'), ({ code }) => <a href={fileAddress(code)}>{code}</a>],
          [t('件数', 'Records'), ({ size }) => count(size), 'number'],
          [t('優先順位', 'Priority'), ({ priority }) => priority, 'number'],
          [t('承認率', 'Accepted'), ({ code }) => rateText(rates.get(code)), 'number'],
          [t('審査', 'Review'), ({ independent }) => (independent ? t('自立', 'Independent') : t('あり', 'Reviewed'))],
          [t('収集', 'Feed'), (participant) => <Harvest participant={participant} />],
        ]}
      />
      <Folded title={t('参加機関を追加する', 'Add a participant')} open={adding}>
        <div class="narrow">
          <Form action="/registry/participants">
            <TextField name="code" label={t('機関コード', 'Code')} required />
            <ParticipantFields />
          </Form>
        </div>
      </Folded>
    </Page>
  );
}

export function ParticipantPage({ participant }: { participant: Participant }) {
  return (
    <FileFrame participant={participant}>
      <div class="narrow">
        <Form action={participantAddress(participant.code)}>
          <ParticipantFields participant={participant} />
        </Form>
      </div>
    </FileFrame>
  );
}
