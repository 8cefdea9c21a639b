import type { Entry } from './entry';
import { unreadable } from './faults';
import { detectContainer } from './input/detect-format';
import { gunzip } from './input/gzip';
import { chunkBytes, type Chunks, peek, type Reader } from './input/input';
import { openInput } from './input/open';
import { type Member, withZip } from './input/zip';
import { readJsonLines } from './jsonl/jsonl';
import { limits } from './limits';
import { readIso2709, readMarcXml, readTagged } from './marc-authority/readers';
import { readNacsis } from './nacsis/read';
import type { InputFormat, ReadOptions } from './options';
import { readRdfXml, readTurtle } from './rdf/read';
import { readTable } from './table/read';
import { readWorkbook } from './xlsx/read';
import { isWorkbook } from './xlsx/workbook';

type Runs = AsyncIterable<Iterable<Entry>>;

const readers: Record<InputFormat, Reader> = {
  jsonl: readJsonLines,
  marcxml: readMarcXml,
  marc21: readIso2709,
  unimarc: readIso2709,
  tagged: readTagged,
  nacsis: readNacsis,
  csv: readTable,
  tsv: readTable,
  // A workbook is known by its container, so what comes here is a table that was saved as text instead.
  xlsx: readTable,
  ids: readTable,
  turtle: readTurtle,
  rdfxml: readRdfXml,
};

/** Folders, what macOS and Windows leave in them, and the papers that accompany a delivery. */
const notData = /\/$|(?:^|\/)(?:__MACOSX\/|\.|Thumbs\.db$|desktop\.ini$|readme|licen[cs]e)|\.(?:pdf|md|docx?|html?)$/i;

async function* readArchive(name: string, members: Member[], options: ReadOptions, depth: number): Runs {
  if (isWorkbook(members)) {
    yield* readWorkbook(name, members, options);
    return;
  }
  const files = members.filter((member) => !notData.test(member.name));
  if (files.length === 0) throw unreadable(`${name} is a zip file with no data file in it.`);
  for (const file of files) yield* readStream(`${name}/${file.name}`, file.open(), options, depth);
}

/** Opens a stream's containers and hands what is inside to the reader of its format. */
export async function* readStream(name: string, source: Chunks, options: ReadOptions, depth = 0): Runs {
  const { head, chunks, close } = await peek(source, chunkBytes);
  try {
    if (head.length < chunkBytes && /^(?:\xEF\xBB\xBF|\xFF\xFE)?\s*$/.test(head.toString('latin1'))) {
      throw unreadable(`${name} is empty.`);
    }
    const container = detectContainer(name, head);
    if (container && depth >= limits.containers) {
      throw unreadable(`${name} is packed past the limit of ${limits.containers} layers; unpack it first.`);
    }
    if (container === 'gzip') yield* readStream(name, gunzip(name, chunks), options, depth + 1);
    else if (container === 'zip')
      yield* withZip(name, chunks, (members) => readArchive(name, members, options, depth + 1));
    else {
      const input = await openInput(name, head, chunks, options);
      yield* readers[input.format](input);
    }
  } finally {
    await close();
  }
}
