import { type NationalRecord, withholdableFields } from '@tenkyo/model';
import {
  actionName,
  Button,
  Checkbox,
  fieldName,
  Fieldset,
  Form,
  Section,
  Select,
  t,
  TextField,
  Words,
} from '@tenkyo/ui';
import { recordAddress } from '../onward';
import { Confirmation, PreviewButton } from '../rearrange/confirmation';
import { RecordFrame, type StaffRecord } from '../records/record-frame';

function Choices({ name, legend, texts }: { name: string; legend: string; texts: string[] }) {
  if (texts.length === 0) return null;
  return (
    <Fieldset legend={legend}>
      {[...new Set(texts)].map((text) => (
        <Checkbox name={name} value={text}>
          <Words text={text} />
        </Checkbox>
      ))}
    </Fieldset>
  );
}

function Protection({ record: { id, variants, notes } }: { record: StaffRecord }) {
  const measures = [
    ['suppress', t('非公開にする（取消し可）', 'Withhold from the public (can be undone)')],
    ['erase', t('消去する（取消し不可）', 'Erase (for ever)')],
    ['erase-all', t('レコード全体を消去する（取消し不可）', 'Erase the whole record (for ever)')],
  ] as const;
  return (
    <Form action={`${recordAddress(id)}/privacy`}>
      <Fieldset legend={t('項目全体', 'Whole fields')}>
        <div class="pairs">
          {withholdableFields.map((field) => (
            <Checkbox name="fields" value={field}>
              {fieldName(field)}
            </Checkbox>
          ))}
        </div>
      </Fieldset>
      <Choices name="variants" legend={t('個々の参照形', 'Single variants')} texts={variants.map(({ name }) => name)} />
      <Choices name="notes" legend={t('個々の注記', 'Single notes')} texts={notes.map(({ text }) => text)} />
      <Select name="measure" label={t('対応', 'Measure')} choices={[...measures]} />
      <TextField name="reason" label={fieldName('reason')} required />
      <PreviewButton />
    </Form>
  );
}

/** `outcome` holds the record as the public would see it, if they would see it at all. */
export function PrivacyPage({
  record,
  outcome,
  erases,
}: {
  record: StaffRecord;
  outcome?: NationalRecord[];
  erases?: boolean;
}) {
  const warning = t(
    '消去は履歴と元レコードの写しにも及び、取り消せません。',
    'Erasure reaches the history and the source copies, and cannot be undone.',
  );
  return (
    <RecordFrame record={record} title={t('個人情報', 'Privacy')}>
      {outcome && (
        <Confirmation
          records={outcome}
          act={actionName(erases ? 'erase' : 'suppress')}
          warning={erases ? warning : undefined}
        />
      )}
      <div class="columns">
        <Section title={t('非公開・消去', 'Withhold or erase')}>
          <Protection record={record} />
        </Section>
        <div class="card side">
          <Section title={t('保有情報の開示', 'Disclose what is held')}>
            <Form action={`${recordAddress(record.id)}/disclosure`}>
              <TextField name="reason" label={t('申出の内容', 'The request')} required />
              <Button>{t('JSON で出力する', 'Download as JSON')}</Button>
            </Form>
          </Section>
        </div>
      </div>
    </RecordFrame>
  );
}
