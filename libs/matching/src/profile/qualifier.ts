import type { EntityType, NameForm } from '@tenkyo/model';
import { foldWidth, foldWritten, withFigures } from '@tenkyo/names';

/** What a heading adds to a name to tell namesakes apart. */
export interface Qualifier {
  /** The name without a generation that was written into it. */
  name: string;
  /** A person's generation (2代目, III, Jr.) or a meeting's number. */
  ordinal?: number;
  year?: string;
  /** The rest, folded: occupations, places, a work's author. */
  terms: string[];
}

const NUMBER = '[\\d〇一二三四五六七八九十]+';
const GENERATION = new RegExp(
  `第?(${NUMBER}|初)\\s?(?:代目?|世(?!紀))|\\b(Jr|Sr|I{2,3}|IV|VI{1,3}|IX|XI{1,3}V?)\\b\\.?`,
);
/** Within a name only a generation set apart or ending in 代目 is one: 三代 and 八代 are also names. */
const GENERATION_IN_NAME = new RegExp(
  `(?:^(?:${NUMBER}代目|初代\\s)|${NUMBER}代目$|\\d+[代世]$|[\\s,](?:初代|Jr\\.?|Sr\\.?|III?|IV)$)`,
);
const MEETING_NUMBER = new RegExp(`(?:^|[\\s:;,])第?(?!\\d{4})(${NUMBER})(?:回|st|nd|rd|th|e|\\.)?(?=$|[\\s:;,])`);
const MEETING_NUMBER_IN_NAME = new RegExp(`^第${NUMBER}回|,\\s?\\d{1,3}\\.?$`);

const NAMED_ORDINALS = new Map(Object.entries({ 初: 1, Sr: 1, Jr: 2 }));
const ROMAN_NUMERALS = 'I II III IV V VI VII VIII IX X XI XII XIII XIV'.split(' ');

function numberOf(text: string): number {
  const named = NAMED_ORDINALS.get(text) ?? ROMAN_NUMERALS.indexOf(text) + 1;
  if (named > 0) return named;
  const [tens = '', units] = withFigures(text).split('十');
  return units === undefined ? Number(tens) : Number(tens || 1) * 10 + Number(units);
}

const ORDINALS: Partial<Record<EntityType, { inName: RegExp; inQualifier: RegExp }>> = {
  person: { inName: GENERATION_IN_NAME, inQualifier: GENERATION },
  meeting: { inName: MEETING_NUMBER_IN_NAME, inQualifier: MEETING_NUMBER },
};

/** Some files write an occupation into a Western name: `Peter, Klaus, médecin`. */
const OCCUPATION_IN_NAME = /, (?<=,[^,]{1,60}, )\p{Ll}{5}[^,]*$/u;

export function readQualifier(form: NameForm, type: EntityType): Qualifier {
  const patterns = ORDINALS[type];
  const name = foldWidth(form.name);
  const inName = (patterns?.inName.exec(name) ?? (type === 'person' ? OCCUPATION_IN_NAME.exec(name) : null))?.[0] ?? '';
  if (!inName && !form.qualifier) return { name: form.name, terms: [] };

  const text = `${inName} ${foldWidth(form.qualifier ?? '')}`;
  const [ordinalText = '', number, numeral] = patterns?.inQualifier.exec(text) ?? [];
  const ordinal = number ?? numeral;
  const rest = text.replace(ordinalText, ' ').replace(/KOTEN:\s?\d+/, '');
  return {
    name: inName ? name.replace(inName, '') || form.name : form.name,
    ordinal: ordinal === undefined ? undefined : numberOf(ordinal),
    year: /\b\d{4}\b/.exec(rest)?.[0],
    terms: termsOf([rest.replace(/\b\d{4}\b/g, '')]),
  };
}

/** The folded items of lists such as `小説家・詩人` and `Paris, France`. */
export const termsOf = (lists: string[] | undefined) =>
  lists
    ?.flatMap((list) => list.split(/[,;:、，；：・/]|(?<![a-z.])\s/i))
    .map(foldWritten)
    .filter((term) => /[\p{L}\p{N}]/u.test(term)) ?? [];
