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

/** The cells of a whole row as it stands in a file, unless its quotes are broken. */
export function cellsOfRow(text: string, delimiter: Delimiter): string[] | undefined {
  const cells = splitCells(text.replace(/^\uFEFF|\r?\n$|[^\P{Cc}\t]$/gu, ''), delimiter);
  return Array.isArray(cells) ? cells : undefined;
}

/** What a spreadsheet would run as a formula, and what would look like such a cell once guarded. */
const formula = /^'*[-=+@＝＋－＠]/;

export const guardCell = (cell: string) => (formula.test(cell.trimStart()) ? `'${cell}` : cell);

/** A cell without what guards it from a spreadsheet: an apostrophe before a formula or a zero, or the form `="007"`. */
export function plainCell(guarded: string): string {
  const cell = guarded.trim();
  if (!/^['=]/.test(cell)) return cell;
  if (cell.startsWith("'") && (formula.test(cell) || /^'0\d+$/.test(cell))) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

/** The items of a cell, parted by `|`. Empty ones keep their place, since neighbouring columns count on it. */
export function splitItems(cell: string): string[] {
  if (!/[|｜]/.test(cell)) return cell ? [cell.trim()] : [];
  return cell.split(/(?<!\\)[|｜]/).map((item) => item.replace(/\\([|｜])/g, '$1').trim());
}

export function joinItems(items: (string | undefined)[]): string {
  // A space keeps an item's last backslash from escaping the bar after it.
  return items.some(Boolean)
    ? items.map((item = '') => item.replace(/[|｜]/g, '\\$&').replace(/\\$/, '\\ ')).join('|')
    : '';
}
