export interface Subfield {
  code: string;
  value: string;
}

export interface ControlField {
  tag: string;
  value: string;
}

export interface DataField {
  tag: string;
  /** Two characters. */
  indicators: string;
  subfields: Subfield[];
}

/** A MARC record of any family or kind, whichever of ISO 2709, XML and tagged text carried it. */
export interface MarcRecord {
  leader: string;
  controlFields: ControlField[];
  dataFields: DataField[];
}

export const controlValue = (record: MarcRecord, tag: string) =>
  record.controlFields.find((field) => field.tag === tag)?.value;

export const fieldTagged = (record: MarcRecord, tag: string) => record.dataFields.find((field) => field.tag === tag);

export const firstValue = (field: DataField | undefined, code: string) =>
  field?.subfields.find((subfield) => subfield.code === code)?.value;

/** The values of the subfields with any of these one-character codes, in the field's order. */
export const valuesOf = (field: DataField, codes: string) =>
  field.subfields.filter(({ code }) => codes.includes(code)).map(({ value }) => value);

export const joinedValues = (field: DataField, codes: string) =>
  valuesOf(field, codes)
    .map((text) => text.trim())
    .join(' ');

export type SubfieldPair = [code: string, value: string | undefined];

/** A field of those subfields that have a value. */
export function dataField(tag: string, indicators: string, ...pairs: SubfieldPair[]): DataField {
  return { tag, indicators, subfields: pairs.flatMap(([code, value]) => (value ? [{ code, value }] : [])) };
}

/** Names keep their order within the 4XX and 5XX blocks, as MARC allows. */
export function inTagOrder(fields: DataField[]): DataField[] {
  const rank = ({ tag }: DataField) => Number(/^[45]/.test(tag) ? `${tag.charAt(0)}00` : tag);
  return fields.toSorted((a, b) => rank(a) - rank(b));
}
