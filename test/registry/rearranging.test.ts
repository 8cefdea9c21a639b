import { person, soseki } from '../support/records';
import { names, Office } from './office';

let hub: Office;
beforeAll(async () => {
  hub = await new Office().open();
});
afterEach(async () => {
  await hub.match();
  await hub.expectSound();
});
afterAll(() => hub.close());

const redirect = async (id: string) => {
  const { status, headers } = await hub.publicRecord(id);
  return [status, headers.get('location')?.split('/').at(-1)];
};
const variants = async (id: string) => names((await hub.publicRecord(id)).body.variants);
const addVariant = async (id: string, name: string) =>
  (await hub.patch(id, { variants: [...(await hub.record(id)).variants, { name }] })).body;

describe('a merge', () => {
  test('can be previewed, which changes nothing', async () => {
    const [a, b] = [await hub.establish('滝沢, 馬琴'), await hub.establish('曲亭, 馬琴')];
    const { body } = await hub.act(a, 'merge', { into: b, dryRun: true });
    expect(body).toMatchObject({
      eventId: null,
      records: [{ id: b, heading: { name: '曲亭, 馬琴' }, variants: [{ name: '滝沢, 馬琴' }] }],
    });
    expect([await redirect(a), await variants(b)]).toEqual([[200, undefined], []]);
  });

  test('redirects with no chain, and is undone after further edits and merges without losing them', async () => {
    const [a, b, c] = [
      await hub.establish('松尾, 宗房'),
      await hub.establish('松尾, 桃青'),
      await hub.establish('松尾, 芭蕉'),
    ];
    await addVariant(a, '松尾, 金作');
    const first = await hub.must(a, 'merge', { into: b });
    await addVariant(b, '釣月軒');
    await hub.must(b, 'merge', { into: c });
    await addVariant(c, 'はせを');
    expect([await redirect(a), await redirect(b)]).toEqual([
      [301, c],
      [301, c],
    ]);
    expect((await variants(c)).sort()).toEqual(['はせを', '松尾, 宗房', '松尾, 桃青', '松尾, 金作', '釣月軒']);

    expect((await hub.undo(first)).status).toBe(200);
    expect([await variants(a), (await variants(c)).sort(), await redirect(b)]).toEqual([
      ['松尾, 金作'],
      ['はせを', '松尾, 桃青', '釣月軒'],
      [301, c],
    ]);
    expect((await hub.undo(first)).body).toMatchObject({ status: 409, detail: expect.stringContaining('was undone') });
  });

  test('gives back, when undone, the sources that were linked to the merged record since', async () => {
    await hub.load('ndl', [soseki('m1'), person('m2', '愚陀仏')]);
    const [a, b] = [await hub.idOf('ndl', 'm1'), await hub.idOf('ndl', 'm2')];
    const merged = await hub.must(a, 'merge', { into: b });
    await hub.load('ndl', [soseki('m1'), person('m2', '愚陀仏')]);
    expect(await hub.idOf('ndl', 'm1')).toBe(b);
    await hub.load('trc', [soseki('t1')]);
    expect(await hub.idOf('trc', 't1')).toBe(b);
    await hub.undo(merged);
    expect([await hub.idOf('trc', 't1'), await variants(b)]).toEqual([a, []]);
  });

  test('is refused into itself, across types, and from public into provisional', async () => {
    const [a, body] = [await hub.establish('小林, 一茶'), await hub.establish('一茶記念館', { type: 'body' })];
    const provisional = (await hub.register('小林, 弥太郎')).body.id;
    const statuses = await Promise.all(
      [a, body, provisional, 'TK0'].map(async (into) => (await hub.act(a, 'merge', { into })).status),
    );
    expect(statuses).toEqual([400, 409, 409, 404]);
  });

  test('cannot be undone past a withdrawal, and says so', async () => {
    const [a, b] = [await hub.establish('与謝, 蕪村'), await hub.establish('谷口, 蕪村')];
    const merged = await hub.must(a, 'merge', { into: b });
    const withdrawal = await hub.must(b, 'withdraw');
    expect((await hub.undo(merged)).body).toMatchObject({ status: 409, blockedBy: withdrawal.eventId });
    expect([(await hub.undo(withdrawal)).status, (await hub.undo(merged)).status]).toEqual([200, 200]);
  });
});

describe('a split', () => {
  async function conflation(key: string, name: string) {
    const load = async (more = {}) => {
      for (const code of ['ndl', 'trc'])
        await hub.load(code, [
          person(key, name, undefined, undefined, { identifiers: [{ scheme: 'viaf', value: key }], ...more }),
        ]);
    };
    await load();
    return {
      id: await hub.idOf('ndl', key),
      load,
      source: (participant) => ({ sources: [{ participant, localId: key }] }),
    };
  }

  test('leaves the id with the original, publishes nothing unapproved, and survives reloads until it is undone', async () => {
    const { id, load, source } = await conflation('101', '鈴木, 春信');
    const done = await hub.must(id, 'split', source('trc'));
    expect(done.records).toMatchObject([
      { id, sources: [{ participant: 'ndl' }] },
      { status: 'provisional', sources: [{ participant: 'trc' }] },
    ]);
    await load({ places: ['江戸'] });
    expect(await hub.idOf('trc', '101')).toBe(done.created[0]);
    await hub.undo(done);
    expect(await hub.idOf('trc', '101')).toBe(id);
  });

  test('names both successors when neither is plainly the original, and its undo keeps their edits', async () => {
    const { id, source } = await conflation('102', '歌川, 豊国');
    await hub.must(id, 'reconfirm');
    const done = await hub.must(id, 'split', source('ndl'));
    expect(await hub.publicRecord(id)).toMatchObject({ status: 300, body: { successors: done.created } });
    await addVariant(done.created[0], '一陽斎');
    await addVariant(done.created[1], '香蝶楼');
    await hub.undo(done);
    expect([(await variants(id)).sort(), await redirect(done.created[0]), await redirect(done.created[1])]).toEqual([
      ['一陽斎', '香蝶楼'],
      [301, id],
      [301, id],
    ]);
  });

  test('cannot be undone once a part has been merged elsewhere', async () => {
    const { id, source } = await conflation('103', '葛飾, 北斎');
    const done = await hub.must(id, 'split', source('trc'));
    const merged = await hub.must(done.created[0], 'merge', { into: await hub.establish('葛飾, 応為') });
    expect((await hub.undo(done)).body).toMatchObject({ status: 409, blockedBy: merged.eventId });
  });

  test('must name sources of the record, and leave one behind', async () => {
    const { id, source } = await conflation('104', '歌川, 広重');
    const all = { sources: [...source('ndl').sources, ...source('trc').sources] };
    expect([(await hub.act(id, 'split', source('nii'))).status, (await hub.act(id, 'split', all)).status]).toEqual([
      400, 400,
    ]);
  });
});

test('an edit is undone, keeping later ones, unless its value has been changed again', async () => {
  const id = await hub.establish('井原, 西鶴');
  const first = (await hub.patch(id, { heading: { name: '井原, 西鵬' }, places: ['大坂'] })).body;
  const second = (await hub.patch(id, { birth: '1642' })).body;
  await hub.patch(id, { birth: '1641' });
  expect([(await hub.undo(first)).status, (await hub.undo(second)).status]).toEqual([200, 409]);
  const { body } = await hub.publicRecord(id);
  expect([body.heading.name, body.variants, body.places, body.birth]).toEqual(['井原, 西鶴', [], undefined, '1641']);
});
