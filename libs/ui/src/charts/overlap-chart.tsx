import { type Column, Table } from '../layout/table';
import { count } from '../messages/figures';
import { t } from '../visit';

export interface Overlap {
  a: string;
  b: string;
  records: number;
}

/** A matrix whose cells are filled by the share of the row's records that the column's participant holds too. */
export function OverlapChart({ overlaps }: { overlaps: Overlap[] }) {
  const codes = [...new Set(overlaps.map(({ a }) => a))];
  const shared = new Map(overlaps.map(({ a, b, records }) => [`${a} ${b}`, records]));
  const between = (a: string, b: string) => shared.get(`${a} ${b}`) ?? 0;
  const cell = (a: string, b: string) => (
    <span class="share">
      {count(between(a, b))}
      <svg aria-hidden="true">
        <rect width={`${Math.round((100 * between(a, b)) / between(a, a))}%`} height="100%" />
      </svg>
    </span>
  );
  const columns = codes.map((b): Column<string> => [b, (a) => cell(a, b), 'number']);
  return (
    <Table
      label={t('重なり', 'Overlap')}
      rows={codes}
      columns={[[t('機関', 'File'), (a) => <b>{a}</b>], ...columns]}
      matrix
    />
  );
}
