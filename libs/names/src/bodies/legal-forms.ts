import { foldWidth } from '../written/fold';

/** Each legal form with its abbreviations and readings. ㈱ and its kind are `(株)` once width is folded. */
const JAPANESE_FORMS: Record<string, string[]> = {
  株式会社: ['株式會社', '(株)', 'カブシキガイシャ', 'カブシキカイシャ', 'kabushikigaisha', 'kabushikikaisha'],
  有限会社: ['有限會社', '(有)', 'ユウゲンガイシャ', 'ユウゲンカイシャ', 'yugengaisha', 'yugenkaisha'],
  合同会社: ['(同)', 'ゴウドウガイシャ'],
  合資会社: ['合資會社', '(資)', 'ゴウシガイシャ'],
  合名会社: ['合名會社', '(名)', 'ゴウメイガイシャ'],
  相互会社: ['(相)', 'ソウゴガイシャ'],
  財団法人: ['一般財団法人', '公益財団法人', '(財)', '(一財)', '(公財)', 'ザイダンホウジン'],
  社団法人: ['一般社団法人', '公益社団法人', '(社)', '(一社)', '(公社)', 'シャダンホウジン'],
  独立行政法人: ['地方独立行政法人', '国立研究開発法人', '(独)', 'ドクリツギョウセイホウジン'],
  国立大学法人: ['公立大学法人', '大学共同利用機関法人'],
  特定非営利活動法人: ['NPO法人', '(特非)'],
  学校法人: ['(学)', 'ガッコウホウジン'],
  医療法人: ['医療法人社団', '医療法人財団', '(医)'],
  社会福祉法人: ['(福)'],
  宗教法人: ['(宗)'],
};

/** Forms that follow the name as a word of their own. */
const TRAILING_FORMS = [
  ...['Inc', 'Incorporated', 'Corp', 'Corporation', 'Co', 'Ltd', 'Limited', 'LLC', 'PLC', 'Pty', 'K.K', 'GmbH'],
  ...['AG', 'e.V', 'S.A', 'S.A.S', 'SARL', 'S.p.A', 'S.r.l', 'B.V', 'N.V', 'AB', 'Oy', 'インク', 'リミテッド'],
];

const formBySpelling = new Map(
  Object.entries(JAPANESE_FORMS).flatMap(([form, others]) =>
    [form, ...others].map((spelling) => [spelling.toLowerCase(), form] as const),
  ),
);

/** Readings are spaced in many ways (カブシキ ガイシャ), and the longest spelling must win. */
const spellings = [...formBySpelling.keys()]
  .sort((a, b) => b.length - a.length)
  .map((spelling) => Array.from(spelling, (character) => character.replace(/[()]/, '\\$&')).join(' ?'));

const JAPANESE = new RegExp(spellings.join('|'), 'i');
const TRAILING = new RegExp(`(?:[ ,・]{1,3}(?:${TRAILING_FORMS.join('|').replaceAll('.', '\\.?')})\\.?){1,3}$`, 'i');

export interface BodyName {
  /** The name without its legal form. */
  name: string;
  /** The Japanese legal form, spelled out. 株式会社山田 and 有限会社山田 may well be two companies. */
  legalForm?: string;
}

export function partLegalForm(fullName: string): BodyName {
  const text = foldWidth(fullName);
  const spelling = JAPANESE.exec(text)?.[0] ?? '';
  const name = (spelling ? text.replace(spelling, ' ') : text).replace(TRAILING, '').trim();
  if (!name) return { name: text };
  return { name, legalForm: formBySpelling.get(spelling.replaceAll(' ', '').toLowerCase()) };
}
