const houseSeparator = /\s*(?:∥|‖|\/\/|／)\s*/;
const japaneseWord = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー〓\\p{M}]+';
const twoJapaneseWords = new RegExp(`^(${japaneseWord})[ \\u3000]+(${japaneseWord})$`, 'u');

/**
 * A personal name with `, ` between surname and given name, whichever separator its house style uses.
 * Only the first separator counts, since some files part every character: `夏目∥金∥之∥助`.
 */
export function evenSeparators(name: string): string {
  if (!/[∥‖/／，、\u3000]|,\S| ,|\P{ASCII} /u.test(name)) return name;
  const [surname = name, ...given] = name.split(houseSeparator).filter(Boolean);
  if (given.length > 0) return `${surname}, ${given.join(/[a-z]/i.test(name) ? ' ' : '')}`;
  const parted = surname.replace(/\s*[,，、]\s*(?=\S)/g, ', ');
  // Two words in katakana alone may be a Western name in direct order.
  return /[\p{sc=Han}\p{sc=Hiragana}]/u.test(parted) ? parted.replace(twoJapaneseWords, '$1, $2') : parted;
}

/** A person's reading, parted like the name that it reads. */
export function partReading(reading: string, name: string): string {
  const parted = evenSeparators(reading);
  return !parted.includes(',') && name.includes(', ') ? parted.replace(twoJapaneseWords, '$1, $2') : parted;
}
