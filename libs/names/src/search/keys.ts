import { partLegalForm } from '../bodies/legal-forms';
import { loosen, soundOf } from '../sound/sound';
import { foldWords, foldWritten, scriptOf } from '../written/fold';
import { nameOrders, partName } from '../written/personal-name';

export interface SearchableForm {
  name: string;
  reading?: string;
  roman?: string;
  otherReading?: string;
}

// Written keys are in lower case. Sound keys are in upper case and loose ones begin with `~`, so no two kinds meet.
export const soundKey = (words: string[]) => soundOf(words)?.toUpperCase();

function looseKey(words: string[]): string | undefined {
  const sound = soundOf(words);
  return sound && `~${loosen(sound)}`;
}

const isKana = (words: string[]) => scriptOf(words.join('')) === 'kana';
const distinct = (keys: (string | undefined)[]) => [...new Set(keys)].filter((key): key is string => Boolean(key));
const withAndWithoutLegalForm = (text: string) => [foldWords(text), foldWords(partLegalForm(text).name)];

/** The keys under which a form is found. Any spelling of it shares one with `queryKeys`. */
export function searchKeys(form: SearchableForm, kind: 'person' | 'other'): string[] {
  const arrange = (text = '') => (kind === 'person' ? nameOrders(partName(text)) : withAndWithoutLegalForm(text));
  const names = arrange(form.name);
  const readings = [form.reading, form.roman].flatMap(arrange);
  return distinct([
    foldWritten(form.name),
    ...[...names, ...arrange(form.otherReading)].map((words) => words.join('')),
    ...names.map(soundKey),
    ...readings.map((words) => soundKey(words) ?? words.join('')),
    // Only a name written in kana may be a foreign one, which every publisher spells in its own way.
    ...names.filter(isKana).map(looseKey),
  ]);
}

/** Other ways to understand typed romaji. */
const RETYPINGS: [RegExp, string][] = [
  [/nn(?=[iy])/g, 'n'], // ン on a keyboard: Junnichirou
  [/oh(?=[iue])/g, 'o'], // a long o before a vowel: Ohishi
];

/** Romaji that stops within a syllable: `natsume sos` goes on with an s, `hat` perhaps with ッ, `nam` with ン. */
function unfinishedKeys(words: string[]): (string | undefined)[] {
  const last = words.at(-1)?.replace(/c$/, 'ch') ?? '';
  if (!/[b-df-hj-mp-tv-z]$|ny$/.test(last)) return [];
  const finished = (ending: string) => soundKey([...words.slice(0, -1), last + ending]);
  const doubled = /[aiueo][kstpm]$/.test(last) ? finished(`${last.slice(-1)}a`) : undefined;
  return [finished('a')?.replace(/J?A$/, ''), doubled?.slice(0, -2)];
}

/** The keys to look a query up by. The start of a name gives a prefix of one of its `searchKeys`. */
export function queryKeys(query: string): string[] {
  const spellings = [...nameOrders(partName(query)), foldWords(partLegalForm(query).name)];
  const typed = foldWords(query);
  const retyped = RETYPINGS.map(([from, to]) => typed.map((word) => word.replace(from, to)));
  return distinct([
    foldWritten(query),
    ...spellings.map((words) => words.join('')),
    ...[...spellings, ...retyped].map(soundKey),
    ...[typed, ...retyped].filter((words) => !soundKey(words)).flatMap(unfinishedKeys),
    ...spellings.filter(isKana).map(looseKey),
  ]);
}
