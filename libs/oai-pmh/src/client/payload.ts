import { oaiNamespace } from '../protocol';
import { literalSections } from './repair';

const metadataTags = new RegExp(String.raw`${literalSections}|<(/?)((?:[\w.-]+:)?metadata)(?:\s[^<>]*)?>`, 'g');

/**
 * Takes the content out of each `<metadata>` element, leaving its index in `payloads`.
 * So a payload is kept as it came and parsed only once, by the reader of its format,
 * and a malformed one costs that record instead of stopping the feed at its page for ever.
 */
export function liftPayloads(document: string): { envelope: string; payloads: string[] } {
  const payloads: string[] = [];
  let envelope = '';
  let copied = 0;
  let open: { name: string; start: number; depth: number } | undefined;
  for (const { 0: tag, 1: closing, 2: name, index } of document.matchAll(metadataTags)) {
    if (!name || tag.endsWith('/>')) continue;
    if (!open) {
      if (!closing) open = { name, start: index + tag.length, depth: 1 };
      continue;
    }
    // DSpace's own format has a root element that is also called metadata.
    if (name === open.name) open.depth += closing ? -1 : 1;
    if (open.depth > 0) continue;
    envelope += `${document.slice(copied, open.start)}${payloads.length}`;
    payloads.push(document.slice(open.start, index));
    copied = index;
    open = undefined;
  }
  return { envelope: envelope + document.slice(copied), payloads };
}

const firstTag = new RegExp(String.raw`${literalSections}|<([^\s!?/<>]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*)`, 'g');

/** Declares on a payload's root the namespaces that it took from the envelope, as the BnF's do. */
export function standAlone(payload: string, inherited: ReadonlyMap<string, string>): string {
  const needed = [...inherited].filter(([attribute, uri]) =>
    // A payload with no namespace of its own falls into the envelope's by accident.
    attribute === 'xmlns' ? uri !== oaiNamespace && uri !== '' : payload.includes(`${attribute.slice(6)}:`),
  );
  if (needed.length === 0) return payload;
  for (const { 1: name, 2: attributes = '', index } of payload.matchAll(firstTag)) {
    if (!name) continue;
    const own = new Set(attributes.match(/(?<=\s)xmlns(?::[^\s=]+)?(?=\s*=)/g));
    const declarations = needed
      .filter(([attribute]) => !own.has(attribute))
      .map(([attribute, uri]) => ` ${attribute}="${uri.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`);
    const end = index + 1 + name.length;
    return payload.slice(0, end) + declarations.join('') + payload.slice(end);
  }
  return payload;
}
