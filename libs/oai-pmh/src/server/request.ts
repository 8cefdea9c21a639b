import { type ArgumentName, datestamp, dayMs, type Granularity, type OaiRequest, type Verb } from '../protocol';
import { ProtocolError, type Selection } from './repository';

interface Grammar {
  required: ArgumentName[];
  optional: ArgumentName[];
}

const list: Grammar = { required: ['metadataPrefix'], optional: ['from', 'until', 'set', 'resumptionToken'] };

const grammars: Record<Verb, Grammar> = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: list,
  ListRecords: list,
};

const utcDate = /^(?!0000)\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/;

/** Arguments are echoed in the response, which must stay valid against the protocol's schema. */
const syntax: Record<ArgumentName, RegExp> = {
  identifier: /^(?:[a-z][a-z\d+.-]*:|(?!.*:))(?:[\w.~!$&'()*+,;=:@/?\p{L}\p{N}-]|%[\da-f]{2})+$/iu,
  metadataPrefix: /^[\w.!~*'()-]+$/,
  set: /^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$/,
  from: utcDate,
  until: utcDate,
  resumptionToken: /^\P{C}+$/u,
};

const isVerb = (word: string): word is Verb => Object.hasOwn(grammars, word);
const badArgument = (message: string) => new ProtocolError('badArgument', message);

/** Checks a query string or form against the protocol's grammar. */
export function parseRequest(query: URLSearchParams): OaiRequest {
  const [verb = '', ...otherVerbs] = query.getAll('verb');
  if (!isVerb(verb) || otherVerbs.length > 0) {
    throw new ProtocolError('badVerb', `Give one verb: ${Object.keys(grammars).join(', ')}.`);
  }
  const { required, optional } = grammars[verb];
  const allowed = [...required, ...optional];
  const request: OaiRequest = { verb };
  for (const [key, value] of query) {
    if (key === 'verb') continue;
    const name = allowed.find((one) => one === key);
    if (!name) throw badArgument(`${verb} takes ${allowed.length ? `only ${allowed.join(', ')}` : 'no arguments'}.`);
    if (name in request) throw badArgument(`${name} is given twice.`);
    if (!syntax[name].test(value)) throw badArgument(`${name} is not well formed.`);
    request[name] = value;
  }
  if (request.resumptionToken !== undefined) {
    if (query.size > 2) throw badArgument('resumptionToken allows no other argument.');
    return request;
  }
  const missing = required.filter((name) => !(name in request));
  if (missing.length > 0) throw badArgument(`${verb} needs ${missing.join(' and ')}.`);
  return request;
}

/** The moments that `from` and `until` cover. `until` includes the whole of its day or second. */
export function periodOf({ from, until }: OaiRequest, finest: Granularity): Pick<Selection, 'from' | 'before'> {
  const start = from === undefined ? undefined : momentOf(from, finest);
  const end = until === undefined ? undefined : momentOf(until, finest);
  if (from && until && from.length !== until.length) throw badArgument('from and until differ in granularity.');
  if (start && end && start > end) throw badArgument('from is later than until.');
  return { from: start, before: end && new Date(end.getTime() + (until?.includes('T') ? 1000 : dayMs)) };
}

function momentOf(stamp: string, finest: Granularity): Date {
  if (stamp.length > finest.length) throw badArgument(`This repository's granularity is ${finest}.`);
  const moment = new Date(stamp);
  // Date reads 30 February as a day in March.
  if (Number.isNaN(moment.getTime()) || !datestamp(moment).startsWith(stamp)) throw badArgument(`${stamp} is no date.`);
  return moment;
}
