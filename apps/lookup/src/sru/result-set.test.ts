import { planOf } from './plan';
import { resultSetOf, type Search } from './result-set';

/** A file too large for any search that names nobody. */
const search: Search = async (target, { type }) =>
  'from' in target ? { serials: [9], complete: false } : { serials: type ? [1] : [1, 2], complete: true };

test.each([
  ['type=person and name=a', { serials: [1], complete: true }],
  ['name=a not type=person', { serials: [2], complete: true }],
  ['name=a or type=person', { serials: [1, 2, 9], complete: false }],
])('%s gives %j', async (query, expected) => expect(await resultSetOf(planOf(query), search)).toEqual(expected));

test('a set that was cut short is not subtracted, which would leave wrong results', async () => {
  const plan = planOf('name=a not (type=person or type=body)');
  await expect(resultSetOf(plan, search)).rejects.toMatchObject({ kind: 'tooManyRecords' });
});
