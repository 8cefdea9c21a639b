import { descriptionSchema } from './description';
import { nameDigests, Redaction } from './withholding';

const record = descriptionSchema.parse({
  type: 'person',
  heading: { name: '樋口, 一葉', reading: 'ヒグチ, イチヨウ', dates: '1872-1896' },
  variants: [{ name: '一葉' }, { name: '樋口, 夏子', reading: 'ヒグチ, ナツコ' }, { name: 'Natsuko Higuchi' }],
  birth: '1872-05-02',
  death: '1896',
  identifiers: [{ scheme: 'viaf', value: '1872' }],
});
const withholding = (rule: object) =>
  new Redaction([{ eventId: 1, fields: [], years: [], names: [], notes: [], ...rule }], [record]);

test.each(['1872年生', '１８７２', '明治5年生まれ', '明治五年', '一八七二年', 'b. 18720502'])(
  '"%s" gives away a withheld birth year',
  (text) => {
    expect(withholding({ fields: ['birth'] }).mentions(text)).toBe(true);
  },
);

test('a withheld birth leaves the death, and a number that is no date', () => {
  const { heading, birth, death, identifiers } = withholding({ fields: ['birth'] }).apply(record);
  expect([heading.dates, birth, death, identifiers]).toEqual([undefined, undefined, '1896', record.identifiers]);
});

test('a withheld variant goes in every spelling, and the heading stays even if it holds that name', () => {
  const names = record.variants.slice(0, 2).flatMap((variant) => nameDigests(variant, record.heading));
  expect(withholding({ names }).apply(record)).toMatchObject({ heading: record.heading, variants: [] });
});
