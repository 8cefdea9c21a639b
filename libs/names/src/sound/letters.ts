const LETTER_NAMES = new Map(
  `A:エー B:ビー C:シー D:ディー E:イー F:エフ G:ジー H:エイチ I:アイ J:ジェー K:ケー L:エル M:エム N:エヌ O:オー P:ピー
  Q:キュー R:アール S:エス T:ティー U:ユー V:ブイ W:ダブリュー X:エックス Y:ワイ Z:ゼット &:アンド`
    .split(/\s+/)
    .map((entry) => [entry.charAt(0), entry.slice(2)]),
);

/** An initialism as Japanese catalogues read it: NHK is エヌエイチケー. Anything else gives nothing. */
export function spellOut(name: string): string | undefined {
  if (!/^(?:[A-Z&]\.?){2,5}$/.test(name)) return undefined;
  return Array.from(name, (letter) => LETTER_NAMES.get(letter) ?? '').join('');
}
