import { type Credit, headingText, type NameForm } from '@tenkyo/model';
import { partRole } from '@tenkyo/names';
import { dataField, type DataField, firstValue, type MarcRecord, type Subfield } from '../marc/record';
import { formOf } from '../marc21/name-field';
import { nameField } from '../marc21/write';
import { hubAgency } from '../record/exported';
import { isLatin } from '../record/text';
import { isReading, nationalIdIn, parallelsOf, roleCodeOf } from '../works/marc';
import type { NationalName } from './item';

/** The subfields that make the heading, by the last two digits of the tag. Roles, links and the rest are the library's. */
const headingCodes: Partial<Record<string, string>> = { '00': 'abcdgq', '10': 'abcdgn', '11': 'acdegnq' };

function withHeading(field: DataField, tag: string, { type }: NationalName, form: NameForm): DataField {
  const codes = headingCodes[tag.slice(1)] ?? '';
  const { indicators, subfields: pairs } = nameField(type, form);
  const heading = dataField(tag, indicators, ...pairs).subfields;
  const role = partRole(formOf({ ...field, tag }).name ?? '').role;
  const moved = role ? [{ code: roleCodeOf({ ...field, tag }), value: role }] : [];
  const first = field.subfields.findIndex(({ code }) => codes.includes(code));
  const subfields = field.subfields.flatMap((subfield, at): Subfield[] => {
    if (at === first) return [...heading, ...moved];
    return codes.includes(subfield.code) ? [] : [subfield];
  });
  const entryElement = tag.endsWith('00') ? indicators : field.indicators;
  return { ...field, indicators: entryElement.charAt(0) + field.indicators.charAt(1), subfields };
}

/** A national id that is still right stays in whatever form the library gave it. Other files' ids all stay. */
function withId(field: DataField, id: string): DataField {
  const citedBy = ({ code, value }: Subfield) => (code === '0' ? nationalIdIn(value)?.value : undefined);
  const subfields = field.subfields.filter((subfield) => (citedBy(subfield) ?? id) === id);
  if (!subfields.some(citedBy)) subfields.push({ code: '0', value: `(${hubAgency})${id}` });
  const isSame =
    subfields.length === field.subfields.length && subfields.every((one, at) => one === field.subfields[at]);
  return isSame ? field : { ...field, subfields };
}

/** An 880 that transcribes a heading follows it, as far as the national record gives that transcription. */
function transcribed(parallel: DataField, tag: string, link: NationalName): DataField {
  const { reading, roman } = link.heading;
  const name = isReading(parallel) ? reading : isLatin(firstValue(parallel, 'a') ?? '') ? roman : undefined;
  return name ? withHeading(parallel, tag, link, { ...link.heading, name }) : parallel;
}

/** The record with these headings linked, or the very same object if they already are. */
export function withLinks(
  record: MarcRecord,
  headings: { field: DataField; credit: Credit }[],
  links: (NationalName | undefined)[],
): MarcRecord {
  const replaced = new Map<DataField, DataField>();
  headings.forEach(({ field, credit }, at) => {
    const link = links[at];
    if (!link) return;
    const isCurrent = headingText(credit.form) === headingText(link.heading);
    const linked = withId(isCurrent ? field : withHeading(field, field.tag, link, link.heading), link.id);
    if (linked !== field) replaced.set(field, linked);
    if (isCurrent) return;
    for (const parallel of parallelsOf(record, field)) replaced.set(parallel, transcribed(parallel, field.tag, link));
  });
  if (replaced.size === 0) return record;
  return { ...record, dataFields: record.dataFields.map((field) => replaced.get(field) ?? field) };
}
