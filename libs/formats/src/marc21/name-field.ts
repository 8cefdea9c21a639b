import type { EntityType, Relation } from '@tenkyo/model';
import { joinQualifiers, parseHeading } from '@tenkyo/names';
import { authorAndTitle, bareElement, joinUnits } from '../marc/elements';
import { type DataField, firstValue, kindOf, valuesOf } from '../marc/record';
import type { DraftForm } from '../record/draft';
import { relationNamed, sharedRelationCodes } from '../record/relations';

interface Layout {
  type: EntityType;
  /** The codes of the subfields that make the name, that qualify it and that date it. */
  name: string;
  qualifier: string;
  dates: string;
}

const layouts = new Map<number, Layout>([
  [0, { type: 'person', name: 'a', qualifier: 'bcqg', dates: 'd' }],
  [10, { type: 'body', name: 'ab', qualifier: 'ncg', dates: 'd' }],
  [11, { type: 'meeting', name: 'aeq', qualifier: 'ndcg', dates: '' }],
  [30, { type: 'work', name: 'adfhklmnoprs', qualifier: 'g', dates: '' }],
  [51, { type: 'place', name: 'a', qualifier: 'g', dates: '' }],
]);

/** Undefined for topics, genres and anything subdivided, which are subjects. */
export function typeOf(field: DataField): EntityType | undefined {
  const type = layouts.get(kindOf(field))?.type;
  if (!type || field.subfields.some(({ code }) => 'vxyz'.includes(code))) return undefined;
  if (firstValue(field, 't') !== undefined) return 'work';
  return type === 'person' && field.indicators.startsWith('3') ? 'family' : type;
}

function nameOf(field: DataField): DraftForm {
  const layout = layouts.get(kindOf(field));
  if (!layout) return {};
  const form: DraftForm = parseHeading(joinUnits(valuesOf(field, layout.name)));
  const dates = firstValue(field, layout.dates);
  if (dates) form.dates = bareElement(dates);
  const elements = valuesOf(field, layout.qualifier);
  if (elements.length === 0) return form;
  const qualifiers = [form.qualifier, ...elements.map(bareElement)];
  form.qualifier = layout.type === 'person' ? joinQualifiers(qualifiers) : qualifiers.filter(Boolean).join(' : ');
  return form;
}

export function formOf(field: DataField): DraftForm {
  const title = field.subfields.findIndex(({ code }) => code === 't');
  if (title < 0) return nameOf(field);
  const author = nameOf({ ...field, subfields: field.subfields.slice(0, title) });
  return authorAndTitle(author, valuesOf({ ...field, subfields: field.subfields.slice(title) }, 'tdfgklmnoprs'));
}

const relationCodes: Partial<Record<string, Relation>> = { ...sharedRelationCodes, t: 'broader' };

export function relationOf(field: DataField): Relation | undefined {
  const code = firstValue(field, 'w')?.charAt(0);
  return (code ? relationCodes[code] : undefined) ?? valuesOf(field, '4i').map(relationNamed).find(Boolean);
}
