import { westernYears } from './eras';

const beforeChrist = /B\.? ?C\.?(?: ?E\.?)?|紀元前|^前|v\. ?Chr\.?|av\.? ?J\.?-?C\.?|^v(?=\d)/i;
const afterChrist = /A\.? ?D\.?|n\. ?Chr\.?|apr?\.? ?J\.?-?C\.?|西暦/i;
const approximate = /^(?:approximately|about|approx\.?|circa|ca?\.?|um|vers|約) ?(?=[\dB前])|(?:頃|ごろ|ころ|~)$/i;
const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** The orders in which a day is written. 01/02/1900 is missing on purpose: see `dayOrMonthFirst`. */
const spellings = [
  /^(?<year>\d{1,4})年?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<year>\d{3,4})[-./ ] ?(?<month>\d\d?)(?:[-./ ] ?(?<day>\d\d?))?$/,
  /^(?<year>\d{1,4})年 ?(?<month>\d\d?)月(?: ?(?<day>\d\d?)日)?$/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{3,4})$/,
  /^(?<year>\d{3,4}),? (?<month>[a-z]{3,9})\.?(?: (?<day>\d\d?))?$/i,
  /^(?:(?<day>\d\d?)[ -])?(?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{3,4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{3,4})$/i,
];

interface Day {
  year?: string;
  month?: string;
  day?: string;
}

/** Where day and month could be either way round, only the year is certain. */
function dayOrMonthFirst(text: string): Day | undefined {
  const [, first, second, year] = /^(\d\d?)[-/](\d\d?)[-/](\d{4})$/.exec(text) ?? [];
  if (!year) return undefined;
  if (Number(first) > 12 || Number(first) === Number(second)) return { year, month: second, day: first };
  return Number(second) > 12 ? { year, month: first, day: second } : { year };
}

function dayOf(text: string): Day | undefined {
  for (const spelling of spellings) {
    const day = spelling.exec(text)?.groups;
    if (day) return day;
  }
  return dayOrMonthFirst(text);
}

/** A larger number is no year, but most likely a spreadsheet's count of days. */
const latestYear = 2200;

const pad = (number: number, width: number) => String(number).padStart(width, '0');

function edtfOf({ year, month = '0', day = '0' }: Day, isBeforeChrist: boolean): string | undefined {
  const monthNumber = /\d/.test(month) ? Number(month) : months.indexOf(month.slice(0, 3).toLowerCase()) + 1 || NaN;
  // Any month may have a 30th: days before 1873 are often given in the lunar calendar.
  if (Number(year) === 0 || !(monthNumber <= 12) || Number(day) > 31) return undefined;
  // EDTF has a year 0, which is 1 BC.
  const signed = isBeforeChrist ? 1 - Number(year) : Number(year);
  if (signed > latestYear) return undefined;
  const parts = [(signed < 0 ? '-' : '') + pad(Math.abs(signed), 4)];
  if (monthNumber) parts.push(pad(monthNumber, 2));
  if (monthNumber && Number(day)) parts.push(pad(Number(day), 2));
  return parts.join('-');
}

export const isBeforeChrist = (text: string) => beforeChrist.test(text);
export const isAfterChrist = (text: string) => afterChrist.test(text);

/** The longest real dates, two days with eras and doubts, are half this. */
export const longestDates = 80;

const isEdtf = /^-?(?:\d{4}|\d{3}X|\d\dXX|\dXXX)(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?[?~%]?$/;

/** One date in any spelling that catalogues and spreadsheets use, as EDTF. Undefined where it names no year. */
export function parseDate(written: string): string | undefined {
  if (isEdtf.test(written) && !written.startsWith('0000')) return parseInt(written) > latestYear ? undefined : written;
  if (written.length > longestDates) return undefined;
  let text = westernYears(written.normalize('NFKC'))
    .replace(/[[\]]|[T ]\d\d?:\d\d.*$|生まれ$|生$|[没歿]$/g, '')
    .replace(/[-‐-―−]+/g, '-')
    .replace(/^([12])[,. ](\d{3})$/, '$1$2')
    .trim();
  const vague = /^(\d{2,3})([?.Xxu]{1,2})年?$/.exec(text);
  if (vague?.[1] && vague[1].length + (vague[2]?.length ?? 0) === 4) return vague[1].padEnd(4, 'X');

  const alternative = / (?:or|ou|oder) \d+|(?:または|か)\d+年?/;
  const isUncertain = text.includes('?') || alternative.test(text);
  const isApproximate = approximate.test(text);
  text = text.replace(alternative, '').replace(/\(\?\)|\?/g, '');
  text = text.replace(approximate, '').trim();
  const day = dayOf(text.replace(beforeChrist, '').replace(afterChrist, '').trim());
  const edtf = day && edtfOf(day, isBeforeChrist(text));
  if (!edtf) return undefined;
  if (isApproximate) return edtf + (isUncertain ? '%' : '~');
  return isUncertain ? `${edtf}?` : edtf;
}

/** An EDTF date as a catalogue spells it, so that it can stand on either side of a hyphen: `ca. 1767`, `BC 76`. */
export function spellDate(edtf: string): string {
  const [, year = '', day = '', doubt = ''] = /^(-?[\dX]{4})([-\d]*)([?~%]?)$/.exec(edtf) ?? [];
  if (year.includes('X')) return year.replaceAll('X', '?');
  const spelled = Number(year) > 0 ? String(Number(year)).padStart(day ? 4 : 1, '0') : `BC ${1 - Number(year)}`;
  return `${/[~%]/.test(doubt) ? 'ca. ' : ''}${spelled}${day.replaceAll('-', '.')}${/[?%]/.test(doubt) ? '?' : ''}`;
}
