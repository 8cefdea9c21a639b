import { eventually } from '../support/hub';
import { ogai, person, soseki } from '../support/records';
import { Office } from './office';

let hub: Office;

beforeAll(async () => {
  hub = await new Office().open();
  await hub.load('nii', [soseki('A'), ogai('B'), person('C', '田中, 一郎')]);
  await hub.load('trc', [soseki('X'), person('Y', '田中, 一郎')]);
  await hub.must(await hub.idOf('nii', 'A'), 'split', { sources: [{ participant: 'trc', localId: 'X' }] });
});
afterAll(() => hub.close());

test("a participant's lists are the same whether they begin with its records or with the whole file", async () => {
  const paths = ['submissions?participant=trc', 'candidates?participant=trc', 'participants/trc/changes'];
  const lists = () => Promise.all(paths.map(async (path) => (await hub.read(path)).items));
  const whileSmall = await lists();
  expect(whileSmall.map(({ length }) => length > 0)).toEqual([true, true, true]);

  await hub.sql(`
    INSERT INTO source_record (participant_id, local_id, version, hash, original, keys)
    SELECT id, 'deleted' || n, 1, '', '', '{}' FROM participant, generate_series(1, 10000) n WHERE code = 'trc'`);
  expect(await lists()).toEqual(whileSmall);
});

test("a large hub's dashboard does not wait for the whole file to be counted", async () => {
  await hub.sql("UPDATE participant SET size = 1000000 WHERE code = 'trc'");
  const headers = { cookie: `tenkyo_session=${hub.tokens.reviewer}`, 'accept-language': 'en' };
  const page = async () => (await hub.request('GET', '/registry/dashboard', { headers })).text;

  expect(await page()).toMatch(/being counted[^]*Harvest health/);
  await eventually(async () => expect(await page()).toMatch(/Counted at[^]*Records by status/));
});

test('an OAI-PMH list says how long it is, unless that would take long to count', async () => {
  const publish = (from: number, to: number) =>
    hub.sql(`
      INSERT INTO published.record (serial, status, type, position, changed_at, successors)
      SELECT 1000 + n, 'withdrawn', 'person', n, '2020-01-01', '{}' FROM generate_series(${from}, ${to}) n`);
  const token = async () =>
    /<resumptionToken[^>]*>/.exec((await hub.get('/oai?verb=ListIdentifiers&metadataPrefix=oai_dc')).text)[0];

  await publish(1, 100_000);
  expect(await token()).toBe('<resumptionToken completeListSize="100000" cursor="0">');
  await publish(100_001, 100_001);
  expect(await token()).toBe('<resumptionToken cursor="0">');
});
