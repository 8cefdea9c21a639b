import { foldWidth, foldWritten } from '@tenkyo/names';

export interface Title {
  key: string;
  text: string;
}

const LABEL = /^(?:(?:典拠|出典|EDSRC|SRC|His|Her|Their)\s?:\s?)/i;
/** A citation goes on after the title with its author, its imprint or a quotation. */
const TITLE_END = /\s\/|\s?[([]|\s:|,\s?c?\d{4}/;

/** Reference works list namesakes side by side, and anyone may publish a "collected works". */
const TELLS_NOTHING = new RegExp(
  [
    '[辞事]典|人名録|名鑑|年鑑|総覧|名簿|台帳|職員録|紳士録|典拠|ホームページ|ウィキペディア|問い?合|本人',
    '^(?:[全詩句歌選]集|作品集|随筆集?|自伝|works|poems)$',
    'wikipedia|wikidata|viaf|researchmap|whoswho|dictionary|encyclop|lexikon|database|website|homepage|http|^oclc|^lc',
  ].join('|'),
);

/** The titles that a record cites as its author's work. */
export function citedTitles(citations: string[]): Title[] {
  const titles = citations.map((citation) => {
    const unlabelled = foldWidth(citation).replace(LABEL, '');
    const end = unlabelled.search(TITLE_END);
    const text = (end < 0 ? unlabelled : unlabelled.slice(0, end)).trim();
    return { key: foldWritten(text), text };
  });
  return titles.filter(({ key }) => key.length > 1 && !TELLS_NOTHING.test(key));
}
