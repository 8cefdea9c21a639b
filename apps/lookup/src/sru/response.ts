import { element, escapeXml, textElement, xmlDeclaration } from '@tenkyo/formats';
import type { Diagnostic } from './diagnostic';
import type { Packing } from './request';

export interface SruRecord {
  schema: string;
  xml: string;
  position?: number;
}

export interface Retrieval {
  total: number;
  records: SruRecord[];
  nextPosition?: number;
  diagnostic?: Diagnostic;
}

export interface Manner {
  version: string;
  packing: Packing;
}

/** The envelope has a prefix, so that a record's default namespace is its own affair. */
function envelope(name: string, { version }: Manner, content: string[], diagnostic?: Diagnostic): string {
  const root = element(
    `srw:${name}`,
    { 'xmlns:srw': 'http://www.loc.gov/zing/srw/' },
    textElement('srw:version', version),
    content,
    diagnostic ? element('srw:diagnostics', {}, writeDiagnostic(diagnostic)) : '',
  );
  return `${xmlDeclaration}${root}\n`;
}

function writeDiagnostic({ uri, details, message }: Diagnostic): string {
  return element(
    'diagnostic',
    { xmlns: 'http://www.loc.gov/zing/srw/diagnostic/' },
    textElement('uri', uri),
    textElement('details', details),
    textElement('message', message),
  );
}

function writeRecord({ schema, xml, position }: SruRecord, { packing }: Manner): string {
  return element(
    'srw:record',
    {},
    textElement('srw:recordSchema', schema),
    textElement('srw:recordPacking', packing),
    element('srw:recordData', {}, packing === 'xml' ? xml : escapeXml(xml)),
    textElement('srw:recordPosition', position?.toString()),
  );
}

export function writeRetrieval({ total, records, nextPosition, diagnostic }: Retrieval, manner: Manner): string {
  const written = records.map((record) => `\n${writeRecord(record, manner)}`);
  const content = [
    textElement('srw:numberOfRecords', String(total)),
    written.length > 0 ? element('srw:records', {}, written) : '',
    textElement('srw:nextRecordPosition', nextPosition?.toString()),
  ];
  return envelope('searchRetrieveResponse', manner, content, diagnostic);
}

export function writeExplanation(record: SruRecord, manner: Manner, diagnostic?: Diagnostic): string {
  return envelope('explainResponse', manner, [writeRecord(record, manner)], diagnostic);
}
