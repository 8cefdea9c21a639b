import { nameLists } from './name-lists.mjs';

/** The share of new names that an earlier identity bears already, as NDL has measured it. */
const NAMESAKES = { japanese: 0.11, western: 0.11, body: 0.001 };
const KINDS = { japanese: 0.42, western: 0.43, body: 0.15 };
const [BIRTH_KNOWN, HAS_VARIANT, OLD_GLYPHS] = [0.65, 0.15, 0.2];

const parts = (text) =>
  text.split(' ').map((part) => {
    const [written, reading, roman] = part.split('/');
    return { written, reading, roman };
  });
const bodyEndings = parts(
  '製作所/セイサクショ/seisakusho 研究会/ケンキュウカイ/kenkyukai 高等学校/コウトウガッコウ/kotogakko 書房/ショボウ/shobo ' +
    '教育委員会/キョウイクイインカイ/kyoikuiinkai 商工会/ショウコウカイ/shokokai 記念館/キネンカン/kinenkan 病院/ビョウイン/byoin ' +
    '保存会/ホゾンカイ/hozonkai 工業/コウギョウ/kogyo 農業協同組合/ノウギョウキョウドウクミアイ/nogyokyodokumiai',
);
const titleEndings = ['の研究', 'の歴史', '紀行', '物語', 'を歩く', 'の四季', '覚え書', 'の人びと'];

/** Draws one name of each kind. A person's is `[surname, given name]`. */
function nameMakers(dice, lists) {
  const [westernSurnames, forenames] = [dice.shuffle(lists.westernSurnames), dice.shuffle(lists.forenames)];
  // Most parts are as common as among real persons, and the rest come from the long tail.
  const part = (which, all) => (dice.chance(0.8) ? dice.pick(lists.persons)[which] : dice.pick(all));
  const forename = () => {
    const [first, second] = [dice.pickByRank(forenames, 30), dice.pickByRank(forenames, 30)];
    if (dice.chance(0.6)) return first;
    return { written: `${first.written} ${second.written}`, reading: `${first.reading}・${second.reading}` };
  };
  return {
    japanese: () => [part('surname', lists.surnames), part('given', lists.givenNames)],
    western: () => [dice.pickByRank(westernSurnames, 300), forename()],
    body: () => [dice.pick(lists.places), dice.pick(bodyEndings)],
  };
}

/** Made-up authors and bodies, without end. `nth` counts those of one name. */
export function* population(dice) {
  const lists = nameLists();
  const makers = nameMakers(dice, lists);
  const bearers = new Map();
  const earlier = { japanese: [], western: [], body: [] };
  const keyOf = (name) => name.map(({ written }) => written).join('');
  const title = () => `${dice.pick(lists.places).written}${dice.pick(titleEndings)}`;

  for (;;) {
    let share = dice.next();
    const kind = Object.keys(KINDS).find((each) => (share -= KINDS[each]) < 0) ?? 'body';
    let name = dice.chance(NAMESAKES[kind]) ? dice.pick(earlier[kind]) : undefined;
    if (!name) {
      do name = makers[kind]();
      while (bearers.has(keyOf(name)));
    }
    const nth = (bearers.get(keyOf(name)) ?? 0) + 1;
    bearers.set(keyOf(name), nth);
    earlier[kind].push(name);
    const birth = kind !== 'body' && dice.chance(BIRTH_KNOWN) ? 1995 - Math.floor(150 * dice.next() ** 1.5) : undefined;
    const death = birth && birth + 50 + dice.below(45);
    yield {
      kind,
      name,
      nth,
      birth,
      death: death < 2024 ? death : undefined,
      variant: kind === 'japanese' && dice.chance(HAS_VARIANT) ? [name[0], makers.japanese()[1]] : undefined,
      oldGlyphs: dice.chance(OLD_GLYPHS),
      // Lotka's law: half of all authors have one book, and few have many.
      titles: Array.from({ length: Math.min(6, Math.floor(1 / (1 - dice.next()))) }, title),
    };
  }
}
