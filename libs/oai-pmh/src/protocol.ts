export const oaiNamespace = 'http://www.openarchives.org/OAI/2.0/';

export type Verb = 'Identify' | 'ListMetadataFormats' | 'ListSets' | 'GetRecord' | 'ListIdentifiers' | 'ListRecords';

export const argumentNames = ['identifier', 'metadataPrefix', 'from', 'until', 'set', 'resumptionToken'] as const;
export type ArgumentName = (typeof argumentNames)[number];

export type OaiRequest = { verb: Verb } & Partial<Record<ArgumentName, string>>;

export type ErrorCode =
  | 'badArgument'
  | 'badResumptionToken'
  | 'badVerb'
  | 'cannotDisseminateFormat'
  | 'idDoesNotExist'
  | 'noMetadataFormats'
  | 'noRecordsMatch'
  | 'noSetHierarchy';

/** Whether a server tells of deleted records: never, for a while, or for good. */
export type Deletions = 'no' | 'transient' | 'persistent';

export type Granularity = 'YYYY-MM-DD' | 'YYYY-MM-DDThh:mm:ssZ';

export const dayMs = 86_400_000;

/** A moment as a datestamp, rounded down. */
export function datestamp(moment: Date | number, granularity: Granularity = 'YYYY-MM-DDThh:mm:ssZ'): string {
  const iso = new Date(moment).toISOString();
  return granularity === 'YYYY-MM-DD' ? iso.slice(0, 10) : `${iso.slice(0, 19)}Z`;
}
