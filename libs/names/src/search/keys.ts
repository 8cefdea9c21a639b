import { partLegalForm } from '../bodies/legal-forms';
import { loosen, soundOf } from '../sound/sound';
import { foldWords, foldWritten, joined, scriptOf } from '../written/fold';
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

const isKana = (words: string[]) => scriptOf(joined(words)) === 'kana';
const distinct = (keys: (string | undefined)[]) => [...new Set(keys)].filter((key): key is string => Boolean(key));

function withAndWithoutLegalForm(text: string): string[][] {
  const bare = partLegalForm(text).name;
  return bare === text ? [foldWords(text)] : [foldWords(text), foldWords(bare)];
}

const inEitherOrder = (text: string) => nameOrders(partName(text));

/** The keys under which a form is found. Any spelling of it shares one with `queryKeys`. */
export function searchKeys({ name, reading, roman, otherReading }: SearchableForm, kind: 'person' | 'other'): string[] {
  const arrange = kind === 'person' ? inEitherOrder : withAndWithoutLegalForm;
  const keys: string[] = [];
  const add = (key: string | undefined) => key && !keys.includes(key) && keys.push(key);
  const names = arrange(name);
  add(foldWritten(name));
  for (const words of names) add(joined(words));
  if (otherReading) for (const words of arrange(otherReading)) add(joined(words));
  for (const words of names) add(soundKey(words));
  for (const text of [reading, roman])
    if (text) for (const words of arrange(text)) add(soundKey(words) ?? joined(words));
  // Only a name written in kana may be a foreign one, which every publisher spells in its own way.
  for (const words of names) if (isKana(words)) add(looseKey(words));
  return keys;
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
  const spellings = [...inEitherOrder(query), foldWords(partLegalForm(query).name)];
  const typed = foldWords(query);
  const retyped = RETYPINGS.map(([from, to]) => typed.map((word) => word.replace(from, to)));
  return distinct([
    foldWritten(query),
    ...spellings.map(joined),
    ...[...spellings, ...retyped].map(soundKey),
    ...[typed, ...retyped].filter((words) => !soundKey(words)).flatMap(unfinishedKeys),
    ...spellings.filter(isKana).map(looseKey),
  ]);
}
