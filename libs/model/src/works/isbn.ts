const weighted = (digits: string, weight: (at: number) => number) =>
  Array.from(digits).reduce((sum, digit, at) => sum + (digit === 'X' ? 10 : Number(digit)) * weight(at), 0);

const eanSum = (digits: string) => weighted(digits, (at) => (at % 2 === 0 ? 1 : 3));

/** The ISBN at the start of a text, in its 13-digit form. One that fails its check would join unrelated books. */
export function isbn13(text: string): string | undefined {
  const plain = text.normalize('NFKC').toUpperCase().replaceAll('-', '');
  const [, long, short] = /^\D*(?:(97[89]\d{10})|(\d{9}[\dX]))(?!\d)/.exec(plain) ?? [];
  if (long) return eanSum(long) % 10 === 0 ? long : undefined;
  if (!short || weighted(short, (at) => 10 - at) % 11 !== 0) return undefined;
  const stem = `978${short.slice(0, 9)}`;
  return `${stem}${(10 - (eanSum(stem) % 10)) % 10}`;
}
