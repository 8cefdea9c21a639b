import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Repository } from './repository';
import { respond } from './respond';

export const xmlContentType = 'text/xml; charset=utf-8';

export interface LoopbackServer {
  /** `http://127.0.0.1:port` */
  origin: string;
  close(): Promise<void>;
}

/** Listens on a free port that only this machine can reach. */
export async function listenOnLoopback(listener: RequestListener): Promise<LoopbackServer> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('The server has no port');
  return {
    origin: `http://127.0.0.1:${address.port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Serves repositories by GET and POST, each at the path of its base URL. */
export function oaiListener(repositories: readonly Repository[]): RequestListener {
  return (request, response) => {
    const url = URL.parse(request.url ?? '', 'http://localhost');
    const repository = repositories.find(({ identity }) => new URL(identity.baseUrl).pathname === url?.pathname);
    if (!url || !repository) return void response.writeHead(404).end();
    const query = request.method === 'POST' ? text(request) : Promise.resolve(url.search);
    query
      .then((form) => respond(repository, new URLSearchParams(form)))
      .then((xml) => response.writeHead(200, { 'content-type': xmlContentType }).end(xml))
      .catch(() => response.writeHead(500).end());
  };
}
