import { unreadable } from '../faults';
import type { Member } from '../input/zip';
import { inMebibytes, limits } from '../limits';
import { readPart, unescapeCell } from './part';

export interface Workbook {
  sheets: { title: string; part: Member }[];
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  countsFrom1904: boolean;
}

const workbookPart = 'xl/workbook.xml';

export const isWorkbook = (members: Member[]) => members.some(({ name }) => name === workbookPart);

/** Japanese Excel keeps what was typed to get each kanji in `rPh`, which is no part of the cell. */
export const isCellText = (name: string, parent?: string) => name === 't' && parent !== 'rPh';

async function sharedStrings(name: string, part: Member | undefined): Promise<string[]> {
  const strings: string[] = [];
  let [current, size] = ['', 0];
  await readPart(name, part, {
    close(element, text, parent) {
      if (isCellText(element, parent)) current += text;
      if (element !== 'si') return;
      strings.push(unescapeCell(current));
      [current, size] = ['', size + 2 * current.length + 16];
      if (size > limits.workbookStringBytes) {
        throw unreadable(
          `${name} holds more than the limit of ${inMebibytes(limits.workbookStringBytes)} of text for a workbook; save it as CSV.`,
        );
      }
    },
  });
  return strings;
}

/** Built-in formats have only a number. These are the dates, with those of East Asian editions. */
const isBuiltInDate = (id: number) => (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

async function numberFormats(name: string, part: Member | undefined): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  await readPart(name, part, {
    open(element, { numFmtId = '0', formatCode = '' }, parent) {
      if (element === 'numFmt') custom.set(numFmtId, formatCode);
      if (element === 'xf' && parent === 'cellXfs')
        formats.push(custom.get(numFmtId) ?? (isBuiltInDate(Number(numFmtId)) ? 'yyyy-mm-dd' : ''));
    },
  });
  return formats;
}

export async function openWorkbook(name: string, members: Member[]): Promise<Workbook> {
  const member = (path: string) => members.find((candidate) => candidate.name === path);
  const targets = new Map<string | undefined, string>();
  await readPart(name, member('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const workbook: Workbook = {
    sheets: [],
    strings: await sharedStrings(name, member('xl/sharedStrings.xml')),
    formats: await numberFormats(name, member('xl/styles.xml')),
    countsFrom1904: false,
  };
  await readPart(name, member(workbookPart), {
    open(element, attributes) {
      if (element === 'workbookPr') workbook.countsFrom1904 = /^(?:1|true)$/.test(attributes.date1904 ?? '');
      if (element !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const relationship = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = member(targets.get(relationship) ?? '');
      if (!part) throw unreadable(`${name} is a damaged workbook: its sheet "${attributes.name ?? ''}" is missing.`);
      workbook.sheets.push({ title: attributes.name ?? '', part });
    },
  });
  return workbook;
}
