import { Refusal } from '@tenkyo/model';
import type { Input } from '../input/input';
import type { Line } from '../input/lines';
import { type Delimiter, delimiters, splitCells } from './cells';
import { type Layout, layoutOf } from './layout';

export interface Header {
  line: Line;
  delimiter: Delimiter;
  cells: string[];
  layout: Layout;
}

/** A workbook may have sheets that are no table of names, so this refusal can be told from others. */
export class NoHeader extends Refusal {
  constructor(message: string) {
    super('invalid', message);
  }
}

/** A title, a date and a few remarks may stand above the header. */
export const mostLinesAbove = 30;

export class HeaderFinder {
  private linesSeen = 0;
  /** The widest row so far, which is the likeliest to have been meant as the header. */
  private likeliest?: { cells: string[]; line: number; fault: string };

  constructor(private readonly input: Input) {}

  try(line: Line): Header | undefined {
    if (!/[^\s,;"]/.test(line.raw)) return undefined;
    const { decoder } = this.input;
    decoder.settle(line.bytes);
    const text = new TextDecoder(decoder.encoding).decode(line.bytes).replace(/[\r\n]+$/, '');
    for (const delimiter of delimiters) {
      const cells = splitCells(text, delimiter);
      if (!Array.isArray(cells)) continue;
      const layout = layoutOf(cells, this.input);
      if (typeof layout !== 'string') return { line, delimiter, cells, layout };
      const named = cells.filter(Boolean);
      if (named.length > (this.likeliest?.cells.length ?? 1))
        this.likeliest = { cells: named, line: line.number, fault: layout };
    }
    if (++this.linesSeen > mostLinesAbove) throw this.refusal();
    return undefined;
  }

  refusal(): NoHeader {
    const { name } = this.input;
    if (!this.likeliest)
      return new NoHeader(
        `${name} is in no known format; give --format, or for a table a header with id and name columns.`,
      );
    const { cells, line, fault } = this.likeliest;
    const shown =
      cells
        .slice(0, 8)
        .join(', ')
        .replace(/\p{Cc}/gu, '')
        .slice(0, 160) + (cells.length > 8 ? ', …' : '');
    return new NoHeader(
      `${name} is read as a table, but its header (line ${line}: ${shown}) ${fault}; map the columns with --columns, or give --format.`,
    );
  }
}
