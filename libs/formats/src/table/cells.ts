export const delimiters = [',', '\t', ';'] as const;
export type Delimiter = (typeof delimiters)[number];

/** The index after the quote that closes a cell, or -1. */
function closingQuote(row: string, from: number): number {
  let at = row.indexOf('"', from);
  while (at >= 0 && row[at + 1] === '"') at = row.indexOf('"', at + 2);
  return at < 0 ? -1 : at + 1;
}

/**
 * A row's cells. `open` means that a quoted cell goes on in the next line, and `stray` that its closing quote
 * is followed by more text. A streaming CSV parser cannot go back to the line after a stray quote; this can.
 */
export function splitCells(row: string, delimiter: Delimiter): string[] | 'open' | 'stray' {
  const cells: string[] = [];
  for (let at = 0; at <= row.length; at++) {
    while (row[at] === ' ') at++;
    const isQuoted = row[at] === '"';
    const closed = isQuoted ? closingQuote(row, at + 1) : at;
    if (closed < 0) return 'open';
    const found = row.indexOf(delimiter, closed);
    const end = found < 0 ? row.length : found;
    const isStray = isQuoted && row.slice(closed, end).trim() !== '';
    // Tab-separated files seldom quote at all, so there a title may simply begin with a quotation.
    if (isStray && (delimiter !== '\t' || /[\t\n]/.test(row.slice(at, closed)))) return 'stray';
    cells.push(isQuoted && !isStray ? row.slice(at + 1, closed - 1).replaceAll('""', '"') : row.slice(at, end));
    at = end;
  }
  return cells;
}

/** A cell without what protects it from a spreadsheet: the apostrophe before `=` or `-`, or the formula `="007"`. */
export const plainCell = (cell: string) =>
  cell
    .trim()
    .replace(/^'(?=[-=+@＝＋－＠]|0\d+$)/, '')
    .replace(/^="(.*)"$/, '$1');

/** The items of a cell, parted by `|`. Empty ones keep their place, since neighbouring columns count on it. */
export const splitItems = (cell: string) =>
  cell ? cell.split(/(?<!\\)[|｜]/).map((item) => item.replace(/\\([|｜])/g, '$1').trim()) : [];

export function joinItems(items: (string | undefined)[]): string {
  // A space keeps an item's last backslash from escaping the bar after it.
  return items.some(Boolean)
    ? items.map((item = '') => item.replace(/[|｜]/g, '\\$&').replace(/\\$/, '\\ ')).join('|')
    : '';
}
