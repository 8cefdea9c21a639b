import { headingKey, type Identity, type Publication } from '@tenkyo/model';
import { lastNumbered } from '../published/change-feed';
import { facetsOf } from '../published/search/filters';
import type { Session } from '../session';
import { type Columns, sql, table } from '../sql';

export interface Republished {
  identity: Identity;
  before?: Publication;
  after: Publication;
}

function kindOf({ before, after }: Republished): string {
  if (!after.document) return after.status;
  if (!before?.document) return 'created';
  return headingKey(before.document.heading) === headingKey(after.document.heading) ? 'updated' : 'heading-changed';
}

type Numbered = Republished & { position: number; at: string };

const changeColumns = {
  serial: ['int', ({ identity }) => identity.serial],
  position: ['bigint', ({ position }) => position],
  successors: ['int[]', ({ after }) => after.successors],
} satisfies Columns<Numbered>;

const recordColumns: Columns<Numbered> = {
  ...changeColumns,
  status: ['text', ({ after }) => after.status],
  type: ['text', ({ identity }) => identity.description.type],
  changed_at: ['text', ({ at }) => at],
  document: ['json', ({ after }) => after.document],
  reason: ['text', ({ after }) => after.reason],
  facets: ['text', ({ after }) => after.document && facetsOf(after.document)],
};

/** Writers take turns, so numbering from the last committed change gives the order of commits. */
export async function publish(session: Session, records: Republished[], time: Date): Promise<void> {
  if (records.length === 0) return;
  const { last } = await session.one<{ last: number }>(sql`SELECT ${lastNumbered} AS last`);
  const at = time.toISOString();
  const numbered = records.map(({ identity, before, after }, step) => ({
    identity,
    before,
    after,
    at,
    position: last + step + 1,
  }));
  const [first, again] = [numbered.filter(({ before }) => !before), numbered.filter(({ before }) => before)];
  await session.copy('published.change', numbered, {
    ...changeColumns,
    at: ['text', () => at],
    kind: ['text', kindOf],
  });
  await session.copy('published.record', first, recordColumns);
  if (again.length === 0) return;
  await session.run(sql`
    UPDATE published.record p
    SET status = r.status, type = r.type, position = r.position, changed_at = r.changed_at::timestamptz,
        document = r.document, reason = r.reason, successors = r.successors, facets = r.facets,
        entered_at = coalesce(p.entered_at, p.changed_at)
    FROM ${table(again, recordColumns)} r WHERE p.serial = r.serial`);
}
