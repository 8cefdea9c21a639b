import { entriesOf, recordsOf } from '../../../../test/formats/files';

const display = `<DA00680164> CRTDT:19870213 CRTFA:FA001787 RNWDT:19990910 RNWFA:FA002611
HDNG:幸田, 露伴(1867-1947)||コウダ, ロハン
TYPE:p
PLACE:東京
DATE:1867-1947
SF:幸田, 成行‖コウダ, シゲユキ
SF:*Koda, Rohan, 1867-1947
SAF:幸田, 文(1904-1990)||コウダ, アヤ <DA00012345>
NOTE:EDSRC:葉末集 / 蝸牛露伴著
 (春陽堂, 1890.6)
NOTE:小説家
`;

const transfer = `ID=DA00680164
CRTFA=FA001787
HDNGD=幸田, 露伴(1867-1947)
HDNGR=コウダ, ロハン
TYPE=p
PLACE=東京
DATE=1867-1947
<SF>
SFD=幸田, 成行
SFR=コウダ, シゲユキ
</SF>
<SF>
SFD=*Koda, Rohan, 1867-1947
</SF>
<SAF>
SAFD=幸田, 文(1904-1990)
SAFR=コウダ, アヤ
SAFID=DA00012345
</SAF>
NOTE=EDSRC:葉末集 / 蝸牛露伴著 (春陽堂, 1890.6)
NOTE=小説家
--NACSIS-CATP
`;

test.each([
  ['display', display],
  ['transfer', transfer],
])('the %s form, one record after another', async (_form, text) => {
  const record = {
    localId: 'DA00680164',
    type: 'person',
    heading: { name: '幸田, 露伴', reading: 'コウダ, ロハン', dates: '1867-1947' },
    variants: [
      { name: '幸田, 成行', reading: 'コウダ, シゲユキ' },
      { name: 'Koda, Rohan', dates: '1867-1947' },
    ],
    seeAlso: [
      { name: '幸田, 文', reading: 'コウダ, アヤ', dates: '1904-1990', relation: 'related', localId: 'DA00012345' },
    ],
    birth: '1867',
    death: '1947',
    places: ['東京'],
    identifiers: [],
    citations: ['葉末集 / 蝸牛露伴著 (春陽堂, 1890.6)'],
    notes: [{ text: '小説家', private: false }],
    library: 'FA001787',
  };
  expect(await recordsOf(text + text)).toEqual([record, record]);
});

test("a classical work carries NIJL's number, and a third part is another reading", async () => {
  const records = await recordsOf(
    '<EA00000001>\nHDNG:古事記(太安麻呂編 : KOTEN:2880)||コジキ\n<DA1>\nHDNG:王, 守華||オウ, シュカ||wang, shou hua\n',
  );
  expect(records).toMatchObject([
    { type: 'work', heading: { name: '古事記', reading: 'コジキ' }, identifiers: [{ scheme: 'koten', value: '2880' }] },
    { type: 'person', heading: { otherReading: 'wang, shou hua' } },
  ]);
});

test('a wrong check character is a warning, and a missing heading a rejection', async () => {
  expect(await entriesOf('<DA00680165>\nHDNG:空海\n<DA00680164>\nTYPE:p\n')).toMatchObject([
    { kind: 'record', warnings: [expect.stringContaining('check character')] },
    { kind: 'rejected', localId: 'DA00680164', position: 'names, record 2 (line 3)' },
  ]);
});
