import { isAscii, isUtf8 } from 'node:buffer';
import { BrokenRecord } from '../faults';
import { FileDecoder } from '../input/decoder';
import { hasJisEscape, likelyEncodings } from '../input/guess-encoding';
import { decodeMarc8 } from '../marc8/decode';
import type { Warn } from '../record/text';
import type { FieldDecoder } from './iso2709-read';

/**
 * Chooses an encoding for each ISO 2709 record from its bytes. Leaders lie about it, and files that were
 * put together from several deliveries mix UTF-8 and MARC-8.
 */
export class Iso2709Decoder {
  /** That of the latest record. */
  encoding?: string;
  private readonly decoders = new Map<string, FileDecoder>();
  /** One record is too short to tell Shift_JIS from EUC-JP every time, so the start of the file is asked first. */
  private readonly likely: string[];

  constructor(
    private readonly given: string | undefined,
    head: Buffer,
  ) {
    this.likely = given || isAscii(head) ? [] : likelyEncodings(head);
  }

  fieldDecoder(record: Buffer, warn: Warn): FieldDecoder {
    this.encoding = undefined;
    const encoding = (this.encoding = this.given ?? this.detect(record, warn));
    if (encoding === 'utf-8' && isUtf8(record)) return (start, end) => record.toString('utf8', start, end);
    if (encoding === 'marc-8') return (start, end) => decodeMarc8(record.subarray(start, end));
    const decoder = this.decoders.get(encoding) ?? new FileDecoder('', encoding);
    this.decoders.set(encoding, decoder);
    return (start, end) => decoder.decode(record.subarray(start, end));
  }

  private detect(record: Buffer, warn: Warn): string {
    const isUnimarc = /[xy]/.test(record.toString('latin1', 6, 7));
    const claimsMarc8 = !isUnimarc && record[9] === 0x20;
    if (record.includes(0x1b) && (isAscii(record) || !isUtf8(record)))
      return hasJisEscape(record) ? 'iso-2022-jp' : 'marc-8';
    if (isUtf8(record)) return claimsMarc8 && isAscii(record) && record.includes('&#x') ? 'marc-8' : 'utf-8';

    const isLegacyFile = this.likely.length === 1 && this.likely[0] !== 'utf-8';
    const [likely, rival] = isLegacyFile ? this.likely : likelyEncodings(record);
    if (likely && rival) throw new BrokenRecord(`it could be in ${likely} or ${rival}; say which with --encoding`);
    if (likely) return likely;
    if (!claimsMarc8 && this.likely[0] === 'utf-8') return 'utf-8';
    if (isUnimarc || !looksLikeAnsel(record))
      throw new BrokenRecord('it is not in UTF-8, MARC-8, Shift_JIS or EUC-JP; name its encoding with --encoding');
    if (!claimsMarc8) warn('the leader says UTF-8, but the text is MARC-8');
    return 'marc-8';
  }
}

/**
 * ANSEL's diacritics share their bytes with Latin-1's accented letters. A diacritic stands before a letter,
 * where a letter such as é often ends its word or stands before one that takes no such mark.
 */
function looksLikeAnsel(record: Buffer): boolean {
  const text = record.toString('latin1');
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const marks = count(/[\xE0-\xFE]/g);
  const misplaced = count(
    /[a-z][\xE0-\xFE](?![\p{L}\xA1-\xFE])|[\xE0\xE1\xE3\xE8][b-df-hj-mp-tvxz]|\xE9[bfmpqvx]|[\xFC\xFD]/gu,
  );
  return misplaced <= marks / 4;
}
