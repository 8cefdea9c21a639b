import type { LocalRecord } from '@tenkyo/model';
import fc from 'fast-check';
import { described } from './records';

const parts = (text: string) => fc.constantFrom(...text.split(' ').map((entry) => entry.split(':')));

const surnames = parts(
  '佐藤:サトウ 鈴木:スズキ 斉藤:サイトウ 渡辺:ワタナベ 渡部:ワタナベ 伊藤:イトウ 伊東:イトウ 滝沢:タキザワ 浜田:ハマダ ' +
    '桜井:サクライ 広瀬:ヒロセ 国木田:クニキダ 幸田:コウダ 甲田:コウダ 夏目:ナツメ 樋口:ヒグチ 内田:ウチダ 島崎:シマザキ ' +
    '志賀:シガ 有島:アリシマ 菊池:キクチ 菊地:キクチ 横光:ヨコミツ 井伏:イブセ 大岡:オオオカ 安部:アベ 阿部:アベ',
);
const beginnings = parts(
  '健:ケン 賢:ケン 浩:コウ 幸:コウ 正:ショウ 栄:エイ 英:エイ 信:シン 竜:リュウ 俊:シュン 礼:レイ 清:セイ',
);
const endings = parts('一:イチ 二:ジ 治:ジ 三:ゾウ 太郎:タロウ 介:スケ 平:ヘイ 作:サク');

/** What one file knows of an author, if it holds the author at all. */
const entry = fc.option(fc.record({ dated: fc.boolean(), cited: fc.boolean(), slipped: fc.nat(19) }), { freq: 3 });

const author = fc.record({
  name: fc.tuple(surnames, beginnings, endings),
  born: fc.integer({ min: 1890, max: 1990 }),
  entries: fc.tuple(entry, entry, entry),
});

const OLD_GLYPHS: Record<string, string> = {
  斉: '齋',
  辺: '邊',
  沢: '澤',
  浜: '濱',
  桜: '櫻',
  広: '廣',
  栄: '榮',
  竜: '龍',
};

const STYLES: Record<string, (surname: string[], given: string[]) => string> = {
  ndl: (surname, given) => `${surname[0].replace(/./g, (kanji) => OLD_GLYPHS[kanji] ?? kanji)}, ${given[0]}`,
  nii: (surname, given) => `${surname[0]}, ${given[0]}||${surname[1]}, ${given[1]}`,
  trc: (surname, given) => `${surname[0]}${given[0]}||${surname[1]}${given[1]}`,
};

/**
 * Three overlapping files of made-up authors, by participant. Names are few, so namesakes and homophones abound.
 * A record's local id is its author's number.
 */
export function authorFiles(authors: number, seed = 1867): Record<string, LocalRecord[]> {
  const drawn = fc.sample(author, { numRuns: authors, seed, unbiased: true });
  const files = Object.entries(STYLES).map(([code, style], file) => {
    const records = drawn.flatMap(({ name: [surname, beginning, ending], born, entries }, number) => {
      const known = entries[file];
      if (!known) return [];
      const form = style(surname, [beginning[0] + ending[0], beginning[1] + ending[1]]);
      const birth = known.dated ? String(born + Number(known.slipped === 0)) : undefined;
      return {
        ...described(form, { birth, citations: known.cited ? [`作品${number}`] : [] }),
        localId: String(number),
      };
    });
    return [code, records];
  });
  return Object.fromEntries(files);
}
