import type { ReadOptions } from '../options';
import { isKnownScheme, schemeNamed } from '../record/identifiers';
import { type Field, fieldNamed, fields, headerKey } from './fields';

/** What a table's columns hold. */
export interface Layout {
  kind: 'names' | 'ids';
  columns: Partial<Record<Field, number[]>>;
  /** Columns of another file's ids. */
  schemes: { scheme: string; column: number }[];
  width: number;
}

/** `TRC ID` and `trc_id` both head a column of TRC's ids. */
const schemeOf = (header: string) =>
  schemeNamed(
    header
      .normalize('NFKC')
      .trim()
      .replace(/(?<=.)(?:[\s_-]+id|(?<!orc)id|番号)$/i, ''),
  );

function mappedColumns(headers: string[], { columns: mapping = {} }: ReadOptions) {
  const keys = headers.map(headerKey);
  const columns: Layout['columns'] = {};
  const missing: string[] = [];
  for (const field of fields) {
    for (const header of mapping[field] ?? []) {
      const column = keys.indexOf(headerKey(header));
      if (column < 0) missing.push(header);
      else (columns[field] ??= []).push(column);
    }
  }
  return { columns, missing };
}

/** A mapping is followed first. Known headers then fill the fields and columns that it leaves alone. */
function namesLayout(headers: string[], options: ReadOptions): Layout | string {
  const { columns: mapped, missing } = mappedColumns(headers, options);
  if (missing.length > 0) return `lacks the mapped column ${missing.map((header) => `"${header}"`).join(', ')}`;
  const taken = new Set(Object.values(mapped).flat());
  const known: Layout['columns'] = {};
  const schemes: Layout['schemes'] = [];
  headers.forEach((header, column) => {
    const field = fieldNamed(header);
    if (taken.has(column)) return;
    if (field) (known[field] ??= []).push(column);
    else if (isKnownScheme(schemeOf(header))) schemes.push({ scheme: schemeOf(header), column });
  });
  const columns = { ...known, ...mapped };
  if (!columns.id) return 'has no id column';
  if (!columns.name && !columns.surname) return 'has no name column';
  return { kind: 'names', columns, schemes, width: headers.length };
}

/** Without `--format ids`, only a table of nothing but `id` and well-known files' ids is taken for one. */
function idsLayout(headers: string[], { format, participant, columns }: ReadOptions): Layout | string {
  const ownHeaders = [...(columns?.id ?? []), participant ?? ''].map(schemeOf).filter(Boolean);
  const named = headers.findIndex((header) => fieldNamed(header) === 'id');
  const coded = headers.findIndex((header) => ownHeaders.includes(schemeOf(header)));
  const own = named >= 0 ? named : coded >= 0 || format !== 'ids' ? coded : headers.findIndex(Boolean);
  const others = headers.flatMap((header, column) =>
    header && column !== own ? [{ scheme: schemeOf(header), column }] : [],
  );
  const isScheme = (scheme: string) =>
    format === 'ids' ? /^[a-z][a-z\d_-]*$/.test(scheme) && !fieldNamed(scheme) : isKnownScheme(scheme);
  const schemes = others.filter(({ scheme }) => isScheme(scheme));
  if (own < 0 || schemes.length === 0 || (format !== 'ids' && schemes.length < others.length)) {
    return 'is not an id column and another participant\'s code, such as "id,trc"';
  }
  return { kind: 'ids', columns: { id: [own] }, schemes, width: headers.length };
}

/** The layout that a row gives if it is the header, or else why it is not. */
export function layoutOf(cells: string[], options: ReadOptions): Layout | string {
  const headers = cells.map((cell) => cell.trim());
  const ids = idsLayout(headers, options);
  if (options.format === 'ids') return ids;
  const names = namesLayout(headers, options);
  return typeof names === 'string' && typeof ids !== 'string' ? ids : names;
}
