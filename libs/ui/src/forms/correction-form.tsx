import { t } from '../visit';
import { TextArea, TextField } from './fields';
import { Button, Form } from './form';

export function CorrectionForm({ id }: { id: string }) {
  return (
    <Form action="/registry/corrections" values={{ id }}>
      <TextArea
        name="message"
        label={t('誤りの内容と根拠', 'What is wrong, and how one can tell')}
        hint={t(
          'ご本人からの開示・非公開のご依頼も受け付けます。',
          'If this record is about you, you may ask what is held or have a date withheld.',
        )}
        rows={4}
        required
      />
      <TextField
        name="contact"
        label={t('連絡先', 'How to reach you')}
        hint={t('任意。審査担当者だけが見ます。', 'Optional. Only reviewers see it.')}
        autocomplete="email"
      />
      <Button tone="primary">{t('送信する', 'Send')}</Button>
    </Form>
  );
}
