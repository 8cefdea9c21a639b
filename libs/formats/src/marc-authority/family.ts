import { BrokenRecord } from '../faults';
import { limits } from '../limits';
import { controlValue, fieldTagged, firstValue, type MarcRecord } from '../marc/record';
import { readMarc21 } from '../marc21/read';
import { bibliographic, type Reading } from '../record/reading';
import { readUnimarc } from '../unimarc/read';

/** UNIMARC's 100 is coded data that begins with a date, where MARC 21's is a name. */
const hasCodedData = (record: MarcRecord) => /^[\d ]{8}[a-z ]/.test(firstValue(fieldTagged(record, '100'), 'a') ?? '');

/** Leader/06 says which, but `z` is also a UNIMARC reference entry and tagged text often has no leader. */
function isUnimarc(record: MarcRecord): boolean {
  const hasUnimarcHeading = record.dataFields.some(({ tag }) => tag >= '200' && tag <= '280' && tag !== '260');
  const kind = record.leader.charAt(6);
  if (kind === 'z') return hasUnimarcHeading && hasCodedData(record);
  return kind === 'x' || kind === 'y' || hasUnimarcHeading;
}

export function isBibliographic(record: MarcRecord): boolean {
  const kind = record.leader.charAt(6);
  return /[a-t]/.test(kind) || (!/[xyz]/.test(kind) && fieldTagged(record, '245') !== undefined);
}

/** Reads an authority record by the rules of its family. A file's namespace or name does not tell which that is. */
export function readAuthority(record: MarcRecord): Reading {
  if (isBibliographic(record)) throw new BrokenRecord(bibliographic, controlValue(record, '001'));
  if (record.dataFields.some(({ subfields }) => subfields.length > limits.subfields)) {
    throw new BrokenRecord(`a field passes the limit of ${limits.subfields} subfields`, controlValue(record, '001'));
  }
  return isUnimarc(record) ? readUnimarc(record) : readMarc21(record);
}
