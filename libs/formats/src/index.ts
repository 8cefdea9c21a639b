export * from './entry';
export { TruncatedFile } from './faults';
export * from './options';
export { readPayload } from './payload';
export { readBytes, readFile } from './read';
export { joinParts } from './record/trc';
export { type ColumnMapping, columnMappingSchema, readColumnMapping } from './table/column-mapping';
export { writeRecords } from './write';
export { escapeAttribute, escapeXml } from './xml/escape';
