import { headingKey, type Identity, type NationalRecord, publicView } from '@tenkyo/model';
import { lastPosition } from '../published/change-feed';
import { facetsOf } from '../published/search/filters';
import type { Session } from '../session';
import { sql, table } from '../sql';

/** What a public id answers. */
export interface Publication {
  status: 'approved' | 'merged' | 'split' | 'withdrawn';
  document: NationalRecord | null;
  reason: string | null;
  successors: number[];
}

export interface Republished {
  identity: Identity;
  before?: Publication;
  after: Publication;
}

/** The public records at the ends of a chain of merges and splits, so that no redirect leads to another. */
function publicSuccessors(
  identity: Identity,
  find: (serial: number) => Identity,
  passed = new Set<number>(),
): number[] {
  return identity.successors.flatMap((serial) => {
    if (passed.has(serial)) return [];
    passed.add(serial);
    const next = find(serial);
    if (next.successors.length > 0) return publicSuccessors(next, find, passed);
    return next.everPublic ? [serial] : [];
  });
}

export function publicationOf(identity: Identity, find: (serial: number) => Identity): Publication | undefined {
  if (!identity.everPublic) return undefined;
  if (identity.status === 'approved') {
    return { status: 'approved', document: publicView(identity), reason: null, successors: [] };
  }
  const successors = publicSuccessors(identity, find);
  if (successors.length > 0) {
    return { status: successors.length === 1 ? 'merged' : 'split', document: null, reason: null, successors };
  }
  // Only a withdrawal's reason is written for the public.
  const reason = identity.status === 'withdrawn' ? identity.reason : undefined;
  return { status: 'withdrawn', document: null, reason: reason ?? 'The record is under review.', successors };
}

/** A new version alone is no public change: it may stem from a private note. */
export function samePublication(a: Publication | undefined, b: Publication | undefined): boolean {
  if (!a || !b) return a === b;
  const text = ({ document, ...rest }: Publication) => JSON.stringify([rest, document && { ...document, version: 0 }]);
  return text(a) === text(b);
}

function kindOf({ before, after }: Republished): string {
  if (!after.document) return after.status;
  if (!before?.document) return 'created';
  return headingKey(before.document.heading) === headingKey(after.document.heading) ? 'updated' : 'heading-changed';
}

/** Writers take turns, so numbering from the last committed change gives the order of commits, with no gaps. */
export async function publish(session: Session, records: Republished[], at: Date): Promise<void> {
  if (records.length === 0) return;
  const rows = table(records, {
    serial: ['int', ({ identity }) => identity.serial],
    status: ['text', ({ after }) => after.status],
    type: ['text', ({ identity }) => identity.description.type],
    step: ['int', (_, index) => index + 1],
    document: ['json', ({ after }) => after.document],
    reason: ['text', ({ after }) => after.reason],
    successors: ['int[]', ({ after }) => after.successors],
    facets: ['text', ({ after }) => after.document && facetsOf(after.document)],
    kind: ['text', kindOf],
  });
  await session.send(sql`
    WITH given AS (SELECT r.*, step + ${lastPosition} AS position FROM ${rows} r),
         logged AS (INSERT INTO published.change SELECT position, ${at}, serial, kind, successors FROM given)
    INSERT INTO published.record SELECT serial, status, type, position, ${at}, document, reason, successors, facets FROM given
    ON CONFLICT (serial) DO UPDATE
      SET status = excluded.status, type = excluded.type, position = excluded.position, changed_at = excluded.changed_at,
          document = excluded.document, reason = excluded.reason, successors = excluded.successors,
          facets = excluded.facets`);
}
