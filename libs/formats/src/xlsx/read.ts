import { stringify } from 'csv-stringify/sync';
import type { Entry } from '../entry';
import { oversized, unreadable } from '../faults';
import { FileDecoder } from '../input/decoder';
import { checkExpansion } from '../input/expansion';
import { chunkBytes, type Chunks, type Input } from '../input/input';
import type { Member } from '../input/zip';
import { limits } from '../limits';
import type { ReadOptions } from '../options';
import { NoHeader } from '../table/header';
import { readTable } from '../table/read';
import { scanPart, unescapeCell } from './part';
import { isCellText, openWorkbook, type Workbook } from './workbook';

const [mostRows, mostColumns] = [2 ** 20, 2 ** 14];
const dayMilliseconds = 86_400_000;

/** A number as the sheet shows it: with the leading zeros of a format such as `00000000`, or as a date. */
function shownNumber(value: string, format: string, { countsFrom1904 }: Workbook): string {
  const number = Number(value);
  if (!value || !Number.isFinite(number)) return value;
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|\\.|General/gi, '');
  if (/[ydg]/i.test(codes) && number >= 1 && number < 3e6) {
    // Excel counts a 29 February 1900 that never was.
    const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, number < 61 ? 31 : 30);
    const day = new Date(epoch + Math.floor(number) * dayMilliseconds).toISOString().slice(0, 10);
    return /d/i.test(codes) ? day : day.slice(0, /m/i.test(codes) ? 7 : 4);
  }
  return Number.isSafeInteger(number) ? String(number).padStart(/^0+$/.test(codes) ? codes.length : 0, '0') : value;
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters ? Buffer.from(letters).reduce((column, letter) => column * 26 + letter - 64, 0) - 1 : undefined;
}

/** Cells can repeat one long shared string, so a few bytes of a sheet may stand for a great deal of text. */
function csvOf(position: string, cells: string[], unread: number): string {
  if (cells.reduce((size, cell) => size + cell.length, 0) > limits.recordBytes) throw oversized(position);
  checkExpansion(position, chunkBytes, unread);
  return stringify([Array.from(cells)], { quoted_match: /\r/ });
}

/** A sheet as CSV, row for row, so that the one table reader serves both and a rejected row can be kept as text. */
async function* sheetAsCsv(name: string, part: Member, workbook: Workbook): Chunks {
  let [csv, rowCount] = ['', 0];
  let cells: string[] = [];
  let cell = { column: 0, type: '', format: '', value: '' };
  const scan = scanPart(name, part, {
    open(element, { r, t = 'n', s = '0' }) {
      if (element === 'c')
        cell = { column: columnOf(r) ?? cells.length, type: t, format: workbook.formats[Number(s)] ?? '', value: '' };
      if (element !== 'row') return;
      const skipped = Math.max(Math.min(Number(r) || 0, mostRows) - rowCount - 1, 0);
      [csv, rowCount, cells] = [csv + '\n'.repeat(skipped), rowCount + skipped + 1, []];
    },
    close(element, text, parent) {
      if (element === 'v' || isCellText(element, parent)) cell.value += text;
      else if (element === 'row') csv += csvOf(`${name}, row ${rowCount}`, cells, csv.length);
      else if (element === 'c' && cell.column < mostColumns) {
        const { column, type, format, value } = cell;
        if (type === 's') cells[column] = workbook.strings[parseInt(value)] ?? '';
        else cells[column] = type === 'n' ? shownNumber(value, format, workbook) : unescapeCell(value);
      }
    },
  });
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- each step only says that more has been parsed
  for await (const _ of scan) {
    yield Buffer.from(csv);
    csv = '';
  }
}

/** The visible sheets, each as a file of its own. None is read until its chunks are asked for. */
export async function sheetsOf(name: string, members: Member[]): Promise<Input[]> {
  const workbook = await openWorkbook(name, members);
  if (workbook.sheets.length === 0) throw unreadable(`${name} is a workbook with no visible sheet.`);
  return workbook.sheets.map(({ title, part }) => ({
    name: `${name} (sheet ${title})`,
    format: 'xlsx',
    chunks: sheetAsCsv(name, part, workbook),
    decoder: new FileDecoder(name, 'utf-8'),
  }));
}

/** Reads every visible sheet that has a header. The others are covers and remarks. */
export async function* readWorkbook(
  name: string,
  members: Member[],
  options: ReadOptions,
): AsyncIterable<Iterable<Entry>> {
  const sheets = await sheetsOf(name, members);
  const refusals: NoHeader[] = [];
  for (const sheet of sheets) {
    try {
      yield* readTable({ ...options, ...sheet, ...(options.format === 'ids' && { format: 'ids' }) });
    } catch (error) {
      if (!(error instanceof NoHeader)) throw error;
      refusals.push(error);
    }
  }
  if (refusals[0] && refusals.length === sheets.length) throw refusals[0];
}
