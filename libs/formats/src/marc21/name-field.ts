import type { EntityType, Relation } from '@tenkyo/model';
import { joinQualifiers, parseHeading } from '@tenkyo/names';
import { authorAndTitle, bareElement, joinUnits } from '../marc/elements';
import { type DataField, firstValue, valuesOf } from '../marc/record';
import type { DraftForm } from '../record/draft';
import { relationNamed, sharedRelationCodes } from '../record/relations';

/** By the last two digits of the tag, which 1XX, 4XX, 5XX and 7XX share. */
const types: Partial<Record<string, EntityType>> = {
  '00': 'person',
  '10': 'body',
  '11': 'meeting',
  '30': 'work',
  '51': 'place',
};

/** Undefined for topics, genres and anything subdivided, which are subjects. */
export function typeOf(field: DataField): EntityType | undefined {
  const type = types[field.tag.slice(1)];
  if (!type || field.subfields.some(({ code }) => 'vxyz'.includes(code))) return undefined;
  if (firstValue(field, 't') !== undefined) return 'work';
  return type === 'person' && field.indicators.startsWith('3') ? 'family' : type;
}

/** For each kind of name, the subfields that make the name and those that qualify it. `$d` holds the dates. */
const layouts: Partial<Record<string, { name: string; qualifier: string }>> = {
  '00': { name: 'a', qualifier: 'bcqg' },
  '10': { name: 'ab', qualifier: 'ncg' },
  '11': { name: 'aeq', qualifier: 'ndcg' },
  '30': { name: 'adfhklmnoprs', qualifier: 'g' },
  '51': { name: 'a', qualifier: 'g' },
};

function nameOf(field: DataField): DraftForm {
  const kind = field.tag.slice(1);
  const layout = layouts[kind] ?? { name: 'a', qualifier: '' };
  const { name, dates, qualifier } = parseHeading(joinUnits(valuesOf(field, layout.name)));
  if (field.subfields.every(({ code }) => code === 'a' || code === '6')) return { name, dates, qualifier };
  const elements = valuesOf(field, layout.qualifier).map(bareElement);
  const ownDates = (layout.name + layout.qualifier).includes('d') ? undefined : firstValue(field, 'd');
  return {
    name,
    dates: ownDates ? bareElement(ownDates) : dates,
    qualifier:
      kind === '00' ? joinQualifiers([qualifier, ...elements]) : [qualifier, ...elements].filter(Boolean).join(' : '),
  };
}

export function formOf(field: DataField): DraftForm {
  const title = field.subfields.findIndex(({ code }) => code === 't');
  if (title < 0) return nameOf(field);
  const author = nameOf({ ...field, subfields: field.subfields.slice(0, title) });
  return authorAndTitle(author, valuesOf({ ...field, subfields: field.subfields.slice(title) }, 'tdfgklmnoprs'));
}

const relationCodes: Partial<Record<string, Relation>> = { ...sharedRelationCodes, t: 'broader' };

export function relationOf(field: DataField): Relation | undefined {
  return (
    relationCodes[firstValue(field, 'w')?.charAt(0) ?? ''] ?? valuesOf(field, '4i').map(relationNamed).find(Boolean)
  );
}
