import { SaxesParser } from 'saxes';
import { oversized, unreadable } from '../faults';
import type { Member } from '../input/zip';
import { limits } from '../limits';
import { localName } from '../xml/splitter';

export interface PartHandler {
  open?(name: string, attributes: Partial<Record<string, string>>, parent?: string): void;
  /** `text` is what stood directly before the end tag. */
  close?(name: string, text: string, parent?: string): void;
}

/** Parses one XML part of a workbook, pausing after each chunk so that the caller can pass on what it has gathered. */
export async function* scanPart(name: string, part: Member, handler: PartHandler): AsyncIterable<void> {
  const parser = new SaxesParser({ xmlns: false });
  const decoder = new TextDecoder();
  const open: string[] = [];
  let [text, sinceTag] = ['', 0];
  parser.on('doctype', () => {
    throw unreadable(`${name} has a DTD in ${part.name}, and DTDs are never followed.`);
  });
  parser.on('error', (error) => {
    throw unreadable(`${name} is a damaged workbook: ${part.name}:${error.message}`);
  });
  parser.on('opentag', (tag) => {
    handler.open?.(localName(tag.name), tag.attributes, open.at(-1));
    [text, sinceTag] = ['', 0];
    if (open.push(localName(tag.name)) > limits.nesting)
      throw unreadable(`${name} nests elements past the limit of ${limits.nesting} in ${part.name}.`);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', (tag) => {
    open.pop();
    handler.close?.(localName(tag.name), text, open.at(-1));
  });
  for await (const chunk of part.open()) {
    if ((sinceTag += chunk.length) > limits.recordBytes) throw oversized(`${name}, a cell in ${part.name},`);
    parser.write(decoder.decode(chunk, { stream: true }));
    yield;
  }
  parser.close();
}

export async function readPart(name: string, part: Member | undefined, handler: PartHandler): Promise<void> {
  const scan = part && scanPart(name, part, handler)[Symbol.asyncIterator]();
  while (scan && !(await scan.next()).done);
}

/** Excel writes the characters that XML cannot hold as `_x000D_`. */
export const unescapeCell = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
