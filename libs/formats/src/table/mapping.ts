import { type EntityType, entityTypes, type Identifier } from '@tenkyo/model';
import { joinQualifiers, parseHeading } from '@tenkyo/names';
import { BrokenRecord } from '../faults';
import type { Draft, DraftForm } from '../record/draft';
import { controlNumber, identifier, localIdOf } from '../record/identifiers';
import { type Reading, subjectHeading } from '../record/reading';
import { relationNamed } from '../record/relations';
import { excerpt, type Warn } from '../record/text';
import { plainCell, splitItems } from './cells';
import { type Field, headerKey } from './fields';
import type { Layout } from './layout';

const typeWords: Record<EntityType, string[]> = {
  person: ['', 'p', 'personal', '個人', '個人名', '人物', '人名'],
  body: ['c', 'corporate', 'corporatebody', 'organization', 'organisation', '団体', '団体名'],
  meeting: ['m', 'conference', '会議', '会議名'],
  family: ['家族', '家族名', '氏族'],
  place: ['geographic', '地名', '場所'],
  work: ['title', 'uniformtitle', '著作', '著作名', '統一タイトル', '統一書名'],
};
const subjectWords = ['subject', 'topic', 'topical', 'genre', '件名', '普通件名'];
const deletedWords = ['deleted', 'withdrawn', 'rejected', 'merged', 'split', '削除'];

/** The rows that share an id. */
export class Rows {
  constructor(
    private readonly layout: Layout,
    readonly rows: string[][],
  ) {}

  /** The cells of a field's columns, from all rows. */
  cells(field: Field): string[] {
    const columns = this.layout.columns[field];
    const cells = [];
    if (columns) for (const row of this.rows) for (const column of columns) cells.push(plainCell(row[column] ?? ''));
    return cells;
  }

  first(field: Field): string | undefined {
    return this.cells(field).find(Boolean);
  }

  items(field: Field): string[] {
    const items = [];
    for (const cell of this.cells(field)) for (const item of splitItems(cell)) items.push(item);
    return items;
  }

  each(): Rows[] {
    return this.rows.length > 1 ? this.rows.map((row) => new Rows(this.layout, [row])) : [this];
  }

  identifiers(): Identifier[] {
    const columns = this.layout.schemes.flatMap(({ scheme, column }) =>
      this.rows.flatMap((row) =>
        splitItems(plainCell(row[column] ?? '')).map((value) => identifier(scheme, wholeNumber(undecorated(value)))),
      ),
    );
    const listed = [...this.items('identifiers'), ...this.items('sources')];
    return [...columns, ...listed.map((text) => controlNumber(text.replace(/^(?!https?:)([\w-]+):/, '($1)')))].filter(
      (found) => found !== undefined,
    );
  }
}

/** A spreadsheet saves a long number as `2.1E+14`, and the digits are gone. */
function wholeNumber(id: string): string {
  if (/^\d(?:[.,]\d+)?E\+\d+$/i.test(id))
    throw new BrokenRecord(`the id ${id} was rounded by a spreadsheet; format the column as text and save it again`);
  return id;
}

/** A spreadsheet or data frame that takes an id for a number shows it as `1,234,567` or `1234567.0`. */
const undecorated = (id: string) =>
  /^[1-9]\d{0,2}([,\s])\d{3}(?:\1\d{3})+$/.test(id) ? id.replace(/\D/g, '') : id.replace(/^(\d+)\.0$/, '$1');

export const idOf = (rows: Rows) => undecorated(localIdOf(rows.first('id') ?? ''));

/** One row's heading. A name may come whole, or as surname and given name in columns of their own. */
function headingOf(row: Rows): DraftForm {
  const joined = (cells: string[]) =>
    cells.reduce((text, cell) => (text && cell ? `${text}, ${cell}` : text + cell), '');
  const text = (whole: Field, surname: Field, given: Field) =>
    parseHeading(joined(row.cells(whole)) || joined([...row.cells(surname), ...row.cells(given)]));
  const { name, dates, qualifier } = text('name', 'surname', 'given');
  return {
    name,
    reading: text('reading', 'surnameReading', 'givenReading').name,
    roman: text('roman', 'surnameRoman', 'givenRoman').name,
    otherReading: row.first('otherReading'),
    dates: row.first('dates') ?? dates,
    qualifier: joinQualifiers([...new Set([qualifier, row.first('qualifier')])]),
  };
}

