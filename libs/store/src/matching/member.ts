import type { Member } from '@tenkyo/matching';
import type { LocalRecord } from '@tenkyo/model';

/** Registrations are matched as a file of their own, so one may be joined by its own participant's record later. */
const REGISTRATIONS = '(registered)';

/** A source record as the matcher sees it. */
export function asMember(participant: string, record: LocalRecord, registered = false): Omit<Member, 'id'> {
  return { file: registered ? REGISTRATIONS : participant, localId: record.localId, description: record };
}
