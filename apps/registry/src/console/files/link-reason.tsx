import { visit } from '@tenkyo/ui';

/** A report gives its reasons in English. These are the ones that leave most names unlinked. */
const wordings: [english: RegExp, japanese: string][] = [
  [/^No record has this name$/, 'この名称のレコードはありません'],
  [/^Only others bear this name: .*/s, '同名のレコードは、いずれも別の実体です'],
  [/^Several records fit, .*/, '該当するレコードが複数あり、決め手がありません'],
  [/^Only the reading agrees$/, 'ヨミだけが一致します'],
  [/^The readings differ$/, 'ヨミが異なります'],
  [/^The record lacks the qualifier$/, 'レコードに同じ付記事項がありません'],
  [/^The record that fits is not approved yet$/, '該当するレコードは審査を終えていません'],
  [/^The national id is withdrawn or unknown$/, 'ID が取り下げられたか、存在しません'],
  [/^The id leads to .*/, 'ID の指すレコードと名称が一つに定まりません'],
  [/^Too many records bear this name$/, '同名のレコードが多すぎます'],
];

export function LinkReason({ reason }: { reason: string }) {
  const wording = visit().language === 'ja' ? wordings.find(([english]) => english.test(reason)) : undefined;
  return wording ? <>{reason.replace(...wording)}</> : <span lang="en">{reason}</span>;
}
