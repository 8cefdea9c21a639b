import type { Entry } from '../entry';
import { unreadable } from '../faults';
import type { Input } from '../input/input';
import { marcXmlRecords, parseMarcXml } from '../marc/marcxml';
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
