import { once } from 'node:events';
import { createServer } from 'node:http';
import { listen } from './ports';

const now = () => new Date().toISOString().replace(/\.\d+/, '');

/** A well-behaved OAI-PMH server on loopback that shares no code with the hub. */
export class PlainFeed {
  /** By OAI identifier. An item with no payload is deleted. */
  readonly items = new Map<string, { datestamp: string; payload?: string }>();
  readonly requests: { query: URLSearchParams; authorization?: string }[] = [];
  url = '';

  private readonly server = createServer((request, response) => {
    const query = new URL(request.url, this.url).searchParams;
    this.requests.push({ query, authorization: request.headers.authorization });
    response.setHeader('content-type', 'text/xml; charset=utf-8');
    response.end(
      `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${now()}</responseDate><request/>${this.answer(query)}</OAI-PMH>`,
    );
  });

  constructor(private readonly pageSize = 2) {}

  async start(): Promise<this> {
    this.url = `http://127.0.0.1:${await listen(this.server)}/oai`;
    return this;
  }

  put(identifier: string, payload?: string, datestamp = now()): void {
    this.items.set(identifier, { datestamp, payload });
  }

  async close(): Promise<void> {
    this.server.closeAllConnections();
    await once(this.server.close(), 'close');
  }

  private answer(query: URLSearchParams): string {
    switch (query.get('verb')) {
      case 'Identify':
        return `<Identify><repositoryName>Plain</repositoryName><protocolVersion>2.0</protocolVersion><earliestDatestamp>2020-01-01T00:00:00Z</earliestDatestamp><deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>`;
      case 'ListMetadataFormats':
        return '<ListMetadataFormats><metadataFormat><metadataPrefix>marcxml</metadataPrefix></metadataFormat></ListMetadataFormats>';
      case 'ListRecords':
        return this.list(
          ...((query.get('resumptionToken') ?? `0/${query.get('from') ?? ''}`).split('/') as [string, string]),
        );
      default:
        return '<error code="noSetHierarchy"/>';
    }
  }

  private list(offset: string, from: string): string {
    const items = [...this.items].filter(([, { datestamp }]) => datestamp >= from);
    if (items.length === 0) return '<error code="noRecordsMatch"/>';
    const end = Number(offset) + this.pageSize;
    const records = items.slice(Number(offset), end).map(([identifier, { datestamp, payload }]) => {
      const header = `<header${payload ? '' : ' status="deleted"'}><identifier>${identifier}</identifier><datestamp>${datestamp}</datestamp></header>`;
      return `<record>${header}${payload ? `<metadata>${payload}</metadata>` : ''}</record>`;
    });
    return `<ListRecords>${records.join('')}<resumptionToken>${end < items.length ? `${end}/${from}` : ''}</resumptionToken></ListRecords>`;
  }
}
