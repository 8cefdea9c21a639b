import { binaryArray, type ElementTypeName } from './binary-array';

/** `pg` would quote and escape each number of a long list. */
const parameterOf = (value: unknown) =>
  Array.isArray(value) && value.every(Number.isInteger) ? `{${value.join()}}` : value;

/** A piece of SQL with its parameters. Values never become part of the text. */
export class Fragment {
  constructor(
    private readonly strings: readonly string[],
    private readonly values: readonly unknown[] = [],
  ) {}

  /** The text with numbered placeholders, appending the values to `parameters`. */
  render(parameters: unknown[]): string {
    return this.strings.reduce((text, string, index) => {
      const value = this.values[index - 1];
      return (
        text +
        (value instanceof Fragment ? value.render(parameters) : `$${parameters.push(parameterOf(value))}`) +
        string
      );
    });
  }
}

export const sql = (strings: TemplateStringsArray, ...values: unknown[]) => new Fragment(strings, values);

/** An optional condition, which holds when there is no value to test. */
export const when = <Value>(value: Value | undefined, condition: (value: Value) => Fragment) =>
  value === undefined ? sql`true` : condition(value);

/**
 * `ANY` of a long list, which the planner is not shown. It would weigh each element, at more than the cost of the
 * statement, and may then scan a whole index for them.
 */
export const anyOf = (ids: number[]) => sql`ANY((SELECT ${ids}::int[])::int[])`;

type ColumnType = ElementTypeName | 'int[]';
type Columns<Row> = Record<string, [ColumnType, (row: Row) => unknown]>;

const sentAs = (type: ColumnType) => (type === 'int[]' ? 'text' : type);

function encode(type: ColumnType, value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (type === 'json') return JSON.stringify(value);
  return type === 'int[]' && Array.isArray(value) ? `{${value.join()}}` : value;
}

/**
 * Rows as a subquery, sent as one array a column. Every bulk read and write goes through this, so a batch of any size
 * is one statement. `unnest` would flatten a column of arrays, so those travel as text.
 */
export function table<Row>(rows: readonly Row[], columns: Columns<Row>): Fragment {
  const entries = Object.entries(columns);
  const selected = entries.map(([name, [type]]) => `${name}::${type}`).join(', ');
  const casts = entries.map(([, [type]]) => `::${sentAs(type)}[]`);
  const strings = casts.map((cast, index) =>
    index < casts.length - 1 ? `${cast}, ` : `${cast}) AS given (${Object.keys(columns).join(', ')}))`,
  );
  const values = entries.map(([, [type, value]]) =>
    binaryArray(
      sentAs(type),
      rows.map((row) => encode(type, value(row))),
    ),
  );
  return new Fragment([`(SELECT ${selected} FROM unnest(`, ...strings], values);
}
