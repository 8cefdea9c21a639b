import { Injectable } from '@nestjs/common';
import { nationalId, type NationalRecord, Refusal, searchTerms, serialOf } from '@tenkyo/model';
import { type Page, type SearchQuery, toPage } from '@tenkyo/platform';
import { NameSearch, type Publication, PublishedRepository, type SearchScope } from '@tenkyo/store';

@Injectable()
export class AuthoritiesService {
  private readonly scope: SearchScope<NationalRecord> = {
    index: 'published',
    read: async (serials) => {
      const documents = await this.published.documents(serials);
      return new Map([...documents].map(([serial, item]) => [serial, { item, terms: searchTerms(item) }]));
    },
  };

  constructor(
    private readonly published: PublishedRepository,
    private readonly names: NameSearch,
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

  /** A provisional record is answered exactly as an unknown one is. */
  async get(id: string): Promise<Publication> {
    const serial = serialOf(id);
    const publication = serial === undefined ? undefined : await this.published.find(serial);
    if (!publication) throw new Refusal('unknown', `There is no approved record with the id ${id}.`);
    return publication;
  }

  async resolve(participant: string, localId: string): Promise<string> {
    const serial = `${participant}${localId}`.includes('\0')
      ? undefined
      : await this.published.holderOf(participant, localId);
    if (serial === undefined) throw new Refusal('unknown', `No approved record holds ${participant}'s ${localId}.`);
    return nationalId(serial);
  }
}
