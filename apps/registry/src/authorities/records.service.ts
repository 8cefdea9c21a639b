import { Injectable } from '@nestjs/common';
import { type Identity, nationalId, type NationalRecord, Refusal, serialOf, staffView } from '@tenkyo/model';
import { type Page, searchPage, type SearchQuery } from '@tenkyo/platform';
import { CandidateRepository, FlagRepository, NameSearch, NationalFile } from '@tenkyo/store';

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
  constructor(
    private readonly nationalFile: NationalFile,
    private readonly names: NameSearch,
    private readonly candidates: CandidateRepository,
    private readonly flags: FlagRepository,
  ) {}

  async search({ q, type, limit, cursor }: SearchQuery): Promise<Page<NationalRecord>> {
    return searchPage(await this.names.forStaff({ target: { anything: q }, filters: { type }, after: cursor, limit }));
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
