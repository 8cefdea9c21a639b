import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { BrokenRecord, unreadable } from '../faults';
import { likelyEncodings, markedEncoding } from './guess-encoding';

/** Names in common use that the Encoding Standard lacks. */
const aliases = new Map([
  ['cp932', 'shift_jis'],
  ['shiftjis', 'shift_jis'],
  ['eucjp', 'euc-jp'],
  ['jis', 'iso-2022-jp'],
  ['iso2022jp', 'iso-2022-jp'],
  ['utf8sig', 'utf-8'],
  ['utf16', 'utf-16le'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
]);

export function encodingNamed(label: string): string {
  const key = label.toLowerCase().replace(/[-_]/g, '');
  if (key === 'marc8') return 'marc-8';
  try {
    return new TextDecoder(aliases.get(key) ?? label).encoding;
  } catch {
    throw unreadable(
      `The encoding "${label}" is not supported; --encoding takes utf-8, utf-16le, utf-16be, shift_jis, euc-jp, iso-2022-jp, marc-8, windows-1252 and other web encodings.`,
    );
  }
}

/**
 * Decodes a file record by record, so that a bad byte costs one record. Where the encoding is not given,
 * the first bytes that are not ASCII settle it for the whole file.
 */
export class FileDecoder {
  private decoder?: TextDecoder;

  constructor(
    private readonly name: string,
    public encoding?: string,
  ) {}

  static decodeWhole(name: string, bytes: Buffer): string {
    const decoder = new FileDecoder(name, markedEncoding(bytes));
    decoder.settle(bytes);
    return new TextDecoder(decoder.encoding).decode(bytes);
  }

  settle(sample: Uint8Array): void {
    if (this.encoding || isAscii(sample)) return;
    const [likely, rival] = likelyEncodings(sample);
    if (likely && !rival) this.encoding = likely;
    else if (likely && rival)
      throw unreadable(`${this.name} could be ${likely} or ${rival}; say which with --encoding.`);
    else {
      throw unreadable(
        `${this.name} is not in UTF-8, UTF-16, Shift_JIS or EUC-JP; name its encoding with --encoding, such as --encoding windows-1252.`,
      );
    }
  }

  decode(bytes: Buffer): string {
    this.settle(bytes);
    const { encoding = 'utf-8' } = this;
    if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString();
    try {
      this.decoder ??= new TextDecoder(encoding, { fatal: true });
      // Node 20 decodes windows-1252 as Latin-1 unless it is streaming.
      return this.decoder.decode(bytes, { stream: true }) + this.decoder.decode();
    } catch {
      this.decoder = undefined;
      throw new BrokenRecord(
        `it holds bytes that are not ${encoding}; if the file is in another encoding, give --encoding`,
      );
    }
  }
}
