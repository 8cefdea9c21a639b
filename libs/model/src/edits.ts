import type { Description, EntityType, NameForm } from './description';
import { distinct, itemKey, listOf, type Lists, mapLists } from './lists';

/**
 * What people changed at the hub, kept apart from what the sources say. A national record is its sources plus its
 * edits, so a reload cannot overwrite a correction and a correction does not hide later news from a source.
 */
export interface Edits {
  type?: EntityType;
  heading?: NameForm;
  /** `null` removes the sources' date. */
  birth?: string | null;
  death?: string | null;
  added?: Partial<Lists>;
  removed?: Partial<Lists>;
}

function without<Item extends Parameters<typeof itemKey>[0]>(items: Item[], unwanted: Item[]): Item[] {
  if (unwanted.length === 0) return items;
  const keys = new Set(unwanted.map(itemKey));
  return items.filter((item) => !keys.has(itemKey(item)));
}

export function applyEdits(base: Description, edits: Edits): Description {
  const date = (field: 'birth' | 'death') => (edits[field] === null ? undefined : (edits[field] ?? base[field]));
  const { added, removed } = edits;
  const lists = mapLists((field) => {
    const kept = removed ? without(listOf(base, field), listOf(removed, field)) : listOf(base, field);
    return distinct(added ? [...kept, ...listOf(added, field)] : kept, itemKey);
  });
  return {
    type: edits.type ?? base.type,
    heading: edits.heading ?? base.heading,
    ...lists,
    birth: date('birth'),
    death: date('death'),
  };
}

const nonEmpty = (lists: Lists): Partial<Lists> =>
  Object.fromEntries(Object.entries(lists).filter(([, items]) => items.length > 0));

/** The edits that turn one description into another. */
export function editsBetween(before: Description, after: Description): Edits {
  const added = nonEmpty(mapLists((field) => without(listOf(after, field), listOf(before, field))));
  const removed = nonEmpty(mapLists((field) => without(listOf(before, field), listOf(after, field))));
  return {
    ...(after.type !== before.type && { type: after.type }),
    ...(itemKey(after.heading) !== itemKey(before.heading) && { heading: after.heading }),
    ...(after.birth !== before.birth && { birth: after.birth ?? null }),
    ...(after.death !== before.death && { death: after.death ?? null }),
    ...(Object.keys(added).length > 0 && { added }),
    ...(Object.keys(removed).length > 0 && { removed }),
  };
}

/** Edits with the effect of `earlier` followed by `later`. */
export function combineEdits(earlier: Edits, later: Edits): Edits {
  const kept = (kind: 'added' | 'removed', opposite: 'added' | 'removed') =>
    nonEmpty(
      mapLists((field) => {
        const standing = without(listOf(earlier[kind], field), listOf(later[opposite], field));
        return distinct([...standing, ...listOf(later[kind], field)], itemKey);
      }),
    );
  return { ...earlier, ...later, added: kept('added', 'removed'), removed: kept('removed', 'added') };
}
