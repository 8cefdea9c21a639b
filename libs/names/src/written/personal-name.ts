import { foldWidth, foldWords } from './fold';

/** What files put between surname and given name, after `foldWidth`. */
const SURNAME_END = /[,、∥‖/]/;

/** A personal name in folded words. Without a surname mark the order is unknown, and `surname` is empty. */
export interface PersonalName {
  surname: string[];
  rest: string[];
}

export function partName(name: string): PersonalName {
  const text = foldWidth(name);
  const end = text.search(SURNAME_END);
  if (end < 0) return { surname: [], rest: foldWords(text) };
  return { surname: foldWords(text.slice(0, end)), rest: foldWords(text.slice(end + 1)) };
}

/** The words as given, then with surname and given name exchanged. An unmarked surname is first or last. */
export function nameOrders({ surname, rest }: PersonalName): string[][] {
  const words = surname.length > 0 ? [...surname, ...rest] : rest;
  if (words.length < 2 || rest.length === 0) return [words];
  if (surname.length > 0) return [words, [...rest, ...surname]];
  const turnedAt = (at: number) => [...words.slice(at), ...words.slice(0, at)];
  return words.length === 2 ? [words, turnedAt(1)] : [words, turnedAt(1), turnedAt(-1)];
}

/**
 * How two lists of forenames agree: `fuller` when one only adds to the other after an equal first name
 * (Wolfgang J., Wolfgang Johannes), `initials` when the first is known by its initial alone (D. H., David Herbert).
 */
export function compareForenames(a: string[], b: string[]): 'fuller' | 'initials' | undefined {
  const [first, other] = [a[0], b[0]];
  if (first === undefined || other === undefined) return undefined;
  const abbreviates = (initial: string, name: string) => initial.length === 1 && name.startsWith(initial);
  const agree = a.every((name, at) => {
    const counterpart = b[at] ?? name;
    return name === counterpart || abbreviates(name, counterpart) || abbreviates(counterpart, name);
  });
  if (!agree) return undefined;
  return first === other && first.length > 1 ? 'fuller' : 'initials';
}
