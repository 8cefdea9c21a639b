import { parseHeading, trimPunctuation } from './heading';
import { evenSeparators, partReading } from './separators';

test.each([
  ['幸田, 露伴(1867-1947)', '幸田, 露伴', '1867-1947', undefined],
  ['林家, 正楽(2代目 1935-)', '林家, 正楽', '1935-', '2代目'],
  ['吉田, 一彦（１９３６－　教員）', '吉田, 一彦', '１９３６－', '教員'],
  ['林家, 正蔵 9代目, 1962-', '林家, 正蔵', '1962-', '9代目'],
  ['林, 和弘, pub. 2016', '林, 和弘', 'pub. 2016', undefined],
  ['Lawrence, D. H. (David Herbert), 1885-1930.', 'Lawrence, D. H.', '1885-1930', 'David Herbert'],
  ['Congress (2nd : 1958 : New Orleans)', 'Congress', undefined, '2nd : 1958 : New Orleans'],
  ['古事記(太安麻呂編 : KOTEN:2880)', '古事記', undefined, '太安麻呂編 : KOTEN:2880'],
  ['インプレス (2014年)', 'インプレス', undefined, '2014年'],
  ['Catalonia (Spain). Mossos', 'Catalonia (Spain). Mossos', undefined, undefined],
  ['講談社(株)', '講談社(株)', undefined, undefined],
  ['(無名)', '(無名)', undefined, undefined],
])('%s is parted into name, dates and qualifier', (heading, name, dates, qualifier) => {
  expect(parseHeading(heading)).toEqual({ name, dates, qualifier });
});

test.each([
  '夏目, 漱石',
  '夏目,漱石',
  '夏目，漱石',
  '夏目∥漱石',
  '夏目‖漱石',
  '夏目//漱石',
  '夏目／漱石',
  '夏目 漱石',
  '夏目　漱石',
  '夏目∥漱∥石',
])('%s is parted with a comma and a space', (name) => expect(evenSeparators(name)).toBe('夏目, 漱石'));

test.each(['和泉式部', 'ビートたけし', 'Soseki Natsume', 'ウィリアム シェイクスピア'])(
  '%s is left as it is',
  (name) => {
    expect(evenSeparators(name)).toBe(name);
  },
);

test('a reading is parted only where its name is', () => {
  expect(partReading('ナツメ ソウセキ', '夏目, 漱石')).toBe('ナツメ, ソウセキ');
  expect(partReading('イズミ シキブ', '和泉式部')).toBe('イズミ シキブ');
});

test.each([
  ['出久根, 達郎,', '出久根, 達郎'],
  ['Twain, Mark.', 'Twain, Mark'],
  ['Montgomery, L. M.,', 'Montgomery, L. M.'],
  ['Apple Inc.', 'Apple Inc.'],
  ['モーニング娘。', 'モーニング娘。'],
])('%s loses only its closing punctuation', (element, bare) => expect(trimPunctuation(element)).toBe(bare));
