import { type XmlFormat, xmlFormats } from '../authorities/xml-formats';
import { Diagnostic, type DiagnosticKind } from './diagnostic';

export const DEFAULT_RECORDS = 10;
export const MOST_RECORDS = 500;
export const DEFAULT_SCHEMA = 'marcxml';

export type Packing = 'xml' | 'string';

export interface SearchRetrieve {
  query: string;
  start: number;
  maximum: number;
  format: XmlFormat;
}

const understood = ['operation', 'version', 'recordPacking', 'query', 'startRecord', 'maximumRecords', 'recordSchema'];
/** No result set is kept, so the time for which a client would like one kept has no bearing. */
const ignored = /^(x-|resultSetTTL$)/;
const unsupported = new Map<string, DiagnosticKind>([
  ['sortKeys', 'sort'],
  ['recordXPath', 'xpath'],
  ['stylesheet', 'stylesheet'],
]);

/** Requests and responses of 1.1 are those of 1.2, as far as this server goes. */
export const versionOf = (fields: URLSearchParams) => (fields.get('version') === '1.1' ? '1.1' : '1.2');

export const operationOf = (fields: URLSearchParams) =>
  fields.get('operation') ?? (fields.has('query') ? 'searchRetrieve' : 'explain');

export const packingOf = (fields: URLSearchParams): Packing =>
  fields.get('recordPacking') === 'string' ? 'string' : 'xml';

/** What every operation asks of its parameters. */
export function checkParameters(fields: URLSearchParams): void {
  const operation = operationOf(fields);
  if ((fields.get('version') ?? '1.2') !== versionOf(fields)) throw new Diagnostic('version', '1.2');
  if (operation !== 'explain' && operation !== 'searchRetrieve') throw new Diagnostic('operation', operation);
  for (const [name, value] of fields) {
    if (ignored.test(name) || !value) continue;
    if (!understood.includes(name)) throw new Diagnostic(unsupported.get(name) ?? 'parameter', name);
    if (fields.getAll(name).length > 1) throw new Diagnostic('parameterValue', name);
    if (name === 'recordPacking' && value !== packingOf(fields)) throw new Diagnostic('packing', value);
  }
}

function wholeNumber(fields: URLSearchParams, name: string, least: number, usual: number): number {
  const text = fields.get(name);
  if (!text) return usual;
  if (!/^\d{1,9}$/.test(text) || Number(text) < least) throw new Diagnostic('parameterValue', name);
  return Number(text);
}

export function parseSearchRetrieve(fields: URLSearchParams): SearchRetrieve {
  const query = fields.get('query');
  if (!query) throw new Diagnostic('missingParameter', 'query');
  const schema = fields.get('recordSchema') ?? DEFAULT_SCHEMA;
  const format = xmlFormats.find(({ prefix, sru }) => [prefix, sru.name, sru.identifier].includes(schema));
  if (!format) throw new Diagnostic('schema', schema);
  return {
    query,
    start: wholeNumber(fields, 'startRecord', 1, 1),
    maximum: Math.min(wholeNumber(fields, 'maximumRecords', 0, DEFAULT_RECORDS), MOST_RECORDS),
    format,
  };
}
