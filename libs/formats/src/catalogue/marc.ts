import { headingText, NATIONAL_SCHEME } from '@tenkyo/model';
import { BrokenRecord, unreadable } from '../faults';
import type { Input } from '../input/input';
import { formatIso2709 } from '../marc/iso2709-write';
import { formatMarcXml, marcXmlNamespace } from '../marc/marcxml';
import type { MarcRecord } from '../marc/record';
import { eachInIso2709, eachInMarcXml, type RecordReader } from '../marc/records';
import { yearIn } from '../works/entry';
import { checkBibliographic, draftOf, headingsOf, notBibliographic } from '../works/marc';
import { xmlDeclaration } from '../xml/escape';
import { type CatalogueItem, fixedItem } from './item';
import { withLinks } from './marc-fields';

type Format = (record: MarcRecord) => Uint8Array | undefined;

const inUnicode = ({ leader }: MarcRecord) => `${leader.slice(0, 9)}a${leader.slice(10)}`;

const asIso2709: Format = (record) => {
  const losses: true[] = [];
  const bytes = formatIso2709({ ...record, leader: inUnicode(record) }, '', () => losses.push(true));
  return losses.length === 0 ? bytes : undefined;
};

const asMarcXml: Format = (record) => Buffer.from(`${formatMarcXml(record)}\n`);

function itemOf(position: string, record: MarcRecord, format: Format, untouched?: Uint8Array): CatalogueItem {
  const headings = headingsOf(record);
  const credits = headings.map(({ credit }) => credit);
  const { title = '', date, isbn } = draftOf(record, credits);
  const work = { title, year: yearIn(date), isbn, credits };
  const names = headings.map(({ field, credit }) => {
    const id = credit.identifiers.find(({ scheme }) => scheme === NATIONAL_SCHEME)?.value;
    return { ...credit, place: field.tag, work, present: { id, heading: headingText(credit.form) } };
  });
  return {
    position,
    names,
    write(links) {
      const linked = withLinks(record, headings, links);
      return (linked === record ? untouched : undefined) ?? format(linked);
    },
  };
}

/** Writing a record again would lose whatever parsing it had to leave out. */
function refuseLoss(warning: string): void {
  if (warning.endsWith('left out')) throw new BrokenRecord(warning.replace(/, which is left out$/, ''));
}

function readerIn(format: Format): RecordReader<CatalogueItem> {
  return ({ decoder }, { position, original }, parse) => {
    try {
      const record = checkBibliographic(parse(refuseLoss));
      const isUtf8 = (decoder.encoding ?? 'utf-8') === 'utf-8';
      return { ...itemOf(position, record, format, isUtf8 && format === asIso2709 ? original : undefined), original };
    } catch (error) {
      if (!(error instanceof BrokenRecord)) throw error;
      return fixedItem(position, original, error.message);
    }
  };
}

/** A MARC 21 bibliographic file, to be written again in the same syntax and in UTF-8. */
export async function* marcCatalogue(input: Input): AsyncIterable<CatalogueItem[]> {
  const isXml = input.format === 'marcxml';
  const opening = isXml ? [fixedItem(input.name, `${xmlDeclaration}<collection xmlns="${marcXmlNamespace}">\n`)] : [];
  let isFirst = true;
  for await (const run of isXml
    ? eachInMarcXml(input, readerIn(asMarcXml))
    : eachInIso2709(input, readerIn(asIso2709))) {
    const items = [...run];
    if (items.length === 0) continue;
    if (isFirst && items[0]?.fault === notBibliographic) {
      throw unreadable(`${input.name} holds authority records; only a bibliographic file or a table is linked.`);
    }
    isFirst = false;
    yield [...opening.splice(0), ...items];
  }
  if (isXml) yield [...opening, fixedItem(input.name, '</collection>\n')];
}
