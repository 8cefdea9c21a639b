import {
  accept,
  addsText,
  disputesOf,
  type Edits,
  editsAfterRereading,
  type Identity,
  isLive,
  liveMembers,
  type LocalRecord,
  type Membership,
  reopen,
} from '@tenkyo/model';
import { clearFlags, type Flag, flagDerived, flagsOn, type LiveSource, raiseFlags } from '@tenkyo/store';
import type { Revision } from '../revision';

const saysTheSame = (member: Membership) =>
  JSON.stringify(member.current?.record) === JSON.stringify(member.accepted?.record);

/** A record that comes back keeps its place only if the national record still rests on it and has not replaced it. */
function mayReturn(identity: Identity, member: Membership): boolean {
  if (!isLive(identity.status)) return true;
  const replaced = liveMembers(identity).some(
    (other) => other.participant.id === member.participant.id && !other.registered,
  );
  return (Boolean(member.accepted) || member.pinned) && !replaced;
}

/** A record that lapsed opens again under its old id, approved if it had been and its participant is trusted. */
function revive(identity: Identity, member: Membership): void {
  reopen(identity, identity.everPublic && member.participant.independent ? 'approved' : 'provisional');
}

function carryEdits(identity: Identity, was: LocalRecord, now: LocalRecord): void {
  const carried = (edits: Edits) => editsAfterRereading(edits, identity.description.heading, was, now);
  identity.edits = carried(identity.edits);
  identity.absorbed = identity.absorbed.map((part) => ({ ...part, edits: carried(part.edits) }));
}

/**
 * Brings national records up to the newest versions of these sources. A provisional record simply follows them. An
 * approved one follows an independent participant, and is otherwise left as approved and flagged for a reviewer.
 * Any record is flagged when a source comes to contradict what a person edited.
 */
export async function followCorrections(revision: Revision, sources: LiveSource[]): Promise<void> {
  await revision.load(sources.flatMap(({ place }) => place?.serial ?? []));
  const flags: Flag[] = [];
  const changed: number[] = [];
  const standing = await flagsOn(
    revision.session,
    sources.map(({ id }) => id),
  );
  for (const { id, place, version, record, cause } of sources) {
    const identity = place && revision.get(place.serial);
    const member = identity?.members.find(({ sourceId }) => sourceId === id);
    if (!identity || !member || member.current?.version === version) continue;
    changed.push(id);
    if (!member.current && !mayReturn(identity, member)) {
      identity.members = identity.members.filter((other) => other !== member);
      continue;
    }
    const earlier = standing.find(({ sourceId, kind }) => sourceId === id && kind === 'edit-disputed');
    const mends = cause === 'rollback' || cause === 'reread';
    // Neither brings any news from the participant.
    const was = mends ? record : member.current?.record;
    const wasAccepted = member.accepted?.version === member.current?.version;
    const disputed = disputesOf(identity, { was, now: record, disputed: earlier?.disputed ?? [] });
    if (disputed.length > 0) flags.push({ sourceId: id, kind: 'edit-disputed', disputed });
    if (cause === 'reread' && member.current) carryEdits(identity, member.current.record, record);
    member.current = { version, record };
    if (identity.lapsed) revive(identity, member);
    if (identity.status !== 'approved') continue;
    if (mends) revision.retractHeading(identity);
    if (member.participant.independent || saysTheSame(member)) accept([member]);
    // A better reading of the bytes that were approved needs no new approval, unless it has words that nobody has seen.
    else if (cause === 'reread' && wasAccepted && member.accepted && !addsText(member.accepted.record, record))
      accept([member]);
    else if (member.accepted || !mends) flags.push({ sourceId: id, kind: 'source-changed' });
  }
  await clearFlags(revision.session, changed, ['source-changed', 'source-deleted', 'edit-disputed']);
  await raiseFlags(revision.session, flags);
  await flagDerived(revision.session, changed, 'source-changed');
}
