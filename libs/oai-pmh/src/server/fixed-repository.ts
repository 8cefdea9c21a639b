import {
  type Item,
  type ItemPage,
  type MetadataFormat,
  ProtocolError,
  type RecordSet,
  type Repository,
  type RepositoryIdentity,
  type Selection,
} from './repository';

/** Whether an item falls in a selection's period and set. */
export function isSelected({ changed, sets = [] }: Item, { from, before, set }: Selection): boolean {
  if ((from && changed < from) || (before && changed >= before)) return false;
  return set === undefined || sets.some((spec) => `${spec}:`.startsWith(`${set}:`));
}

/** Serves records that are held in memory, in one format, and do not change: the contents of a file. */
export class FixedRepository implements Repository {
  readonly formats: MetadataFormat[];
  readonly sets: RecordSet[];

  constructor(
    readonly identity: RepositoryIdentity,
    format: MetadataFormat,
    private readonly items: Item[],
    private readonly pageSize = 100,
  ) {
    this.formats = [format];
    this.sets = [...new Set(items.flatMap(({ sets = [] }) => sets))].map((spec) => ({ spec, name: spec }));
  }

  now(): Date {
    return new Date();
  }

  earliest(): Date {
    return this.items.reduce((earliest, { changed }) => (changed < earliest ? changed : earliest), this.now());
  }

  get(identifier: string): Item | undefined {
    return this.items.find((item) => item.identifier === identifier);
  }

  list(selection: Selection, position?: string): ItemPage {
    if (!/^\d+$/.test(position ?? '0')) throw new ProtocolError('badResumptionToken', 'That token leads nowhere.');
    const selected = (item: Item) => isSelected(item, selection);
    const total = position === undefined ? this.items.filter(selected).length : undefined;
    const items: Item[] = [];
    for (let index = Number(position ?? 0); index < this.items.length; index++) {
      const item = this.items[index];
      if (!item || !selected(item)) continue;
      if (items.length === this.pageSize) return { items, total, next: String(index) };
      items.push(item);
    }
    return { items, total };
  }
}
