import type { ComponentChildren } from 'preact';
import { t } from '../visit';
import { Empty } from './blocks';

export type Column<Row> = [heading: string, cell: (row: Row) => ComponentChildren, look?: 'number'];

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  /** Its columns mean something only side by side. */
  matrix?: boolean;
}

/** On a phone each row becomes a block of labelled lines. A matrix scrolls, and so must take the keyboard's focus. */
export function Table<Row>({ label, rows, columns, matrix }: TableProps<Row>) {
  if (rows.length === 0) return <Empty>{t('該当するものはありません。', 'There are none.')}</Empty>;
  return (
    <div class="scrolls" role="group" aria-label={label} tabIndex={0}>
      <table class={matrix ? undefined : 'rows'}>
        <thead>
          <tr>
            {columns.map(([heading, , look]) => (
              <th scope="col" class={look}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {columns.map(([heading, cell, look]) => (
                <td class={look} data-label={heading}>
                  <div>{cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
