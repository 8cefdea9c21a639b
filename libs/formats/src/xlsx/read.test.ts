import { entriesOf, recordsOf, zipped } from '../../../../test/formats/files';

const text = (reference: string, value: string) => `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
const sheet = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

const workbook = (row: string) =>
  zipped({
    'xl/workbook.xml':
      '<workbook><sheets><sheet name="表紙" r:id="a"/><sheet name="典拠" r:id="b"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="/xl/b.xml"/></Relationships>',
    'xl/sharedStrings.xml': '<sst><si><r><t>太宰, </t></r><r><t>治</t></r><rPh><t>ダザイ</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/a.xml': sheet(`<row r="1">${text('A1', '典拠一覧')}</row>`),
    'xl/b.xml': sheet(
      `<row r="2">${text('A2', 'id')}${text('C2', '標目')}${text('D2', '生年')}</row><row r="5">${row}</row>`,
    ),
  });

test('cells read as the sheet shows them, without phonetic guides', async () => {
  const records = await recordsOf(
    workbook('<c r="A5" s="1"><v>35</v></c><c r="C5" t="s"><v>0</v></c><c r="D5" s="2"><v>3458</v></c>'),
  );
  expect(records).toMatchObject([{ localId: '00000035', heading: { name: '太宰, 治' }, birth: '1909-06-19' }]);
});

test('a rejected row is placed by sheet and row, and kept as CSV', async () => {
  expect(await entriesOf(workbook(text('C5', '空海')))).toMatchObject([
    {
      kind: 'rejected',
      position: 'names (sheet 典拠), row 5',
      original: Buffer.from('id,,標目,生年\n,,空海\n'),
      reread: { format: 'csv' },
    },
  ]);
});
