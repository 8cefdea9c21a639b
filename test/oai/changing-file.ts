import {
  isSelected,
  type Item,
  type ItemPage,
  type Repository,
  type RepositoryIdentity,
  type Selection,
} from '@tenkyo/oai-pmh';
import type { Dice } from '../support/dice';

const marcNamespace = 'http://www.loc.gov/MARC21/slim';
const minute = 60_000;
const day = 1440 * minute;

interface Row extends Item {
  localId: string;
  name: string;
  /** Rises with every change. */
  revision: number;
}

const surnames = [...'青赤石岩上江大岡奥金川北木黒小坂桜白杉高竹谷寺中西野橋林原東平藤星松水宮村森安山'];
const givenNames = [...'明勇修薫清健聡茂進隆武正勉徹豊望光仁弘誠学実恵守'];

/** A different made-up name for each number. */
function nameOf(serial: number): string {
  const take = (characters: string[]) => {
    const character = characters[serial % characters.length];
    serial = Math.floor(serial / characters.length);
    return character;
  };
  return `${take(surnames)}${take(surnames)}, ${take(givenNames)}${take(givenNames)}`;
}

/** A participant's authority file that keeps changing, on a clock of its own that is years behind the hub's. */
export class ChangingFile implements Repository {
  readonly identity: RepositoryIdentity = {
    name: 'A changing file',
    baseUrl: 'http://127.0.0.1/oai',
    adminEmail: 'admin@example.org',
    deletions: 'persistent',
    granularity: 'YYYY-MM-DDThh:mm:ssZ',
  };
  readonly formats = [{ prefix: 'marcxml', namespace: marcNamespace, schema: `${marcNamespace}.xsd` }];
  readonly sets = [];
  pageSize = 10;
  /** How lists are sorted, and whether a position is a sort key or a count of rows to skip. */
  paging: 'by date' | 'by id' | 'by offset' = 'by date';
  /** How long a change takes to commit after it is stamped. */
  commitLagMs = 0;
  /** The size of the list last asked for. */
  listSize = 0;

  private readonly rows = new Map<string, Row>();
  private readonly founded = Date.UTC(2017, 3, 1);
  private clock = this.founded;
  private revisions = 0;
  private readonly firstName: number;

  constructor(
    private readonly dice: Dice,
    size: number,
  ) {
    this.firstName = dice.roll(900_000);
    for (let count = 0; count < size; count++) {
      this.create();
      this.clock += Math.floor((1000 * day) / size);
    }
  }

  /** The name in each live record, by local id: what a harvester must end with. */
  names(): Record<string, string> {
    return Object.fromEntries(this.live().map(({ localId, name }) => [localId, name]));
  }

  /** Adds, corrects and deletes records in turn. */
  change(count: number): void {
    for (let done = 0; done < count; done++) {
      const kind = this.revisions % 3;
      if (kind === 0) this.create();
      else if (kind === 1) this.correct(this.dice.pick(this.live()).localId);
      else this.remove(this.dice.pick(this.live()));
      this.clock += 1000;
    }
  }

  correct(localId: string): void {
    this.write(localId);
  }

  wait(days: number): void {
    this.clock += days * day;
  }

  now(): Date {
    return new Date((this.clock += 1000));
  }

  earliest(): Date {
    return new Date(this.founded);
  }

  get(identifier: string): Item | undefined {
    return [...this.rows.values()].find((row) => row.identifier === identifier);
  }

  list(selection: Selection, position = '0'): ItemPage {
    const keyOf = (row: Row) => (this.paging === 'by id' ? Number(row.localId) : row.revision);
    const all = [...this.rows.values()].filter((row) => isSelected(row, selection)).sort((a, b) => keyOf(a) - keyOf(b));
    const after = Number(position);
    const rest = this.paging === 'by offset' ? all.slice(after) : all.filter((row) => keyOf(row) > after);
    const items = rest.slice(0, this.pageSize);
    this.listSize = all.length;
    if (items.length === rest.length) return { items, total: all.length };
    const next = this.paging === 'by offset' ? after + items.length : keyOf(items[items.length - 1]);
    return { items, total: all.length, next: String(next) };
  }

  private live(): Row[] {
    return [...this.rows.values()].filter((row) => !row.deleted);
  }

  private create(): void {
    this.write(String(this.revisions + 1).padStart(8, '0'));
  }

  private remove(row: Row): void {
    this.write(row.localId, true);
    if (this.identity.deletions === 'no') this.rows.delete(row.localId);
  }

  private write(localId: string, deleted = false): void {
    const revision = ++this.revisions;
    const name = nameOf(this.firstName + revision);
    const changed = new Date(Math.max(this.founded, this.clock - this.commitLagMs));
    const metadata =
      `<marc:record xmlns:marc="${marcNamespace}"><marc:leader>00000nz  a2200000n  4500</marc:leader>` +
      `<marc:controlfield tag="001">${localId}</marc:controlfield>` +
      `<marc:datafield tag="100" ind1="1" ind2=" "><marc:subfield code="a">${name}</marc:subfield></marc:datafield>` +
      `<marc:datafield tag="670" ind1=" " ind2=" "><marc:subfield code="a">人名録</marc:subfield></marc:datafield>` +
      `</marc:record>`;
    const identifier = `oai:example.org:${localId}`;
    this.rows.set(localId, { identifier, localId, name, revision, changed, deleted, metadata });
  }
}
