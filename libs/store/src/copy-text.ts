import type { Columns, ColumnType } from './sql';

const ESCAPES: Partial<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

const escaped = (text: string) => text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);

function cellOf(type: ColumnType, value: unknown): string {
  if (value === undefined || value === null) return '\\N';
  if (type === 'json') return escaped(JSON.stringify(value));
  if (typeof value === 'string') return escaped(value);
  if (value instanceof Uint8Array) return `\\\\x${Buffer.from(value).toString('hex')}`;
  return Array.isArray(value) ? `{${value.join()}}` : JSON.stringify(value);
}

/** Rows in the text format of PostgreSQL's COPY. */
export function copyText<Row>(rows: readonly Row[], columns: Columns<Row>): string {
  const cells = Object.values(columns);
  return rows.map((row, at) => `${cells.map(([type, value]) => cellOf(type, value(row, at))).join('\t')}\n`).join('');
}
