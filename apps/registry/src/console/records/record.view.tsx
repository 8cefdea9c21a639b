import { listFields } from '@tenkyo/model';
import {
  EvidenceChart,
  Facts,
  factsOf,
  fieldName,
  flagName,
  Folded,
  IdLink,
  percent,
  Section,
  SourceForms,
  statusName,
  t,
  Works,
} from '@tenkyo/ui';
import { Decisions, Reconfirmation, Resubmission } from './decisions';
import { RecordFrame, type StaffRecord, visitorMay } from './record-frame';
import { Thread, type ThreadMessage } from './thread';

export function RecordBody({ record }: { record: StaffRecord }) {
  return (
    <>
      <Facts facts={factsOf(record, listFields)} />
      <Works id={record.id} works={record.works} />
      {record.sources.length > 0 && (
        <Section title={fieldName('sources')}>
          <SourceForms record={record} />
        </Section>
      )}
    </>
  );
}

const ids = (list: string[] = []) =>
  list.map((id) => (
    <>
      {' '}
      <IdLink id={id} />
    </>
  ));

/** What a person should know before relying on a record. */
export function Cautions({ record }: { record: StaffRecord }) {
  const { status, reason, successors, clashesWith, flags, withheld } = record;
  const cautions = [
    (reason ?? successors) && (
      <>
        {statusName(status)}: {reason}
        {ids(successors)}
      </>
    ),
    clashesWith.length > 0 && (
      <>
        {t('同じ標目のレコード：', 'The same heading is held by')}
        {ids(clashesWith)}
      </>
    ),
    withheld.length > 0 &&
      t('本人の申出により、一部を公開していません。', 'Some of this is withheld from the public on request.'),
    ...flags.map(({ kind, participant, localId }) => `${flagName(kind)}: ${participant} ${localId}`),
  ].filter(Boolean);
  return cautions.length > 0 ? (
    <div class="notice">
      {cautions.map((caution) => (
        <p>{caution}</p>
      ))}
    </div>
  ) : null;
}

function MachineLinks({ links }: Pick<StaffRecord, 'links'>) {
  return (
    <Section title={t('自動同定の根拠', 'Why the matcher linked them')}>
      <div>
        {links.map(({ a, b, probability, evidence }) => (
          <Folded
            title={`${[a, b].map((side) => `${side?.participant ?? ''} ${side?.localId ?? ''}`).join(' = ')} (${percent(probability)})`}
          >
            <EvidenceChart evidence={evidence} />
          </Folded>
        ))}
      </div>
    </Section>
  );
}

export function RecordPage({ record, thread }: { record: StaffRecord; thread: ThreadMessage[] }) {
  const reviews = visitorMay('review');
  return (
    <RecordFrame record={record}>
      <Cautions record={record} />
      <div class="columns">
        <div class="stack">
          <RecordBody record={record} />
          {record.links.length > 0 && <MachineLinks links={record.links} />}
          <Thread id={record.id} messages={thread} />
        </div>
        <div class="stack side">
          {reviews && record.status === 'approved' && record.flags.length > 0 && <Reconfirmation id={record.id} />}
          {reviews && <Decisions record={record} />}
          {!reviews && record.status === 'returned' && (
            <Resubmission id={record.id} question={thread.findLast(({ kind }) => kind === 'question')?.text} />
          )}
        </div>
      </div>
    </RecordFrame>
  );
}
