import { Select, t } from '@tenkyo/ui';

const encodings = ['UTF-8', 'Shift_JIS', 'EUC-JP', 'GB18030', 'Big5', 'EUC-KR', 'Windows-1252'];

/** What settles a file whose encoding cannot be told from its bytes. */
export function EncodingSelect() {
  return (
    <div class="inline">
      <Select
        name="encoding"
        label={t('文字コード', 'Encoding')}
        any={t('自動判別', 'Detect')}
        choices={encodings.map((name) => [name.toLowerCase(), name])}
      />
    </div>
  );
}
