import type { Description, LocalRecord, SeeAlso, Variant } from './description';
import { applyEdits } from './edits';
import { withShownDates } from './heading';
import type { Identity, Membership } from './identity';
import { addsNothing, distinct, itemKey, listOf, mapLists } from './lists';

/** Highest priority first. Ties go by code and id, so the order of arrival never shows. */
export function byPriority(a: Membership, b: Membership): number {
  const order = (x: string, y: string) => (x < y ? -1 : Number(x > y));
  return (
    b.participant.priority - a.participant.priority ||
    order(a.participant.code, b.participant.code) ||
    order(a.localId, b.localId)
  );
}

interface Contribution {
  member: Membership;
  record: LocalRecord;
}

/** An approved record is made of what was accepted. Any other follows its sources as they change. */
export function contributionsTo({ status, members }: Identity): Contribution[] {
  return members.toSorted(byPriority).flatMap((member) => {
    const version = status === 'approved' ? member.accepted : member.current;
    return version ? [{ member, record: version.record }] : [];
  });
}

/** A local id means nothing outside its participant's file, and a link with no name says nothing without it. */
const namedLinks = (links: SeeAlso[]) => links.flatMap(({ localId, id, ...link }) => (link.name ? [link] : []));

function joinSources([first, ...rest]: Contribution[]): Description | undefined {
  if (!first) return undefined;
  const records = [first, ...rest].map(({ record }) => record);
  const shown = rest.filter(({ member }) => member.participant.showsForms).map(({ record }) => record);
  const lists = mapLists((field) =>
    distinct(
      records.flatMap((record) => listOf(record, field)),
      itemKey,
    ),
  );
  const variants = [...first.record.variants];
  for (const form of shown.flatMap((record) => [record.heading, ...record.variants])) {
    if (![first.record.heading, ...variants].some((known) => addsNothing(form, known))) variants.push(form);
  }
  return {
    type: first.record.type,
    heading: first.record.heading,
    ...lists,
    variants,
    seeAlso: distinct(namedLinks(lists.seeAlso), (link) => `${link.name ?? ''}|${link.dates ?? ''}`),
    birth: records.find((record) => record.birth)?.birth,
    death: records.find((record) => record.death)?.death,
  };
}

/** An old heading stays as a variant, but does not bring back a date that was taken out of it. */
function withFormerHeadings(description: Description, identity: Identity): Variant[] {
  const variants = [...description.variants];
  const removed = identity.edits.removed?.variants?.map(itemKey) ?? [];
  for (const heading of identity.formerHeadings) {
    const form = withShownDates(heading, description);
    const known = [description.heading, ...variants].some((other) => itemKey(other) === itemKey(form));
    if (!known && !removed.includes(itemKey(form))) variants.push(form);
  }
  return variants;
}

/** The national heading and fields: the sources in order of priority, then people's edits. */
export function compose(identity: Identity): Description {
  const edited = applyEdits(joinSources(contributionsTo(identity)) ?? identity.description, identity.edits);
  const { type, heading, seeAlso, birth, death, occupations, places, identifiers, citations, notes } = edited;
  return {
    type,
    heading,
    variants: withFormerHeadings(edited, identity),
    seeAlso,
    ...(birth && { birth }),
    ...(death && { death }),
    ...(occupations?.length ? { occupations } : {}),
    ...(places?.length ? { places } : {}),
    identifiers,
    citations,
    notes,
  };
}
