import { listFields, type NationalRecord } from '@tenkyo/model';
import { Button, Facts, factsOf, Form, FORM_TOKEN, Labels, Name, Section, SourceForms, t, visit } from '@tenkyo/ui';

/** The outcome of a dry run, and a form that repeats exactly the request that gave it, this time for real. */
export function Confirmation({ records, act, warning }: { records: NationalRecord[]; act: string; warning?: string }) {
  const { posted } = visit();
  if (!posted) return null;
  return (
    <Section title={t('実行した場合', 'What would happen')}>
      <div class="pairs">
        {records.map((record) => (
          <div class="card stack">
            <Labels record={record} />
            <p class="name">
              <Name form={record.heading} />
            </p>
            <Facts facts={factsOf(record, listFields)} />
            <SourceForms record={record} />
          </div>
        ))}
      </div>
      {warning && <p class="notice refused">{warning}</p>}
      <Form action={posted.path}>
        {posted.entered.except('dryRun', FORM_TOKEN).map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        <Button tone={warning ? 'danger' : 'primary'}>{t(`${act}を実行する`, `${act} now`)}</Button>
      </Form>
    </Section>
  );
}

export const PreviewButton = () => <Button name="dryRun">{t('結果を確認', 'Preview')}</Button>;
