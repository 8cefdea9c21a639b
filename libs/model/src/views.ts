import { byPriority } from './compose';
import type { NameForm } from './description';
import { withShownDates } from './heading';
import type { Identity, Membership } from './identity';
import { nationalId } from './national-id';
import type { NationalRecord, Source } from './national-record';

function sourcesOf(
  identity: Identity,
  show: (heading: NameForm, member: Membership) => NameForm | undefined,
): Source[] {
  return identity.members.toSorted(byPriority).flatMap((member) => {
    if (!member.current || member.registered) return [];
    const heading = show(member.current.record.heading, member);
    return [{ participant: member.participant.code, localId: member.localId, ...(heading && { heading }) }];
  });
}

/** The record as participants see it, private notes included. */
export function staffView(identity: Identity): NationalRecord {
  const { serial, status, version, description } = identity;
  return {
    id: nationalId(serial),
    status,
    version,
    ...description,
    sources: sourcesOf(identity, (heading) => heading),
  };
}

/** The record as the public sees it. Everything public is made from this view, and from nothing else. */
export function publicView(identity: Identity): NationalRecord {
  const { serial, status, version } = identity;
  const description = { ...identity.description, notes: identity.description.notes.filter((note) => !note.private) };
  const sources = sourcesOf(identity, (heading, { participant }) =>
    participant.showsForms ? withShownDates(heading, description) : undefined,
  );
  return { id: nationalId(serial), status, version, ...description, sources };
}
