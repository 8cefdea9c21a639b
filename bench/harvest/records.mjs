const parts = (text) => text.split(' ').map((part) => part.split('/'));

const surnameHeads = parts(
  '山/ヤマ/yama 中/ナカ/naka 高/タカ/taka 小/コ/ko 松/マツ/matsu 石/イシ/ishi 西/ニシ/nishi 藤/フジ/fuji 吉/ヨシ/yoshi 岡/オカ/oka ' +
    '森/モリ/mori 北/キタ/kita 竹/タケ/take 宮/ミヤ/miya 杉/スギ/sugi 平/ヒラ/hira 福/フク/fuku 黒/クロ/kuro 青/アオ/ao 水/ミズ/mizu ' +
    '岩/イワ/iwa 浜/ハマ/hama 坂/サカ/saka 菊/キク/kiku 栗/クリ/kuri 梅/ウメ/ume 熊/クマ/kuma 秋/アキ/aki 若/ワカ/waka 古/フル/furu',
);
const surnameTails = parts(
  '田/ダ/da 本/モト/moto 村/ムラ/mura 川/カワ/kawa 野/ノ/no 井/イ/i 島/シマ/shima 原/ハラ/hara 崎/サキ/saki 沢/サワ/sawa ' +
    '口/グチ/guchi 谷/タニ/tani 橋/ハシ/hashi 木/キ/ki 内/ウチ/uchi 下/シタ/shita 永/ナガ/naga 塚/ツカ/tsuka 瀬/セ/se 江/エ/e',
);
const givenHeads = parts(
  '正/マサ/masa 和/カズ/kazu 秀/ヒデ/hide 信/ノブ/nobu 義/ヨシ/yoshi 俊/トシ/toshi 康/ヤス/yasu 隆/タカ/taka 博/ヒロ/hiro 幸/ユキ/yuki ' +
    '春/ハル/haru 文/フミ/fumi 道/ミチ/michi 重/シゲ/shige 忠/タダ/tada 清/キヨ/kiyo 光/ミツ/mitsu 勝/カツ/katsu 直/ナオ/nao 友/トモ/tomo',
);
const givenTails = parts(
  '子/コ/ko 夫/オ/o 彦/ヒコ/hiko 美/ミ/mi 之/ユキ/yuki 明/アキ/aki 樹/キ/ki 也/ヤ/ya 恵/エ/e 則/ノリ/nori 代/ヨ/yo 人/ト/to',
);

/** The same numbers in [0, 1) for the same seed (Park and Miller's generator). */
function randomFrom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Made-up persons. As in real files, some names are common and namesakes differ by their dates. */
export function persons(count, seed) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() ** 1.3 * choices.length)];
  const compound = (heads, tails) => {
    const [head, tail] = [pick(heads), pick(tails)];
    return head.map((text, script) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase()) + tail[script]);
  };
  const name = () => {
    const [surname, given] = [compound(surnameHeads, surnameTails), compound(givenHeads, givenTails)];
    return surname.map((text, script) => `${text}, ${given[script]}`);
  };
  return Array.from({ length: count }, () => ({
    heading: name(),
    variant: random() < 0.3 ? name() : undefined,
    dates: random() < 0.8 ? `${1860 + Math.floor(random() * 130)}-` : undefined,
    title: `${name()[0].replace(', ', '')}の研究`,
  }));
}

function field(tag, subfields) {
  const written = Object.entries(subfields).map(([code, text]) =>
    text ? `<subfield code="${code}">${text}</subfield>` : '',
  );
  return `<datafield tag="${tag}" ind1="1" ind2=" ">${written.join('')}</datafield>`;
}

const withReadings = (tag, link, [written, kana, roman], d) =>
  field(tag, { 6: `880-${link}`, a: written, d }) +
  field('880', { 6: `${tag}-${link}/$1`, a: kana, d }) +
  field('880', { 6: `${tag}-${link}/(B`, a: roman, d });

/** A person as a MARC 21 authority record in the National Diet Library's style. */
export function marcxml(localId, { heading, variant, dates, title }) {
  return (
    '<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nz  a2200000n  4500</leader>' +
    `<controlfield tag="001">${localId}</controlfield><controlfield tag="005">20240401090000.0</controlfield>` +
    withReadings('100', '01', heading, dates) +
    (variant ? withReadings('400', '02', variant) : '') +
    field('670', { a: title }) +
    '</record>'
  );
}
