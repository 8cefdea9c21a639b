import type { Entry } from '../entry';
import { readBlocks } from '../input/blocks';
import type { Input } from '../input/input';
import { eachInIso2709, eachInMarcXml, type RecordReader } from '../marc/records';
import { parseTagged, taggedBoundaries } from '../marc/tagged';
import { readEntry } from '../record/reading';
import { readAuthority } from './family';

const authority: RecordReader<Entry> = (origin, place, parse) =>
  readEntry(origin, place, (warn) => readAuthority(parse(warn)));

export const readMarcXml = (input: Input) => eachInMarcXml(input, authority);
export const readIso2709 = (input: Input) => eachInIso2709(input, authority);

export const readTagged = (input: Input) =>
  readBlocks(input, { boundaries: taggedBoundaries, read: (lines) => readAuthority(parseTagged(lines)) });
