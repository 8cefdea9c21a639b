import { kanji } from '../matching/records';
import { LiveHub } from '../support/live-hub';
import { person, soseki } from '../support/records';

let hub: LiveHub;

beforeAll(async () => (hub = await new LiveHub().open()));
afterAll(() => hub.close());

const nameAt = (at: number) => `${kanji(at % 90)}${kanji(Math.floor(at / 90))}, ${kanji(200 + (at % 70))}子`;
const variants = (from: number, count: number) =>
  Array.from({ length: count }, (_, at) => ({ name: nameAt(from + at) }));

test('records with hundreds of variants are joined with each once, and withheld wherever one is named', async () => {
  for (const code of ['ndl', 'nii']) await hub.participant(code, { independent: true, showsForms: true });
  const note = { text: `${nameAt(550)}の弟子` };
  await hub.load('ndl', [
    soseki('1', { variants: variants(0, 400) }),
    person('2', '森田, 草平', undefined, undefined, { notes: [note] }),
  ]);
  await hub.load('nii', [soseki('A', { variants: variants(200, 400) })]);
  const [own, pupil] = await Promise.all(['1', '2'].map((localId) => hub.idOf('ndl', localId)));
  const shown = async (id: string) => (await hub.get(`/api/v1/authorities/${id}`)).body;
  expect((await shown(own)).variants).toEqual(variants(0, 600));
  expect((await shown(pupil)).notes).toMatchObject([note]);

  const token = await hub.user('admin', 'ndl', 'admin');
  await hub.post(`/registry/v1/authorities/${own}/suppress`, token, { reason: 'Asked', fields: ['variants'] });
  expect([(await shown(own)).variants, (await shown(pupil)).notes]).toEqual([[], []]);
});
