import type { Entry } from '../entry';
import { BrokenRecord, TruncatedFile } from '../faults';
import type { Input } from '../input/input';
import { linesOf } from '../input/lines';
import { Groups } from '../record/groups';
import { type Origin, type Place, readEntry, rejection } from '../record/reading';
import { cellsOfRow } from './cells';
import { type Header, HeaderFinder } from './header';
import { idOf, readIds, readNames, Rows } from './mapping';
import { type Row, RowJoiner } from './rows';

/** The rows below a header. A record is whole only at the end of the table, since any row may add to it. */
class Table {
  readonly joiner: RowJoiner;
  readonly groups = new Groups<Row>();
  private readonly origin: Origin;
  private hasShortRows = false;

  constructor(
    private readonly input: Input,
    private readonly header: Header,
  ) {
    this.joiner = new RowJoiner(input.name, header.delimiter, header.line.number);
    // A workbook's rows are kept as CSV.
    this.origin = { ...input, format: header.layout.kind === 'ids' ? 'ids' : 'csv' };
  }

  /** Files each row under its id, and rejects those that cannot be. */
  *add(rows: Iterable<Row>): Iterable<Entry> {
    for (const row of rows) {
      try {
        const cells = this.cellsOf(row);
        const isFiller =
          cells.every((cell) => !cell.trim()) || cells.every((cell, at) => cell === this.header.cells[at]);
        if (!isFiller) this.groups.add(this.checkedId(row, cells), row);
      } catch (error) {
        if (!(error instanceof BrokenRecord)) throw error;
        yield rejection(this.origin, this.placeOf([row]), error.message, error.localId);
      }
    }
  }

  *entries(): Iterable<Entry> {
    const { layout } = this.header;
    for (const group of this.groups) {
      const rows = new Rows(
        layout,
        group.map((row) => this.cellsOf(row)),
      );
      yield readEntry(this.origin, this.placeOf(group), (warn) =>
        layout.kind === 'ids' ? readIds(rows) : readNames(rows, warn),
      );
    }
  }

  private cellsOf(row: Row): string[] {
    const text = this.input.decoder.decode(Buffer.from(row.raw, 'latin1'));
    const cells = cellsOfRow(text, this.header.delimiter);
    if (!cells) throw new BrokenRecord('a quoted cell is not closed; a quote inside a cell is written twice');
    return cells;
  }

  private checkedId(row: Row, cells: string[]): string {
    const { layout } = this.header;
    const isShort = cells.length < layout.width;
    // Some programs leave out empty cells at the end of a row, but then other rows are short too.
    if (isShort && !row.isEnded && !this.hasShortRows)
      throw new TruncatedFile(this.input.name, `inside the row at line ${row.line}`);
    this.hasShortRows ||= isShort;
    const id = idOf(new Rows(layout, [cells]));
    if (!id) throw new BrokenRecord('it has no id');
    if (cells.slice(layout.width).some((cell) => cell.trim())) {
      throw new BrokenRecord(
        `it has ${cells.length} cells under a header of ${layout.width}; quote any cell that holds the separator`,
        id,
      );
    }
    return id;
  }

  private placeOf(rows: Row[]): Place {
    const { name, format } = this.input;
    const first = format === 'xlsx' ? `row ${rows[0]?.number ?? 0}` : `line ${rows[0]?.line ?? 0}`;
    const position = `${name}, ${first}${rows.length > 1 ? ` and ${rows.length - 1} more` : ''}`;
    const body = Buffer.from(rows.map(({ raw, isEnded }) => (isEnded ? raw : `${raw}\n`)).join(''), 'latin1');
    return { position, original: Buffer.concat([this.header.line.bytes, body]) };
  }
}

/** Reads CSV, TSV or a table of ids, whichever separator its header shows. */
export async function* readTable(input: Input): AsyncIterable<Iterable<Entry>> {
  const finder = new HeaderFinder(input);
  let table: Table | undefined;
  try {
    for await (const lines of linesOf(input)) {
      const rows = lines.flatMap((line) => {
        if (table) return [...table.joiner.push(line)];
        const header = finder.try(line);
        table = header && new Table(input, header);
        return [];
      });
      if (table) yield [...table.add(rows)];
    }
    if (!table) throw finder.refusal();
    yield [...table.add(table.joiner.end())];
    yield table.entries();
  } catch (error) {
    if (table && error instanceof TruncatedFile) yield table.entries();
    throw error;
  } finally {
    table?.groups.close();
  }
}
