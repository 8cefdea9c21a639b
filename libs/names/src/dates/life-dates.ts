import { isAfterChrist, isBeforeChrist, longestDates, parseDate, spellDate } from './date';
import { westernYears } from './eras';

export interface LifeDates {
  birth?: string;
  death?: string;
}

/** Nearly every heading in a national file has one of these shapes, so they skip the general rules. */
const plainYears = /^([12]\d{3})?-([12]\d{3})?$/;
const unknown = /^(?:|\?+|\.+|X+|不詳|不明|未詳|[生没]年(?:不詳|不明|未詳))$/i;
const born = /^(?:b\.|born|né(?:e)? en|geb\.|\*|生年:?) ?(.+)$|^(.+?) ?(?:生まれ|生れ|生)$/;
const died = /^(?:d\.|died|morte? en|gest\.|†|没年:?) ?(.+)$|^(.+?) ?[没歿卒]$/;

/** Dates that tell namesakes apart without saying when a life began or ended. */
const period =
  /^(?:pub\.?|fl\.?|flourished|active|jin shi|ju ren) ?(?:approximately |ca\. ?)?\d[-\d?. a-zBCAD]*$|^\d\d?(?:st|nd|rd|th)[-/\da-z]* cent(?:ury|\.)?(?: B\.C\.)?$|^(?:紀元前|前)?\d\d?世紀(?:頃|前半|後半|初|末)?$|^\p{sc=Han}{2,4}(?:時代|年間)(?:[前中後初末]期)?$/u;

function evenOut(written: string): string {
  return written
    .normalize('NFKC')
    .replace(/[‐-―−~〜]|(?<=[\d年])ー/g, '-')
    .replace(/ *- */g, '-')
    .replace(/-\.{3,}$/, '-')
    .replace(/^\.{3,}-/, '-')
    .trim();
}

function range(from: string, to: string): LifeDates | undefined {
  // In `384-322 B.C.` the era is written once for both years.
  const sharesEra = isBeforeChrist(to) && !isBeforeChrist(from) && !isAfterChrist(from);
  const birth = parseDate(sharesEra ? from.replace(/\d/, 'BC $&') : from);
  const death = parseDate(to);
  if ((!birth && !unknown.test(from)) || (!death && !unknown.test(to)) || (!birth && !death)) return undefined;
  if (birth && death && parseInt(birth.replaceAll('X', '0')) > parseInt(death.replaceAll('X', '9'))) return undefined;
  return { birth, death };
}

function lifeOf(text: string): LifeDates | undefined {
  for (const { index } of text.matchAll(/(?<!J\.)-|(?<=生),? ?(?=\d)/g)) {
    const life = range(
      text.slice(0, index),
      text
        .slice(index)
        .replace(/^[-, ]/, '')
        .trim(),
    );
    if (life) return life;
  }
  const [, bornAfter, bornBefore] = born.exec(text) ?? [];
  const [, diedAfter, diedBefore] = died.exec(text) ?? [];
  return range(bornAfter ?? bornBefore ?? '', diedAfter ?? diedBefore ?? '');
}

/** Birth and death in EDTF. `pub. 2010`, `元禄時代` and a bare year are dates, but give neither. */
export function parseLifeDates(written: string): LifeDates {
  const plain = plainYears.exec(written);
  if (plain) return { birth: plain[1], death: plain[2] };
  return written.length > longestDates ? {} : (lifeOf(westernYears(evenOut(written))) ?? {});
}

/** For a field that holds only dates of existence, where a date alone is the beginning. */
export function parseLifeOrYear(written: string): LifeDates {
  const life = parseLifeDates(written);
  return (life.birth ?? life.death) ? life : { birth: parseDate(written) };
}

/** The reverse of `parseLifeDates`. */
export function spellLifeDates({ birth, death }: LifeDates): string | undefined {
  return birth || death ? `${birth ? spellDate(birth) : ''}-${death ? spellDate(death) : ''}` : undefined;
}

/** Whether a piece of a heading is its dates rather than part of the name or a qualifier. */
export function isDates(written: string): boolean {
  if (written.length > longestDates || !/[\d０-９年]|時代/.test(written)) return false;
  const { birth, death } = parseLifeDates(written);
  return Boolean(birth ?? death) || period.test(evenOut(written));
}

/** Dates as a heading shows them: `１７６７～１８４８` becomes `1767-1848`, and `昭和4年生` becomes `1929-`. */
export function tidyDates(written: string): string {
  if (plainYears.test(written)) return written;
  const text = evenOut(written);
  const isJapanese = /[生没歿卒年]/.test(text) || westernYears(text) !== text;
  return (isJapanese ? spellLifeDates(parseLifeDates(text)) : undefined) ?? text;
}