function variantsOf(row: Rows): DraftForm[] {
  const [readings, romans, kinds] = [
    row.items('variantReadings'),
    row.items('variantRomans'),
    row.items('variantRelations'),
  ];
  return row.items('variants').map((text, at) => ({
    reading: readings[at],
    roman: romans[at],
    relation: relationNamed(kinds[at]),
    ...parseHeading(text),
  }));
}

function seeAlsoOf(row: Rows) {
  const [names, ids, kinds] = [row.items('seeAlso'), row.items('seeAlsoIds'), row.items('seeAlsoRelations')];
  return (names.length > ids.length ? names : ids).map((_, at) => ({
    ...parseHeading(names[at] ?? ''),
    localId: ids[at],
    relation: relationNamed(kinds[at]),
  }));
}

const formFields = ['reading', 'roman', 'otherReading', 'dates', 'qualifier'] as const;

/** The first row gives the heading and later rows fill its gaps. A row that says otherwise gives a variant. */
function headingsOf(rows: Rows[]): DraftForm[] {
  const [heading = {}, ...later] = rows.map(headingOf).filter(({ name }) => name);
  const variants = later.filter((form) => {
    if (form.name !== heading.name || formFields.some((key) => form[key] && heading[key] && form[key] !== heading[key]))
      return true;
    for (const key of formFields) if (form[key]) heading[key] = form[key];
    return false;
  });
  return [heading, ...variants];
}

function agreed(rows: Rows, field: Field, warn: Warn): string | undefined {
  const cells = rows.cells(field);
  const first = cells.find(Boolean);
  const other = cells.find((cell) => cell && cell !== first);
  if (first && other)
    warn(`its rows give the ${field} as both ${excerpt(first)} and ${excerpt(other)}; the first stands`);
  return first;
}

function draftOf(rows: Rows, type: EntityType, warn: Warn): Draft {
  const each = rows.each();
  const [heading = {}, ...otherHeadings] = headingsOf(each);
  const notes = (field: Field) => rows.items(field).map((text) => ({ text, private: field === 'privateNotes' }));
  return {
    localId: wholeNumber(idOf(rows)),
    type,
    heading,
    variants: [...otherHeadings, ...each.flatMap(variantsOf)],
    seeAlso: each.flatMap(seeAlsoOf),
    birth: agreed(rows, 'birth', warn),
    death: agreed(rows, 'death', warn),
    occupations: rows.items('occupations'),
    places: rows.items('places'),
    identifiers: rows.identifiers(),
    citations: rows.items('citations'),
    notes: [...notes('notes'), ...notes('privateNotes')],
    library: rows.first('library'),
  };
}

const wordOf = (cell = '') => (/^[a-z]*$/.test(cell) ? cell : headerKey(cell));

export function readNames(rows: Rows, warn: Warn): Reading {
  const localId = idOf(rows);
  const word = wordOf(agreed(rows, 'type', warn));
  if (subjectWords.includes(word)) return subjectHeading;
  if (deletedWords.includes(wordOf(rows.cells('status').at(-1))))
    return { kind: 'deletion', localId, replacedBy: rows.items('replacedBy') };
  const type = entityTypes.find((name) => name === word || typeWords[name].includes(word));
  if (!type) throw new BrokenRecord(`its type ${excerpt(word)} is none of ${entityTypes.join(', ')}`, localId);
  return { kind: 'record', draft: draftOf(rows, type, warn) };
}

export const readIds = (rows: Rows): Reading => ({
  kind: 'identifiers',
  localId: wholeNumber(idOf(rows)),
  identifiers: rows.identifiers(),
});
