import { isUtf8 } from 'node:buffer';

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

const levelTwoRows = Array.from({ length: 37 * 94 }, (_, cell) => [0xd0 + Math.floor(cell / 94), 0xa1 + (cell % 94)]);
const rareKanji = new Set(new TextDecoder('euc-jp').decode(Uint8Array.from(levelTwoRows.flat())));

/**
 * What a wrong decoding leaves behind: undecodable bytes, private characters, half-width punctuation,
 * half-width kana against kanji, a voicing mark on a kana that takes none, and a lone character in a Latin word.
 */
const oddities =
  /[\uFFFD\p{Co}｡｢｣､]|[ｦ-ﾟ]\p{sc=Han}[ｦ-ﾟ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｯ]|(?<=[A-Za-z])\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}(?=[a-z])/gu;

/** From 0 for ordinary Japanese to 1 or more for nonsense. */
function oddness(sample: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  const characters = text.match(/\P{ASCII}/gu) ?? [];
  const rare = characters.filter((character) => rareKanji.has(character)).length;
  return (2 * count(text, oddities) + rare / 2) / Math.max(characters.length, 1);
}

/** Legacy text almost never forms UTF-8 sequences, so a file that mostly does is UTF-8 with some damage. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  if (isUtf8(sample)) return true;
  const text = new TextDecoder().decode(sample, { stream: true });
  const damaged = count(text, /\uFFFD+/g);
  return count(text, /[\u0800-\uFFFC]/g) + count(text, /[\u00C0-\u017F]/g) >= 2 * damaged;
}

const mostOddness = 0.4;
const clearLead = 0.1;

/** The encodings that a sample could be in. More or fewer than one means that a person must say. */
export function likelyEncodings(sample: Uint8Array): string[] {
  if (isMostlyUtf8(sample)) return ['utf-8'];
  const scored = ['shift_jis', 'euc-jp'].map((encoding) => ({ encoding, score: oddness(sample, encoding) }));
  const best = Math.min(...scored.map(({ score }) => score));
  const likely = scored
    .filter(({ score }) => score <= mostOddness && score < best + clearLead)
    .map(({ encoding }) => encoding);
  return likely.includes('euc-jp')
    ? [...likely, ...['gbk', 'euc-kr'].filter((rival) => readsBetter(sample, rival))]
    : likely;
}

/** Characters that are common in the names of people and bodies in Japan, China and Korea. */
const commonInNames =
  /[田藤山野川木村井本中小大原松佐高石島林森子郎太一三夫雄美正治日国東京学会社市王李张刘陈김이박최정]/g;

/** Chinese and Korean files are also valid EUC-JP, and read as kanji taken at random. */
function readsBetter(sample: Uint8Array, rival: string): boolean {
  const common = (encoding: string) => count(new TextDecoder(encoding).decode(sample), commonInNames);
  return common(rival) > 2 * common('euc-jp') + 1;
}

/** The encoding that a file states or shows in its first bytes. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 400);
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (start.startsWith('\xFF\xFE\0\0') || start.startsWith('\0\0\xFE\xFF')) return 'utf-32';
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  const zeros = [0, 1].map((side) => head.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === side).length);
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) > start.length / 8 && Math.min(even, odd) < Math.max(even, odd) / 4) {
    return odd > even ? 'utf-16le' : 'utf-16be';
  }
  return undefined;
}

export const hasJisEscape = (bytes: Buffer) => bytes.includes('\x1B$B') || bytes.includes('\x1B$@');

/** An XML declaration is believed unless the bytes are plainly UTF-8: editors re-save a file and leave it standing. */
export function declaredEncoding(head: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1];
  if (!declared || /^utf/i.test(declared)) return undefined;
  return head.some((byte) => byte > 0x7f) && isMostlyUtf8(head) ? undefined : declared;
}
