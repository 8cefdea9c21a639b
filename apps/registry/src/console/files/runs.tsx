import {
  Badge,
  Button,
  type Column,
  count,
  Facts,
  Figures,
  Folded,
  Form,
  Page,
  Progress,
  runName,
  t,
  Table,
  tallyName,
  Time,
  type Tone,
} from '@tenkyo/ui';
import type { RunView } from '../../participants/runs.service';
import { visitorMay } from '../records/record-frame';
import { fileAddress } from './file-frame';

export const runAddress = ({ id }: { id: number }) => `/registry/runs/${id}`;

const tones: Record<RunView['status'], Tone> = {
  queued: 'plain',
  running: 'plain',
  done: 'good',
  postponed: 'warn',
  interrupted: 'warn',
  failed: 'bad',
};

export const RunBadge = ({ status }: Pick<RunView, 'status'>) => <Badge tone={tones[status]}>{runName(status)}</Badge>;

export function RunTable({ runs }: { runs: RunView[] }) {
  const counts = (['new', 'changed', 'deleted', 'rejected'] as const).map((key): Column<RunView> => [
    tallyName(key),
    (run) => count(run[key]),
    'number',
  ]);
  return (
    <Table
      label={t('処理の履歴', 'Runs')}
      rows={runs}
      columns={[
        [t('処理', 'Run'), (run) => <a href={runAddress(run)}>{`${runName(run.kind)} ${run.id}`}</a>],
        [t('機関', 'File'), ({ participant }) => participant],
        [t('状態', 'Status'), ({ status }) => <RunBadge status={status} />],
        [t('開始', 'Started'), ({ startedAt }) => <Time at={startedAt} />],
        ...counts,
      ]}
    />
  );
}

export function RunPage({ run }: { run: RunView }) {
  const finished = run.status !== 'queued' && run.status !== 'running';
  const file = fileAddress(run.participant);
  const counts = ['new', 'changed', 'unchanged', 'deleted', 'rejected', 'skipped'] as const;
  return (
    <Page title={`${runName(run.kind)} ${run.id}`} lead={<a href={file}>{run.participant}</a>}>
      <Progress finished={finished}>
        <Figures figures={counts.map((key) => [tallyName(key), count(run[key])])} />
        <Facts
          facts={[
            [t('状態', 'Status'), [<RunBadge status={run.status} />, run.error]],
            [t('ファイル', 'Files'), run.files ?? []],
            [t('開始', 'Started'), [<Time at={run.startedAt} />]],
            [t('終了', 'Ended'), [run.finishedAt && <Time at={run.finishedAt} />]],
            [t('注意', 'Notices'), run.notices],
            [
              runName('rollback'),
              [run.rolledBackBy && <a href={runAddress({ id: run.rolledBackBy })}>{run.rolledBackBy}</a>],
            ],
          ]}
        />
        {run.rejected > 0 && (
          <a href={`${file}/rejected`}>{t('読込み不可のレコードを見る', 'See the rejected records')}</a>
        )}
        {finished && !run.rolledBackBy && visitorMay('administer') && (
          <Folded title={t('この処理を巻き戻す', 'Roll this run back')}>
            <Form action={`${runAddress(run)}/rollback`}>
              <Button tone="danger">{t('レコードを処理前の状態に戻す', 'Put its records back as they were')}</Button>
            </Form>
          </Folded>
        )}
      </Progress>
    </Page>
  );
}
