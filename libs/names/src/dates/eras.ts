/** The first year (元年) of each era since the Edo period began. Earlier dates are catalogued in Western years. */
// prettier-ignore
const firstYears = new Map(Object.entries({
  慶長: 1596, 元和: 1615, 寛永: 1624, 正保: 1644, 慶安: 1648, 承応: 1652, 明暦: 1655, 万治: 1658, 寛文: 1661,
  延宝: 1673, 天和: 1681, 貞享: 1684, 元禄: 1688, 宝永: 1704, 正徳: 1711, 享保: 1716, 元文: 1736, 寛保: 1741,
  延享: 1744, 寛延: 1748, 宝暦: 1751, 明和: 1764, 安永: 1772, 天明: 1781, 寛政: 1789, 享和: 1801, 文化: 1804,
  文政: 1818, 天保: 1830, 弘化: 1844, 嘉永: 1848, 安政: 1854, 万延: 1860, 文久: 1861, 元治: 1864, 慶応: 1865,
  慶應: 1865, 明治: 1868, 大正: 1912, 昭和: 1926, 平成: 1989, 令和: 2019,
  明: 1868, 大: 1912, 昭: 1926, 平: 1989, 令: 2019, M: 1868, T: 1912, S: 1926, H: 1989, R: 2019,
}));

/** 昭和, the longest era, reached its 64th year. */
const longestEra = 64;
const kanjiDigits = '〇一二三四五六七八九';
const kanjiNumber = /[〇一二三四五六七八九十]+(?=[年月日]|世紀)/g;
const eraYear = new RegExp(
  `(?<![A-Za-z])(${[...firstYears.keys()].join('|')})\\.? ?(元|\\d{1,2})(?!\\d)(?: ?\\(\\d{4}年?\\))?`,
  'g',
);

/** Rewrites kanji digits one by one: 一八六七 becomes 1867, and 二十 becomes 2十. */
export const withFigures = (text: string) =>
  text.replace(/[〇一二三四五六七八九]/g, (digit) => String(kanjiDigits.indexOf(digit)));

function numberOf(kanji: string): string {
  return withFigures(kanji).replace(
    /^(\d?)十(\d?)$/,
    (_, tens: string, units: string) => (tens || '1') + (units || '0'),
  );
}

/** Rewrites era years and kanji numerals in Western figures: 明治十六年 becomes 1883年. */
export function westernYears(text: string): string {
  return text
    .replace(kanjiNumber, numberOf)
    .replace(/(?<=\d{4}年?) ?\(\p{sc=Han}{1,2}(?:元|\d{1,2})年?\)/gu, '')
    .replace(eraYear, (written, era: string, year: string) => {
      const count = year === '元' ? 1 : Number(year);
      const first = firstYears.get(era);
      return first && count >= 1 && count <= longestEra ? String(first + count - 1) : written;
    });
}
