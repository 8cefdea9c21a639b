import { Diagnostic } from '../diagnostic';

export interface Token {
  kind: 'symbol' | 'word' | 'quoted';
  /** With its backslashes, since only the index knows whether `\*` differs from `*`. */
  text: string;
}

const TOKEN = /(==|<>|<=|>=|[()/=<>])|"((?:[^"\\]|\\.)*)"|([^\s()/=<>"]+)|(")/gsu;

export function tokenise(query: string): Token[] {
  return Array.from(query.matchAll(TOKEN), ({ 1: symbol, 2: quoted, 3: word, index }): Token => {
    if (symbol !== undefined) return { kind: 'symbol', text: symbol };
    if (quoted !== undefined) return { kind: 'quoted', text: quoted };
    if (word !== undefined) return { kind: 'word', text: word };
    throw new Diagnostic('quotes', `The quotation mark at ${index + 1} is not closed`);
  });
}
