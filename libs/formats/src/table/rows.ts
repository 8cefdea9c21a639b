import { TruncatedFile } from '../faults';
import { isEnded, type Line } from '../input/lines';
import { limits } from '../limits';
import { type Delimiter, splitCells } from './cells';

export interface Row {
  /** Undecoded, with one character for each byte, and with its line ending. */
  raw: string;
  line: number;
  /** As a spreadsheet numbers it. It falls behind `line` where cells hold line breaks. */
  number: number;
  isEnded: boolean;
}

/** A quoted cell with more line breaks than this is taken for a quote that was never closed. */
const mostLinesInRow = 200;

/** Joins lines into rows. A quote that is never closed costs its own line, and the lines after it are read again. */
export class RowJoiner {
  private open: Line[] = [];

  constructor(
    private readonly name: string,
    private readonly delimiter: Delimiter,
    private number: number,
  ) {}

  *push(line: Line): Iterable<Row> {
    this.open.push(line);
    if (this.open.length <= mostLinesInRow && !line.raw.includes('"')) {
      // A line without a quote neither opens a cell nor closes one.
      if (this.open.length === 1) yield this.rowOf(this.open.splice(0));
      return;
    }
    const cells = splitCells(this.open.map(({ raw }) => raw).join('\n'), this.delimiter);
    if (Array.isArray(cells)) yield this.rowOf(this.open.splice(0));
    else if (cells === 'stray' || this.open.length > mostLinesInRow || this.openBytes() > limits.recordBytes)
      yield* this.giveUp();
  }

  *end(): Iterable<Row> {
    const last = this.open.at(-1);
    if (last && !isEnded(last) && this.open.length === 1)
      throw new TruncatedFile(this.name, `inside the quoted cell at line ${last.number}`);
    if (!last) return;
    yield* this.giveUp();
    yield* this.end();
  }

  private openBytes() {
    return this.open.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  private *giveUp(): Iterable<Row> {
    const lines = this.open.splice(0);
    yield this.rowOf(lines.slice(0, 1));
    for (const line of lines.slice(1)) yield* this.push(line);
  }

  private rowOf(lines: Line[]): Row {
    const raw = lines.map(({ bytes }) => bytes.toString('latin1')).join('');
    return { raw, line: lines[0]?.number ?? 0, number: ++this.number, isEnded: lines.every(isEnded) };
  }
}
