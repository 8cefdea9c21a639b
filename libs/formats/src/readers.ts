import type { Entry } from './entry';
import type { Chunks, Reader } from './input/input';
import { unpack } from './input/unpack';
import { readJsonLines } from './jsonl/jsonl';
import { readIso2709, readMarcXml, readTagged } from './marc-authority/readers';
import { readNacsis } from './nacsis/read';
import type { InputFormat, ReadOptions } from './options';
import { readRdfXml, readTurtle } from './rdf/read';
import { readTable } from './table/read';
import { readWorkbook } from './xlsx/read';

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

/** Opens a stream's containers and hands what is inside to the reader of its format. */
export function readStream(name: string, source: Chunks, options: ReadOptions): Runs {
  return unpack(name, source, { options, plain: (input) => readers[input.format](input), workbook: readWorkbook });
}
