import type { MarcRecord, Subfield } from './record';

/** Text that XML passes on unchanged, apart from the three entities that every writer uses. */
const text = '([^<>&\\0-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]*(?:&(?:amp|lt|gt);[^<>&\\0-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]*)*)';
const space = '[ \\t\\r\\n]*';
const recordStart = new RegExp(`^${space}<((?:\\w+:)?)record(?:[ \\t\\r\\n]+[a-z][\\w:]*="[\\w ./:#-]*")*>`);

const entities: Partial<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const unescaped = (content = '') =>
  content.includes('&') ? content.replace(/&\w+;/g, (entity) => entities[entity] ?? entity) : content;

function patternsFor(prefix: string) {
  const pattern = (source: string) => new RegExp(space + source.replace(/<\/?(?=[a-z])/g, `$&${prefix}`), 'y');
  return {
    prefix,
    leader: pattern(`<leader>${text}</leader>`),
    control: pattern(`<controlfield tag="(\\w{3})">${text}</controlfield>`),
    field: pattern(
      '<datafield (?:tag="(\\w{3})" ind1="([\\w #])" ind2="([\\w #])"|ind1="([\\w #])" ind2="([\\w #])" tag="(\\w{3})")>',
    ),
    subfield: pattern(`<subfield code="(\\w)">${text}</subfield>`),
    fieldEnd: pattern('</datafield>'),
    recordEnd: pattern(`</record>${space}$`),
  };
}

let patterns = patternsFor('');

/**
 * Reads a record in the plain spelling that library systems write, several times faster than an XML parser.
 * It gives up, with undefined, at anything else, so it never has to judge whether XML is well formed.
 */
export function scanPlainMarcXml(xml: string): MarcRecord | undefined {
  const start = recordStart.exec(xml);
  if (!start) return undefined;
  if (start[1] !== patterns.prefix) patterns = patternsFor(start[1] ?? '');
  let at = start[0].length;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  };

  const record: MarcRecord = { leader: unescaped(take(patterns.leader)?.[1]), controlFields: [], dataFields: [] };
  for (let control; (control = take(patterns.control));)
    record.controlFields.push({ tag: control[1] ?? '', value: unescaped(control[2]) });
  for (let field; (field = take(patterns.field));) {
    const subfields: Subfield[] = [];
    for (let subfield; (subfield = take(patterns.subfield));)
      subfields.push({ code: subfield[1] ?? '', value: unescaped(subfield[2]) });
    if (!take(patterns.fieldEnd)) return undefined;
    const indicators = (field[2] ?? field[4] ?? '') + (field[3] ?? field[5] ?? '');
    record.dataFields.push({ tag: field[1] ?? field[6] ?? '', indicators, subfields });
  }
  return take(patterns.recordEnd) ? record : undefined;
}
