import { element, textElement, xmlDeclaration } from '@tenkyo/formats';
import { headingText } from '@tenkyo/model';
import { permanentUri, serviceName } from '../authorities/wording';
import type { ChangePage } from './change-page';

interface Hub {
  id: string;
  founded: Date;
  baseUrl: string;
}

const link = (rel: string, href: string) => element('link', { rel, href });

function entry(hub: Hub, { cursor, at, type, id, heading, successors = [] }: ChangePage['items'][number]): string {
  const into = successors.length > 0 ? ` into ${successors.join(', ')}` : '';
  return element(
    'entry',
    {},
    textElement('id', `urn:tenkyo:${hub.id}:change:${cursor}`),
    textElement('title', `${heading ? headingText(heading) : id}: ${type.replace('-', ' ')}${into}`),
    textElement('updated', at),
    element('category', { term: type }),
    link('alternate', permanentUri(hub.baseUrl, id)),
    successors.map((successor) => link('successor-version', permanentUri(hub.baseUrl, successor))),
  );
}

/** A page of changes as a paged feed (RFC 5005), whose `next` link leads forward in time. */
export function writeAtom(hub: Hub, changes: ChangePage['items'], page: { cursor?: string; limit: number }): string {
  const pageAfter = (cursor?: string) =>
    `${hub.baseUrl}/api/v1/changes.atom?limit=${page.limit}${cursor === undefined ? '' : `&cursor=${cursor}`}`;
  const last = changes.at(-1);
  const feed = element(
    'feed',
    { xmlns: 'http://www.w3.org/2005/Atom' },
    textElement('id', `urn:uuid:${hub.id}`),
    textElement('title', `Changes to ${serviceName}`),
    textElement('updated', last?.at ?? hub.founded.toISOString()),
    element('author', {}, textElement('name', serviceName)),
    link('self', pageAfter(page.cursor)),
    link('first', pageAfter('0')),
    last ? link('next', pageAfter(last.cursor)) : '',
    changes.map((change) => `\n${entry(hub, change)}`),
  );
  return `${xmlDeclaration}${feed}\n`;
}
