import { compose } from './compose';
import type { Description } from './description';
import { type SingleValue, withoutValues } from './disputes';
import { type Difference, differenceBetween } from './edits';
import { accept, copyOf, type Identity, liveMembers, type Membership } from './identity';
import { statusAfter } from './lifecycle';
import { mayBeWithheldPerson } from './privacy/redacted';
import { labelled } from './rearranging';

/** Approval takes the record as the reviewer sees it: made of all its sources as they stand. */
export function approve(identity: Identity): void {
  identity.status = statusAfter('approve', labelled(identity));
  accept(identity.members);
}

/**
 * The approval of an independent participant's record as it arrives. Only what such participants say is accepted: the
 * others in the same national record are linked to it, and publish nothing by that.
 */
export function approveAsIndependent(identity: Identity): void {
  identity.status = statusAfter('approve', labelled(identity));
  accept(liveMembers(identity).filter(({ participant, registered }) => participant.independent && !registered));
}

/** Whether a version has a name or a text that another lacks, and so would publish words that nobody has seen. */
export function addsText(before: Description, after: Description): boolean {
  const open = ({ variants, seeAlso, notes, citations, occupations = [], places = [] }: Description) => [
    ...[...variants, ...seeAlso].map(({ name }) => name),
    ...notes.flatMap((note) => (note.private ? [] : note.text)),
    ...citations,
    ...occupations,
    ...places,
  ];
  const known = new Set(open(before));
  return open(after).some((text) => !known.has(text));
}

/** The record waits for a reviewer again. */
export function unapprove(identity: Identity): void {
  identity.status = statusAfter('unapprove', labelled(identity));
  for (const member of identity.members) member.accepted = undefined;
}

/**
 * No machine and no bulk approval publishes a record that may be a person about whom something is withheld. This takes
 * back what would, from a record that was `before`, and gives the source records that a reviewer must look at.
 */
export function holdBack(identity: Identity, before: Identity | undefined): Membership[] {
  if (identity.status !== 'approved' || !mayBeWithheldPerson(identity)) return [];
  if (before?.status !== 'approved') {
    unapprove(identity);
    return liveMembers(identity).slice(0, 1);
  }
  const earlier = ({ sourceId }: Membership) => before.members.find((member) => member.sourceId === sourceId);
  // A known namesake's own sources go on correcting it.
  const isNews = (member: Membership) =>
    member.accepted &&
    member.accepted.version !== earlier(member)?.accepted?.version &&
    !(earlier(member) && mayBeWithheldPerson(before));
  const held = identity.members.filter(isNews);
  for (const member of held) member.accepted = earlier(member)?.accepted;
  return held;
}

/** Makes an approved record what its sources say now, even where they dispute an edit. */
export function followSources(identity: Identity, disputed: SingleValue[]): void {
  accept(identity.members);
  if (disputed.length === 0) return;
  identity.edits = withoutValues(identity.edits, disputed);
  identity.absorbed = identity.absorbed.map((part) => ({ ...part, edits: withoutValues(part.edits, disputed) }));
}

/** What `followSources` would change. */
export function ifFollowed(identity: Identity, disputed: SingleValue[]): Difference {
  const followed = copyOf(identity);
  followSources(followed, disputed);
  return differenceBetween(identity.description, compose(followed));
}
