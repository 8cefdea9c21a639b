import { foldWritten } from '@tenkyo/names';
import type { Identity } from '../identity';
import { knownDescriptions } from '../redacted';
import { Redaction, type Withholding } from '../withholding';

/** What ties a person to a work. */
export interface Attribution {
  name: string;
  title: string;
  reading: string | null;
}

/**
 * Tells which works would give away what these withholdings protect: one that was written under a withheld name,
 * or whose title holds a withheld name or year.
 */
export function revealing(
  identity: Identity,
  withholdings: Withholding[],
  works: Attribution[],
): (work: Attribution) => boolean {
  if (withholdings.length === 0) return () => false;
  if (withholdings.some(({ erasure }) => erasure === 'all')) return () => true;
  const { description } = identity;
  const credited = { ...description, variants: works.map(({ name }) => ({ name })) };
  const redaction = new Redaction(withholdings, [...knownDescriptions(identity), credited]);
  const onlyHeading = withholdings.some(({ fields }) => fields.includes('variants'));
  return ({ name, title, reading }) =>
    (onlyHeading && foldWritten(name) !== foldWritten(description.heading.name)) ||
    !redaction.applyToForm({ name }) ||
    redaction.mentions(`${title} ${reading ?? ''}`);
}
