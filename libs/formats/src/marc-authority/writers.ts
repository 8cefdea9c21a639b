import { formatIso2709 } from '../marc/iso2709-write';
import { formatMarcXml, marcXmlNamespace } from '../marc/marcxml';
import type { MarcRecord } from '../marc/record';
import { toMarc21 } from '../marc21/write';
import type { WriteOptions } from '../options';
import { type Exported, idOf, type Writer } from '../record/exported';
import { toUnimarc } from '../unimarc/write';
import { xmlDeclaration } from '../xml/escape';

/** A MARCXML `record` element that stands alone. */
export const marcXmlElement = (record: Exported, options: WriteOptions = {}) =>
  formatMarcXml(toMarc21(record, options));

export const marcXmlWriter: Writer = {
  head: `${xmlDeclaration}<collection xmlns="${marcXmlNamespace}">\n`,
  record: (record, options) => `${marcXmlElement(record, options)}\n`,
  tail: '</collection>\n',
};

const iso2709Writer = (
  toMarc: (record: Exported, options: WriteOptions) => MarcRecord,
  citationTag: string,
): Writer => ({
  record: (record, options) =>
    formatIso2709(toMarc(record, options), citationTag, () =>
      options.onWarning?.(`${idOf(record)} is too long for ISO 2709 and was cut short; MARCXML carries it whole.`),
    ),
});

export const marc21Writer = iso2709Writer(toMarc21, '670');
export const unimarcWriter = iso2709Writer(toUnimarc, '810');
