import { remembered } from '../remembered';
import { joined, scriptOf } from '../written/fold';
import { kanaPhonemes } from './kana';

/** How European spelling is heard in Japanese, in the order applied. */
const HEARD_AS: [RegExp, string][] = [
  [/[ts]ion/g, 'sn'],
  [/igh/g, 'i'],
  [/ph/g, 'f'],
  [/wh/g, 'w'],
  [/t?ch(?!r)/g, 't'],
  [/sh|th|c(?=[eiy])/g, 's'],
  [/d?g(?=e$|y|i[ck])|j/g, 'z'],
  [/x/g, 'ks'],
  [/ch?|q/g, 'k'],
  [/(?<=[aiueo])r+(?![aiueoyr])|(?<=[aiueo])re$/g, ''],
  [/ts/g, 't'],
];

/** Consonants that transcription confuses share a letter. Vowels and glides are dropped. */
const CLASSES: Record<string, string> = {
  ...{ k: 'k', g: 'g', s: 's', z: 's', t: 't', d: 'd', n: 'n', m: 'n' },
  ...{ h: 'h', f: 'h', b: 'b', v: 'b', p: 'p', r: 'r', l: 'r' },
};

const heard = (run: string) =>
  scriptOf(run) === 'kana'
    ? kanaPhonemes(run.replace(/デ[ィュ]|ドゥ/g, 'デ'))
    : HEARD_AS.reduce((text, [spelling, sound]) => text.replace(spelling, sound), run);

const consonantsOfWord = remembered((word) =>
  word.replace(/[a-z]+|[ァ-ヺー]+/g, heard).replace(/[a-z]/g, (letter) => CLASSES[letter] ?? ''),
);

/**
 * The consonants that a name in Latin letters shares with its transcription in katakana:
 * Insomniac Games and インソムニアックゲームズ are both `nsnkgns`. It is a hint, too coarse to be a proof.
 */
export const consonantsOf = (words: string[]) => joined(words.map(consonantsOfWord)).replace(/(.)\1+/g, '$1');
