import { existsSync } from 'node:fs';
import { TestHub } from '../support/hub';

const listed = (text: string) => text.split(' ').map((entry) => entry.split(':'));

const families = listed(
  '山田:ヤマダ 伊藤:イトウ 伊東:イトウ 太田:オオタ 大田:オオタ 小田:オダ 三和:サンワ 三協:サンキョウ 三共:サンキョウ ' +
    '東洋:トウヨウ 東陽:トウヨウ 昭和:ショウワ 大和:ダイワ 朝日:アサヒ 旭:アサヒ アサヒ:アサヒ 日東:ニットウ 光洋:コウヨウ ' +
    'コーヨー:コーヨー 丸善:マルゼン',
);
const regions = listed(
  ': 東京:トウキョウ 関西:カンサイ 九州:キュウシュウ 北陸:ホクリク 新:シン 第一:ダイイチ 第二:ダイニ',
);
const trades = listed(
  '工業:コウギョウ 興業:コウギョウ 鉱業:コウギョウ 産業:サンギョウ 商事:ショウジ 電機:デンキ 電気:デンキ 電器:デンキ ' +
    '製作所:セイサクショ 出版:シュッパン 書店:ショテン 建設:ケンセツ 製菓:セイカ 青果:セイカ',
);

/** Made-up companies, each one character or one word away from several others, and many read alike. */
const companies = regions.flatMap((region) =>
  families.flatMap((family) =>
    trades.map((trade) => [0, 1].map((column) => region[column] + family[column] + trade[column])),
  ),
);

let hub: TestHub;
beforeEach(() => void (hub = new TestHub()));
afterEach(() => hub.close());

test('two registers of companies link, though only one says 株式会社', async () => {
  // Each register lacks a fifth of the companies, so that many have only look-alikes on the other side.
  const register = (lacking: number, style: (name: string, id: number) => string) =>
    companies.flatMap(([name, reading], id) => (id % 5 === lacking ? [] : `${id},body,${style(name, id)},${reading}`));
  const withForm = register(0, (name, id) => (id % 2 ? `株式会社${name}` : `${name}株式会社`));
  hub.write('a.csv', ['id,type,name,reading', ...withForm].join('\n'));
  hub.write('b.csv', ['id,type,name,reading', ...register(1, (name) => name)].join('\n'));
  const pairs = companies.flatMap((_, id) => (id % 5 > 1 ? `${id}\t${id}\tsame` : []));
  hub.write('pairs.tsv', ['a\tb\tlabel', ...pairs].join('\n'));

  const { matcher } = JSON.parse(await hub.run('evaluate', hub.folder, '--json'));

  expect(matcher.recall.value).toBeGreaterThanOrEqual(0.97);
  expect((matcher.wrong.count + matcher.unlabelledLinks) / matcher.recall.count).toBeLessThan(0.001);
  expect(matcher.queuePerTruePair).toBeLessThanOrEqual(4);
});

test("evaluate prints a table, follows the thresholds, and leaves the user's data alone", async () => {
  hub.write('a.csv', 'id,name,birth\n1,"滝沢, 修",1906\n2,"出久根, 達郎",\n');
  hub.write('b.csv', 'id,name,birth\n1,瀧澤修,1906\n2,出久根達郎,\n');
  hub.write('pairs.tsv', 'a\tb\tlabel\n1\t1\tsame\n2\t2\tsame\n');

  const table = await hub.run('evaluate', hub.folder);
  const bolder = await hub.attempt(['evaluate', hub.folder], { TENKYO_LINK_THRESHOLD: '0.8' });

  expect(table).toMatch(/recall +50\.0%.* 50\.0%/);
  expect(table).toMatch(/reach +100\.0%/);
  expect(bolder.stdout).toMatch(/recall +100\.0%/);
  expect(existsSync(hub.data)).toBe(false);
});

test('evaluate says what is wrong with a folder', async () => {
  expect(await hub.attempt(['evaluate', hub.folder])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('pairs.tsv'),
  });

  for (const name of ['a.csv', 'b.csv']) hub.write(name, 'id,name\n1,空海\n');
  hub.write('pairs.tsv', 'a\tb\tlabel\n1\t1\tyes\n');
  expect((await hub.attempt(['evaluate', hub.folder])).stderr).toMatch(/line 2: .*same, different, unsure/);
});
