import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Dice } from './dice.mjs';
import { houseStyles, iso2709, marc21, recordOf } from './house-styles.mjs';
import { population } from './population.mjs';

const SEED = 1867;
const [QUERIES, CHANGES] = [50_000, 1000];

class Output {
  #chunks = [];

  constructor(path, header = '') {
    this.descriptor = openSync(path, 'w');
    this.write(header);
  }

  write(chunk) {
    if (this.#chunks.push(Buffer.from(chunk)) >= 2000) this.#flush();
  }

  close() {
    this.#flush();
    closeSync(this.descriptor);
  }

  #flush() {
    writeSync(this.descriptor, Buffer.concat(this.#chunks.splice(0)));
  }
}

/** Draws identities until the files hold `size` records. Each file lists the identities that it holds. */
function holdings(size, identities, dice) {
  const held = Object.fromEntries(Object.keys(houseStyles).map((code) => [code, []]));
  for (let records = 0, number = 0; records < size; number++) {
    const identity = { ...identities.next().value, number };
    for (const [code, { holds, derives }] of Object.entries(houseStyles)) {
      const derived = derives && held.trc.at(-1) === identity && dice.chance(derives);
      if (records === size || !(derived || dice.chance(holds[identity.kind]))) continue;
      if (derived) identity.derived = true;
      held[code].push(identity);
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
    const record = recordOf(held[at] ?? identities.next().value, ndl, ndl.id(at + 1), dice);
    output.write(ndl.write({ ...record, title: `続・${record.title}` }));
  }
  output.close();
}

/**
 * Writes five overlapping files of `size` records in all, each in an order of its own, and every record again as
 * MARC 21 for a peer. `truth` gives the identity behind each participant's local ids.
 */
export function writeCorpus(folder, size) {
  const dice = new Dice(SEED);
  const identities = population(dice);
  const held = holdings(size, identities, dice);
  const path = (name) => join(folder, name);
  const corpus = { files: {}, truth: {}, marc: path('all.mrc'), changes: path('changes.mrc') };
  const [marc, ids] = [new Output(corpus.marc), new Output(path('tokyo-trc.csv'), 'id,trc\r\n')];
  const names = new Set();
  for (const [code, style] of Object.entries(houseStyles)) {
    const output = new Output(path(style.file), style.header);
    corpus.files[code] = [path(style.file), ...(style.derives ? [path('tokyo-trc.csv')] : [])];
    corpus.truth[code] = new Map();
    for (const [at, identity] of dice.shuffle(held[code]).entries()) {
      const record = recordOf(identity, style, style.id(at + 1), dice);
      output.write(style.write(record));
      marc.write(iso2709(marc21(record)));
      corpus.truth[code].set(record.localId, identity.number);
      if (code === 'trc') identity.trcId = record.localId;
      if (style.derives && identity.derived) ids.write(`${record.localId},${identity.trcId}\r\n`);
      if (dice.chance(QUERIES / size)) names.add(record.heading.written.join(' '));
    }
    output.close();
  }
  for (const output of [marc, ids]) output.close();
  writeChanges(corpus.changes, held.ndl, identities, dice);
  return { ...corpus, names: dice.shuffle([...names]) };
}
