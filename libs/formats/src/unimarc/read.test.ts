import { entriesOf, recordsOf } from '../../../../test/formats/files';
import { joinParts } from '../record/join';

test('JAPAN/MARC(A): one field for each script', async () => {
  const [record] = await recordsOf(`001 00075508
200 _1 $a鈴木$b健二$f1929生$g美学
200 _1 $7dc$aスズキ$bケンジ
200 _1 $7ba$aSuzuki$bKenzi
301 __ $a1929-
500 _1 $300075509$5e
801 _0 $aJP$bNDL$c19881028
810 __ $a典拠：大学研究者研究課題総覧
830 __ $a同名異人あり`);
  expect(record).toMatchObject({
    localId: '00075508',
    heading: {
      name: '鈴木, 健二',
      reading: 'スズキ, ケンジ',
      roman: 'Suzuki, Kenzi',
      dates: '1929-',
      qualifier: '美学',
    },
    birth: '1929',
    seeAlso: [{ localId: '00075509', relation: 'pen-name' }],
    citations: ['大学研究者研究課題総覧'],
    notes: [{ text: '同名異人あり', private: true }],
  });
});

test('Nippan: full-width text, dates in 301 alone, and variants tied by $6', async () => {
  const [record] = await recordsOf(`001 10075778
200 #1 $a滝沢$b馬琴
200 #1 $7ba$aＴａｋｉｚａｗａ$bＢａｋｉｎ
301 ## $a１７６７～１８４８
400 #1 $6a0001$a曲亭$b馬琴
400 #1 $6a0002$a瀧澤$b馬琴
400 #1 $6a0001$7dc$aｷｮｸﾃｲ$bﾊﾞｷﾝ
400 #1 $a滝沢$b興邦
400 #1 $7dc$aタキザワ$bオキクニ`);
  expect(record).toMatchObject({ heading: { roman: 'Takizawa, Bakin' }, birth: '1767', death: '1848' });
  expect(record?.variants).toEqual([
    { name: '曲亭, 馬琴', reading: 'キョクテイ, バキン' },
    { name: '瀧澤, 馬琴' },
    { name: '滝沢, 興邦', reading: 'タキザワ, オキクニ' },
  ]);
});

test('deletions name their replacement, and reference entries are skipped', async () => {
  const entries = await entriesOf(
    'LDR 00000dx   2200000   450 \n001 00000001\n835 __ $a重複$b00000002\nLDR 00000ny   2200000   450 \n001 3\n200 _1 $a森',
  );
  expect(entries).toMatchObject([
    { kind: 'deletion', localId: '00000001', replacedBy: ['00000002'] },
    { kind: 'skipped' },
  ]);
});

describe('TRC', () => {
  const file = (agency: string) =>
    [
      ['210000142020012', '大蔵省関税局'],
      ['210000142020000', '大蔵省'],
    ]
      .map(([id, name]) => `001 ${id}\n210 02 $a${name}\n801 _0 $aJP$b${agency}\n`)
      .join('\n');
  const piecesOf = async (...given: Parameters<typeof entriesOf>) =>
    (await entriesOf(...given)).filter((entry) => entry.kind === 'record');

  test("printed forms join their heading's record in any order", async () => {
    const pieces = await piecesOf(file('TRC'));
    expect(pieces.map(({ part }) => part)).toEqual(['0012', undefined]);
    expect(joinParts(pieces)).toMatchObject({
      localId: '210000142020000',
      heading: { name: '大蔵省' },
      variants: [{ name: '大蔵省関税局' }],
    });
    expect(joinParts(pieces.toReversed())).toEqual(joinParts(pieces));
    expect(joinParts(pieces.slice(0, 1))).toMatchObject({
      localId: '210000142020000',
      heading: { name: '大蔵省関税局' },
    });
  });

  test('a form that names no agency is of the agency before it', async () => {
    expect((await piecesOf(`${file('TRC')}\n001 210000142020013\n210 02 $a大蔵省主計局`)).at(-1)?.part).toBe('0013');
  });

  test("15-digit ids are TRC's only if the record or its sender says so", async () => {
    expect((await recordsOf(file('XYZ'))).map(({ localId }) => localId)).toEqual([
      '210000142020012',
      '210000142020000',
    ]);
    expect((await piecesOf(file('XYZ'), { participant: 'trc' }))[0]?.part).toBe('0012');
  });
});
