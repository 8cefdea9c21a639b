import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { collectionStart } from '../../dist/libs/formats/src/marc/marcxml.js';
import { Dice } from './dice.mjs';
import { bibliographic, houseStyles, iso2709, marc21, marcXml, recordOf } from './house-styles.mjs';
import { population } from './population.mjs';

const SEED = 1867;
const [QUERIES, CHANGES] = [50_000, 1000];
/** The chance that a library which has an author has any one of the author's books. It has one at least. */
const HAS_BOOK = 0.5;

class Output {
  #chunks = [];

  constructor(path, header = '') {
    this.descriptor = openSync(path, 'w');
    this.write(header);
  }

  write(chunk) {
    if (this.#chunks.push(Buffer.from(chunk)) >= 2000) this.#flush();
  }

  close(footer = '') {
    this.write(footer);
    this.#flush();
    closeSync(this.descriptor);
  }

  #flush() {
    writeSync(this.descriptor, Buffer.concat(this.#chunks.splice(0)));
  }
}

/** Draws identities until the files hold `size` records. Each file takes each identity by its own chance. */
function holdings(size, identities, dice) {
  const held = Object.fromEntries(Object.keys(houseStyles).map((code) => [code, []]));
  const names = new Set();
  for (let records = 0, number = 0; records < size; number++) {
    const identity = { ...identities.next().value, number };
    for (const [code, { holds }] of Object.entries(houseStyles)) {
      if (records === size || !dice.chance(holds)) continue;
      held[code].push({ identity, followsNamesake: names.size === names.add(`${code} ${identity.key}`).size });
      records++;
    }
  }
  return held;
}

/** Half are corrections of NDL's records, and half are new to it. */
function writeChanges(path, held, identities, dice) {
  const output = new Output(path);
  const { ndl } = houseStyles;
  for (let count = 0; count < CHANGES; count++) {
    const at = count % 2 ? Math.floor((count / CHANGES) * held.length) : held.length + count;
    const record = recordOf(held[at] ?? { identity: identities.next().value }, ndl, ndl.id(at + 1), dice);
    output.write(ndl.write({ ...record, title: `続・${record.title}` }));
  }
  output.close();
}

/** Writes each participant's catalogue. Its own dice leave the files of names as they are without it. */
function writeCatalogue(path, entries) {
  const [dice, output] = [new Dice(SEED + entries.length), new Output(path)];
  let number = 0;
  for (const { record, identity } of entries) {
    const owned = identity.books.filter(() => dice.chance(HAS_BOOK));
    for (const book of owned.length > 0 ? owned : [dice.pick(identity.books)])
      output.write(iso2709(bibliographic(++number, record, book)));
  }
  output.close();
  return path;
}

/**
 * Writes five overlapping files of `size` records in all, each in an order of its own, and every record again as
 * MARC 21 for a peer. `truth` gives the identity behind each participant's local ids. With `xml`, each file is also
 * written as MARCXML.
 */
export function writeCorpus(folder, size, { catalogues = false, xml = false, seed = SEED } = {}) {
  const dice = new Dice(seed);
  const identities = population(dice);
  const held = holdings(size, identities, dice);
  const path = (name) => join(folder, name);
  const corpus = { files: {}, xml: {}, catalogues: {}, truth: {}, marc: path('all.mrc'), changes: path('changes.mrc') };
  const marc = new Output(corpus.marc);
  const names = new Set();
  for (const [code, style] of Object.entries(houseStyles)) {
    const output = new Output((corpus.files[code] = path(style.file)), style.header);
    const asXml = xml && new Output((corpus.xml[code] = path(`${code}.xml`)), collectionStart);
    corpus.truth[code] = new Map();
    const entries = [];
    for (const [at, holding] of dice.shuffle(held[code]).entries()) {
      const record = recordOf(holding, style, style.id(at + 1), dice);
      output.write(style.write(record));
      marc.write(iso2709(marc21(record)));
      if (asXml) asXml.write(marcXml(marc21(record)));
      corpus.truth[code].set(record.localId, holding.identity.number);
      if (dice.chance(QUERIES / size)) names.add(record.heading.written.join(' '));
      if (catalogues) entries.push({ record, identity: holding.identity });
    }
    output.close();
    if (asXml) asXml.close('</collection>\n');
    if (catalogues) corpus.catalogues[code] = writeCatalogue(path(`${code}-books.mrc`), entries);
  }
  marc.close();
  writeChanges(corpus.changes, held.ndl, identities, dice);
  return { ...corpus, names: dice.shuffle([...names]) };
}
