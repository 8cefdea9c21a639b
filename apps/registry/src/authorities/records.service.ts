import { Injectable } from '@nestjs/common';
import {
  type Identity,
  nationalId,
  type NationalRecord,
  publicView,
  Refusal,
  searchTerms,
  serialOf,
  staffView,
} from '@tenkyo/model';
import { type Page, type SearchQuery, toPage } from '@tenkyo/platform';
import { CandidateRepository, FlagRepository, NameSearch, NationalFile, type SearchScope } from '@tenkyo/store';

/** The record with this id, from wherever `load` reads them. */
export async function recordOf(id: string, load: (serials: number[]) => Promise<Identity[]>): Promise<Identity> {
  const serial = serialOf(id);
  const [identity] = serial === undefined ? [] : await load([serial]);
  if (!identity) throw new Refusal('unknown', `There is no record with the id ${id}.`);
  return identity;
}

/** Reading national records as staff: provisional ones and private notes too. */
@Injectable()
export class RecordsService {
  private readonly scope: SearchScope<NationalRecord> = {
    index: 'all',
    read: async (serials) => {
      const indexed = (identity: Identity) =>
        identity.status === 'approved' ? publicView(identity) : staffView(identity);
      const identities = await this.nationalFile.read(serials);
      return new Map(
        identities.map((each) => [each.serial, { item: staffView(each), terms: searchTerms(indexed(each)) }]),
      );
    },
  };

  constructor(
    private readonly nationalFile: NationalFile,
    private readonly names: NameSearch,
    private readonly candidates: CandidateRepository,
    private readonly flags: FlagRepository,
  ) {}

  async search({ q, type, limit, cursor }: SearchQuery): Promise<Page<NationalRecord>> {
    const found = await this.names.find(this.scope, { query: q, type, after: cursor, limit: limit + 1 });
    return toPage(
      found,
      limit,
      ({ position }) => position,
      ({ item }) => item,
    );
  }

  /** A record with why its sources are linked, what it is flagged for, and what became of it if it is closed. */
  async get(id: string) {
    const identity = await recordOf(id, (serials) => this.nationalFile.read(serials));
    const members = new Map(
      identity.members.map(({ sourceId, participant, localId }) => [
        sourceId,
        { participant: participant.code, localId },
      ]),
    );
    const links = await this.candidates.linksAmong([...members.keys()]);
    const flags = await this.flags.list({ serial: identity.serial }, 100);
    return {
      ...staffView(identity),
      ...(identity.reason && { reason: identity.reason }),
      ...(identity.successors.length > 0 && { successors: identity.successors.map(nationalId) }),
      links: links.map(({ a, b, ...score }) => ({ a: members.get(a), b: members.get(b), ...score })),
      flags: flags.map(({ sourceId, serial, id: flagId, ...flag }) => flag),
    };
  }
}
