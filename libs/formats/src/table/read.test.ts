import { attempt, entriesOf, recordsOf, written } from '../../../../test/formats/files';

const soseki = {
  localId: '0012',
  type: 'person',
  heading: { name: '夏目, 漱石', reading: 'ナツメ, ソウセキ' },
  birth: '1867',
};

test.each([
  ['known headers in any case', 'ID,Name,READING,birth\n0012,"夏目, 漱石","ナツメ, ソウセキ",1867\n'],
  [
    'Japanese headers, half-width kana, full-width digits and an era year',
    '典拠ID,標目,ヨミ,生年\r\n００１２,夏目∥漱石,ﾅﾂﾒ ｿｳｾｷ,慶応3年\r\n',
  ],
  [
    'semicolons, a title and empty rows',
    '典拠一覧;;;\n\nid;名前;読み;生年\n;;;\n0012;夏目, 漱石;なつめ そうせき;1867\n\n',
  ],
  [
    'tabs, old Macintosh line ends and an id guarded as a formula',
    'id\tname\treading\r="0012"\t夏目, 漱石, 1867-\tナツメ, ソウセキ\r',
  ],
  ['surname and given name apart', 'id,姓,名,姓読み,名読み,生年\n0012,夏目,漱石,ナツメ,ソウセキ,1867'],
])('a table with %s reads like a clean one', async (_kind, table) => {
  expect(await recordsOf(table)).toMatchObject([soseki]);
});

test('rows with one id make one record, however far apart', async () => {
  const columns = { id: ['人物'], name: ['著者'], citations: ['書名'] };
  const [first, second] = await entriesOf('書名,人物,著者\nこころ,1,夏目漱石\n舞姫,2,森鷗外\n門,1,夏目金之助\n', {
    columns,
  });
  expect(first).toMatchObject({
    position: 'names, line 2 and 1 more',
    record: { citations: ['こころ', '門'], variants: [{ name: '夏目金之助' }] },
  });
  expect(second).toMatchObject({ record: { localId: '2' } });
});

test.each([
  ['2,"森,p\n', 'not closed'],
  ['2,森, 鷗外,p\n', '4 cells under a header of 3'],
  [',森,p\n', 'no id'],
  ['2,,p\n', 'no name'],
  ['2,森,動物\n', 'its type "動物"'],
  ['2.1E+14,森,p\n', 'rounded by a spreadsheet'],
])('the row %j is rejected with its header, and the rest load', async (row, reason) => {
  const entries = await entriesOf(`id,name,type\n1,空海,\n${row}3,"最澄",\n`);
  expect(entries.filter(({ kind }) => kind === 'record')).toHaveLength(2);
  expect(entries.find(({ kind }) => kind === 'rejected')).toMatchObject({
    position: 'names, line 3',
    reason: expect.stringContaining(reason),
    original: Buffer.from(`id,name,type\n${row}`),
  });
});

test("a spreadsheet's numbers read as ids and years, and a doubtful date is reported", async () => {
  expect(await entriesOf('id;name;birth\n1,199,000,017;太宰;3458\n12.0;夏目;09/02/1867\n')).toMatchObject([
    { record: { localId: '1199000017' }, warnings: [expect.stringContaining('"3458" was not understood')] },
    { record: { localId: '12', birth: '1867' }, warnings: [expect.stringContaining('day or month first')] },
  ]);
});

test('unknown headers are shown, with the flag that maps them', async () => {
  expect((await attempt('番号,著者\n1,空海\n')).fault).toMatchObject({
    message: expect.stringMatching(/番号, 著者.*--columns/),
  });
});

test('a table of ids gives shared identifiers', async () => {
  expect(await entriesOf('id,TRC,nii\n1100000001,210000142020012,DA00680164\n')).toMatchObject([
    {
      kind: 'identifiers',
      localId: '1100000001',
      identifiers: [
        { scheme: 'trc', value: '210000142020000' },
        { scheme: 'nacsis', value: 'DA00680164' },
      ],
    },
  ]);
});

test('a table of ids of a little-known participant needs --format ids', async () => {
  expect((await attempt('id,kyoto\n1,2\n')).fault).toBeDefined();
  expect(await entriesOf('id,kyoto\n1,2\n', { format: 'ids' })).toMatchObject([
    { identifiers: [{ scheme: 'kyoto', value: '2' }] },
  ]);
});

test('written CSV has a byte-order mark and no live formula', async () => {
  const csv = (await written(await recordsOf('id,name,dates\n1,=1+1,-1940\n'), 'csv')).toString();
  expect(csv).toMatch(/^\uFEFFid,type,name,.*\r\n1,person,'=1\+1,,,,'-1940,/);
});
