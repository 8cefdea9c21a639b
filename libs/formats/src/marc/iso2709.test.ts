import { encoded, entriesOf, iso2709, recordsOf, written } from '../../../../test/formats/files';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const names = async (...records: Buffer[]) =>
  (await recordsOf(Buffer.concat(records))).map(({ heading }) => heading.name);
const japanese = ['001 1', '200  1$a夏目$b漱石', '200  1$7dc$aナツメ$bソウセキ'];

test.each(['shift_jis', 'euc-jp'] as const)('%s is detected', async (encoding) => {
  expect(await names(iso2709('nx   ', japanese, (text) => encoded(text, encoding)))).toEqual(['夏目, 漱石']);
});

test('ISO-2022-JP is told from MARC-8', async () => {
  expect(await names(iso2709('nx   ', ['001 1', '200  1$a\x1B\x24B2FL\\\x1B(B']))).toEqual(['夏目']);
});

test('each record has its own encoding, whatever its leader says', async () => {
  const marc8 = iso2709('nz   ', ['001 1', '100 0 $aS\xE5oseki'], latin1);
  expect(await names(marc8, Buffer.from('\r\n'), iso2709('nz   ', ['001 2', '100 0 $a空海']))).toEqual([
    'So\u0304seki',
    '空海',
  ]);
});

test('Latin-1 is not taken for MARC-8', async () => {
  const file = iso2709('nz   ', ['001 1', '100 1 $aGide, Andr\xE9'], latin1);
  expect(await entriesOf(file)).toMatchObject([{ kind: 'rejected', reason: expect.stringContaining('--encoding') }]);
  expect(await recordsOf(file, { encoding: 'latin1' })).toMatchObject([{ heading: { name: 'Gide, André' } }]);
});

test('a directory that counts characters is overruled by the terminators', async () => {
  const counted = iso2709('nz  a', ['001 1', '100 0 $aXX', '670   $aY']).toString().replace('XX', '空海');
  expect(await entriesOf(counted)).toMatchObject([
    { record: { heading: { name: '空海' }, citations: ['Y'] }, warnings: [expect.any(String)] },
  ]);
});

test('a record too long to write loses citations, with a warning, and keeps its readings', async () => {
  const [record] = await recordsOf(iso2709('nx   ', japanese));
  const citations = Array.from({ length: 30 }, (_, index) => `${index}${'典'.repeat(5000)}`);
  const onWarning = jest.fn();
  const file = await written(record ? [{ ...record, citations }] : [], 'marc21', { onWarning });
  expect(file.length).toBeLessThanOrEqual(99_999);
  expect(await recordsOf(file)).toMatchObject([{ heading: record?.heading }]);
  expect(onWarning).toHaveBeenCalledTimes(1);
});
