/** Decodes a document by its own declaration. Bytes that do not fit become U+FFFD, so that the damage stays visible. */
export function decode(bytes: Buffer, report: (repair: string) => void): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    report(`replaced bytes that are not ${encoding.toUpperCase()} with U+FFFD`);
    return new TextDecoder(encoding).decode(bytes);
  }
}

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says. .NET servers say so.
  if (!declared || /^utf-?16/i.test(declared)) return 'utf-8';
  try {
    return new TextDecoder(declared).encoding;
  } catch {
    return 'utf-8';
  }
}

// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const forbidden = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/g;

/** Sections whose text is not markup. One that is never closed runs to the end, which keeps scanning linear. */
export const literalSections = String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)`;

const suspectMarkup = new RegExp(
  String.raw`${literalSections}|<\?xml\s[^<>]*>|&#(?:\d+|x[\da-fA-F]+);|&(?!(?:amp|lt|gt|quot|apos);)`,
  'g',
);

function isXmlCharacter(point: number): boolean {
  if (point < 0x20) return point === 0x9 || point === 0xa || point === 0xd;
  return point < 0xd800 || (point >= 0xe000 && point <= 0xfffd) || (point >= 0x10000 && point <= 0x10ffff);
}

/** Undoes what servers do by pasting stored text into XML. Sound XML comes back unchanged. */
export function mend(xml: string, report: (repair: string) => void): string {
  const replace = (repair: string, replacement = '') => {
    report(repair);
    return replacement;
  };
  const dropCharacter = () => replace('removed characters that XML forbids');
  return xml.replace(forbidden, dropCharacter).replace(suspectMarkup, (found) => {
    if (found === '&') return replace('escaped a bare ampersand', '&amp;');
    if (found.startsWith('<?')) return replace('removed an XML declaration');
    if (found.startsWith('&#') && !isXmlCharacter(Number(`0${found.slice(2, -1)}`))) return dropCharacter();
    return found;
  });
}
