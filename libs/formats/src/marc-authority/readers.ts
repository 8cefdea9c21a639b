import type { Entry } from '../entry';
import { unreadable } from '../faults';
import { readBlocks } from '../input/blocks';
import { chunkBytes, type Input, peek } from '../input/input';
import { Iso2709Decoder } from '../marc/iso2709-encoding';
import { parseIso2709, splitIso2709 } from '../marc/iso2709-read';
import { marcXmlRecords, parseMarcXml } from '../marc/marcxml';
import { parseTagged, taggedBoundaries } from '../marc/tagged';
import { readEntry } from '../record/reading';
import { localName, standalone, type XmlPiece, XmlSplitter } from '../xml/splitter';
import { readAuthority } from './family';

export async function* readMarcXml(input: Input) {
  const splitter = new XmlSplitter(input.name, marcXmlRecords);
  let count = 0;
  function* entries(pieces: Iterable<XmlPiece>): Iterable<Entry> {
    for (const piece of pieces) {
      const original = standalone(piece);
      const position = `${input.name}, record ${++count} (line ${piece.line})`;
      yield readEntry(input, { position, original }, () => readAuthority(parseMarcXml(input.decoder.decode(original))));
    }
  }
  for await (const chunk of input.chunks) yield entries(splitter.push(chunk));
  splitter.end();
  const { root } = splitter;
  if (count === 0 && !/^(?:collection|records)$/.test(localName(root ?? ''))) {
    const found = root ? `XML whose root is <${root}>` : 'not XML';
    throw unreadable(`${input.name} holds no MARC record: it is ${found}; if it is another format, give --format.`);
  }
}

export async function* readIso2709(input: Input) {
  const { head, chunks } = await peek(input.chunks, chunkBytes);
  if (!head.includes(0x1e) && !/^\s*\d{5}/.test(head.toString('latin1', 0, 24))) {
    throw unreadable(`${input.name} is not ISO 2709; leave out --format, or give the right one.`);
  }
  const decoder = new Iso2709Decoder(input.decoder.encoding, head);
  const origin = { ...input, decoder };
  for await (const pieces of splitIso2709(input.name, chunks)) {
    yield pieces.map(({ bytes, position }) =>
      readEntry(origin, { position, original: bytes }, (warn) =>
        readAuthority(parseIso2709(bytes, decoder.fieldDecoder(bytes, warn), warn)),
      ),
    );
  }
}

export const readTagged = (input: Input) =>
  readBlocks(input, { boundaries: taggedBoundaries, read: (lines) => readAuthority(parseTagged(lines)) });
