import { foldWritten } from '@tenkyo/names';

/** A work that a catalogue has tied to a record by its id. */
export interface KnownWork {
  title: string;
  isbn?: string | null;
  /** The other names on it. */
  coauthors: string[];
}

export interface Output {
  isbns: string[];
  /** Each folded name, with the folded title that it shares. */
  coauthors: { name: string; title: string }[];
}

const NOTHING: Output = { isbns: [], coauthors: [] };

export function outputOf(works: KnownWork[] | undefined): Output {
  if (!works) return NOTHING;
  return {
    isbns: works.flatMap(({ isbn }) => isbn ?? []),
    coauthors: works.flatMap(({ title, coauthors }) =>
      coauthors.map((name) => ({ name: foldWritten(name), title: foldWritten(title) })),
    ),
  };
}
