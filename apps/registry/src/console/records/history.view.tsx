import { type Edits, headingText, listFields } from '@tenkyo/model';
import type { Page as Listing } from '@tenkyo/platform';
import type { HistoryStep } from '@tenkyo/store';
import {
  actionName,
  Badge,
  Button,
  type Fact,
  Facts,
  fieldName,
  Folded,
  Form,
  here,
  itemsOf,
  Pager,
  StatusBadge,
  t,
  TextField,
  Time,
  typeName,
  Words,
} from '@tenkyo/ui';
import type { ComponentChildren } from 'preact';
import { RecordFrame, type StaffRecord, visitorMay } from './record-frame';

type Step = Omit<HistoryStep, 'serial'>;

const changed = (field: string, removed: ComponentChildren[], added: ComponentChildren[]): Fact => [
  fieldName(field),
  [...removed.map((item) => item && <del>{item}</del>), ...added.map((item) => item && <ins>{item}</ins>)],
];

function singleValues({ type, heading, birth, death }: Edits) {
  const readings = [heading?.reading, heading?.roman, heading?.otherReading];
  return {
    type: type && typeName(type),
    heading: heading && [headingText(heading), ...readings].filter(Boolean).join(' / '),
    birth,
    death,
  };
}

function Difference({ now, was, joined, left }: NonNullable<Step['difference']>) {
  const [before, after] = [singleValues(was), singleValues(now)];
  const named = (sources: typeof joined) => sources.map(({ participant, localId }) => `${participant} ${localId}`);
  const facts = [
    ...(['type', 'heading', 'birth', 'death'] as const).map((field) => changed(field, [before[field]], [after[field]])),
    ...listFields.map((field) => changed(field, itemsOf(now.removed, field), itemsOf(now.added, field))),
    changed('sources', named(left), named(joined)),
  ];
  return <Facts facts={facts} />;
}

function Version({ step }: { step: Step }) {
  const { version, action, status, actor, at, reason, difference, undoable, undoneBy, eventId } = step;
  return (
    <li>
      <h2>{t(`第 ${version} 版　`, `Version ${version}: `) + actionName(action)}</h2>
      <p class="labels">
        <StatusBadge status={status} />
        {undoneBy && <Badge tone="bad">{t('取消し済み', 'Undone')}</Badge>}
        {actor} <Time at={at} />
      </p>
      {reason && <Words text={reason} />}
      {difference && <Difference {...difference} />}
      {undoable && visitorMay('review') && (
        <Folded title={t('この操作を取り消す', 'Undo this')}>
          <Form action={`/registry/events/${eventId}/undo`} values={{ back: here() }} inline>
            <TextField name="reason" label={fieldName('reason')} required />
            <Button tone="danger">{t('元に戻す', 'Undo')}</Button>
          </Form>
        </Folded>
      )}
    </li>
  );
}

export function HistoryPage({ record, steps }: { record: StaffRecord; steps: Listing<Step> }) {
  return (
    <RecordFrame record={record} title={t('履歴', 'History')}>
      <ol class="timeline">
        {steps.items.map((step) => (
          <Version step={step} />
        ))}
      </ol>
      <Pager next={steps.next} />
    </RecordFrame>
  );
}
