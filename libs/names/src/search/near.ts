import { soundOf } from '../sound/sound';
import { foldWords, scriptOf } from '../written/fold';
import { soundKey } from './keys';
import { TURN } from './parts';

/** One guess at where a query is right: the key sought begins with `start`, and goes on almost as `rest` does. */
export interface NearProbe {
  start: string;
  rest: string[];
  /** How many neighbouring characters may be wrong. One kana is two letters of a sound key. */
  slack: number;
}

/** With fewer characters than `shortest`, one wrong one leaves too little of a name. */
const LETTERS = { shortest: 6, start: 3, slack: 2 };
const CHARACTERS = { shortest: 3, start: 2, slack: 1 };
const LONGEST = 40;

/** A slip may leave romaji that cannot be sounded (`Soxeki`). Any stand-in that can is still near the name. */
function mended(words: string[]): string[] {
  const at = words.findIndex((word) => !soundOf([word]));
  const word = words[at];
  if (word === undefined) return words;
  if (scriptOf(word) !== 'latin' || !words.every((other, index) => index === at || soundOf([other]))) return [];
  for (const standIn of ['a', 'k']) {
    for (let letter = word.length - 1; letter >= 0; letter--) {
      const guess = word.slice(0, letter) + standIn + word.slice(letter + 1);
      if (soundOf([guess])) return words.with(at, guess);
    }
  }
  return [];
}

/**
 * Wherever a key is cut in two, one side is free of the slip. If that is the second side, it begins the name in its
 * other order or one of its `partKeys`. In letters those begin with a word, so a query in words says where to cut.
 */
function probesOf(words: string[], keyOf: (words: string[]) => string): NearProbe[] {
  const key = keyOf(words);
  const characters = Array.from(key);
  const inLetters = /^[a-z\d]+$/i.test(key);
  const { shortest, start, slack } = inLetters ? LETTERS : CHARACTERS;
  if (characters.length < shortest) return [];
  const leastStart = Math.min(start, characters.length - 2);
  const wordTails = words.slice(1).map((_, index) => keyOf(words.slice(index + 1)).length);
  const mayBegin = ({ length }: string[]) =>
    length >= start && (!inLetters || wordTails.length === 0 || wordTails.includes(length));
  return characters.slice(1).flatMap((_, index) => {
    const [head, tail] = [characters.slice(0, index + 1), characters.slice(index + 1)];
    return [
      ...(head.length >= leastStart ? [{ start: head.join(''), rest: tail, slack }] : []),
      ...(mayBegin(tail) ? [{ start: tail.join(''), rest: head, slack }] : []),
    ];
  });
}

/** Where to look for a name that was typed whole, with one character wrong, missing or added. */
export function nearProbes(query: string): NearProbe[] {
  const words = foldWords(query);
  if (words.join('').length > LONGEST) return [];
  return [...probesOf(words, (some) => some.join('')), ...probesOf(mended(words), (some) => soundKey(some) ?? '')];
}

/** How far a key that begins as the probe does is from it, unless it is too far. The least is the likeliest slip. */
export function distanceFrom({ start, rest, slack }: NearProbe, key: string): number | undefined {
  const found = Array.from(key.slice(start.length).replace(TURN, ''));
  const shorter = Math.min(rest.length, found.length);
  let [before, after] = [0, 0];
  while (before < shorter && rest[before] === found[before]) before++;
  while (before + after < shorter && rest.at(-1 - after) === found.at(-1 - after)) after++;
  const wrong = Math.max(rest.length, found.length) - before - after;
  return wrong <= slack ? wrong : undefined;
}
