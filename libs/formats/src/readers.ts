import type { Entry } from './entry';
import { unreadable } from './faults';
import { detectContainer } from './input/detect-format';
import { gunzip } from './input/gzip';
import { chunkBytes, type Chunks, peek, type Reader } from './input/input';
import { openInput } from './input/open';
import { type Member, withZip } from './input/zip';
import { readJsonLines } from './jsonl/jsonl';
import { limits } from './limits';
import { readMarcXml } from './marc-authority/readers';
import type { InputFormat, ReadOptions } from './options';

type Runs = AsyncIterable<Iterable<Entry>>;

const readers: Partial<Record<InputFormat, Reader>> = {
  jsonl: readJsonLines,
  marcxml: readMarcXml,
};

/** Folders, what macOS and Windows leave in them, and the papers that accompany a delivery. */
const notData = /\/$|(?:^|\/)(?:__MACOSX\/|\.|Thumbs\.db$|desktop\.ini$|readme|licen[cs]e)|\.(?:pdf|md|docx?|html?)$/i;

async function* readArchive(name: string, members: Member[], options: ReadOptions, depth: number): Runs {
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
      const reader = readers[input.format];
      if (!reader) throw unreadable(`${name} is ${input.format}, which cannot be read.`);
      yield* reader(input);
    }
  } finally {
    await close();
  }
}
