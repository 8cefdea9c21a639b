import { hash } from 'node:crypto';
import { foldWritten, parseLifeDates, searchKeys, westernYears, withFigures } from '@tenkyo/names';
import { type Description, descriptionSchema, type NameForm } from './description';

export const withholdableFields = [
  'birth',
  'death',
  'variants',
  'notes',
  'occupations',
  'places',
  'citations',
] as const;
export type WithholdableField = (typeof withholdableFields)[number];

/** What a person asked to have withheld. It names years, variants and notes by digest, so that it outlasts an erasure. */
export interface Withholding {
  eventId: number;
  fields: WithholdableField[];
  years: string[];
  names: string[];
  notes: string[];
  /** Erased from the stored copies too, not only kept from the public. `all` leaves nothing of the record. */
  erasure?: 'some' | 'all';
}

const digest = (text: string) => hash('sha256', text).slice(0, 24);
const keysOf = (form: NameForm) => searchKeys(form, 'person');
export const noteDigest = (text: string) => digest(foldWritten(text));

/** Every spelling of a variant is withheld with it, except those that it shares with the heading. */
export function nameDigests(variant: NameForm, heading: NameForm): string[] {
  const shared = new Set(keysOf(heading));
  const exact = variant.name === heading.name ? [] : [`=${variant.name}`];
  return [...exact, ...keysOf(variant).filter((key) => !shared.has(key))].map(digest);
}

/** The years that any of these records gives for a withheld birth or death. Sources may disagree. */
export function yearDigests(fields: Iterable<string>, records: Description[]): string[] {
  const withheld = (['birth', 'death'] as const).filter((field) => [...fields].includes(field));
  const lives = records.flatMap((record) => [
    record,
    ...[record.heading, ...record.variants].map(({ dates }) => parseLifeDates(dates ?? '')),
  ]);
  const years = lives.flatMap((life) => withheld.flatMap((field) => /\d{4}/.exec(life[field] ?? '')?.[0] ?? []));
  return [...new Set(years)].map((year) => digest(String(Number(year))));
}

/** What is left of a record that was erased whole. */
export const erasedDescription = (type: Description['type']): Description =>
  descriptionSchema.parse({ type, heading: { name: '(erased)' } });

const inFigures = (text: string) => withFigures(westernYears(text.normalize('NFKC')));

/** Members that identify things and say nothing about a person. A number in one is no date. */
const LABELS = new Set(['id', 'localId', 'participant', 'scheme', 'value', 'type', 'status', 'relation', 'feature']);
/** An item that loses one of these says nothing any more. */
const ESSENTIALS = ['name', 'text', 'en', 'ja'];
const FORM_MEMBERS = ['name', 'reading', 'roman'];

/**
 * Takes every trace of what is withheld out of any data about one person: the fields themselves, dates in any form of
 * the name, and any text that mentions a withheld year or name, however it is spelt.
 */
export class Redaction {
  private readonly fields: Set<string>;
  private readonly years: Set<string>;
  private readonly names = new Set<string>();
  private readonly spellings = new Set<string>();
  private readonly notes: Set<string>;

  /** `records` are all that is known of the person. They supply the values that the digests stand for. */
  constructor(withholdings: Withholding[], records: Description[]) {
    this.fields = new Set(withholdings.flatMap(({ fields }) => fields));
    this.notes = new Set(withholdings.flatMap(({ notes }) => notes));
    const names = new Set(withholdings.flatMap((withholding) => withholding.names));
    this.years = new Set([...withholdings.flatMap(({ years }) => years), ...yearDigests(this.fields, records)]);
    for (const { heading, variants, seeAlso } of names.size > 0 ? records : []) {
      for (const { name, ...form } of [heading, ...variants, ...seeAlso])
        if (name) this.addName({ ...form, name }, names);
    }
  }

  mentions(text: string): boolean {
    if (this.mentionsYear(text)) return true;
    if (this.notes.size + this.names.size + this.spellings.size === 0) return false;
    const folded = foldWritten(text);
    return (
      this.names.has(text) ||
      this.notes.has(digest(folded)) ||
      [...this.spellings].some((name) => folded.includes(name))
    );
  }

  /** Any JSON, less what is withheld. Undefined if nothing of it may stay. */
  scrub(value: unknown): unknown {
    if (typeof value === 'string') return this.mentions(value) ? undefined : value;
    if (Array.isArray(value)) return value.map((item) => this.scrub(item)).filter((item) => item !== undefined);
    if (typeof value !== 'object' || value === null) return value;
    const kept: Record<string, unknown> = {};
    for (const [member, content] of Object.entries<unknown>({ ...value })) {
      const left = LABELS.has(member) ? content : this.scrubMember(member, content);
      if (left !== undefined) kept[member] = left;
      else if (content !== undefined && ESSENTIALS.includes(member)) return undefined;
    }
    return kept;
  }

  /** A description, less what is withheld. It keeps a heading whatever happens. */
  apply(description: Description): Description {
    const { type, heading, variants, seeAlso, birth, death, occupations, places, identifiers, citations, notes } =
      description;
    const scrubbed = this.scrub({
      type,
      variants,
      seeAlso,
      birth,
      death,
      occupations,
      places,
      identifiers,
      citations,
      notes,
    });
    const rest = descriptionSchema.omit({ heading: true }).parse(scrubbed);
    return Object.assign({ type, heading: this.applyToHeading(heading) }, rest);
  }

  /** A form of the name, unless the name itself is withheld. */
  applyToForm(form: NameForm): NameForm | undefined {
    return descriptionSchema.shape.heading.safeParse(this.scrub(form)).data;
  }

  private applyToHeading(heading: NameForm): NameForm {
    const name = heading.name.replace(/[\d０-９]+/g, (number) => (this.mentionsYear(number) ? '…' : number));
    return (
      this.applyToForm({ ...heading, name }) ?? { name: this.spellings.has(foldWritten(name)) ? '(withheld)' : name }
    );
  }

  private scrubMember(member: string, content: unknown): unknown {
    if (this.fields.has(member)) return Array.isArray(content) ? [] : undefined;
    if (member === 'dates' && (this.fields.has('birth') || this.fields.has('death'))) return undefined;
    // One name may hold another (樋口一葉 and 一葉), so a name is withheld only if it is the same name.
    if (FORM_MEMBERS.includes(member) && typeof content === 'string') {
      const withheld =
        this.names.has(content) || this.spellings.has(foldWritten(content)) || this.mentionsYear(content);
      return withheld ? undefined : content;
    }
    return this.scrub(content);
  }

  /** A year on its own, or at the start of a date written without separators. */
  private mentionsYear(text: string): boolean {
    const numbers = this.years.size > 0 ? (inFigures(text).match(/\d+/g) ?? []) : [];
    return numbers.some((number) => this.years.has(digest(number.length === 8 ? number.slice(0, 4) : number)));
  }

  private addName(form: NameForm, digests: Set<string>): void {
    if (digests.has(digest(`=${form.name}`))) this.names.add(form.name);
    const isWithheld = (name: string) => keysOf({ name }).some((key) => digests.has(digest(key)));
    for (const text of [form.name, form.reading, form.roman]) {
      if (!text || !isWithheld(text)) continue;
      for (const order of [text, text.split(/,\s*/).reverse().join(' ')]) this.spellings.add(foldWritten(order));
    }
  }
}
