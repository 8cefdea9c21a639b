import { hash } from 'node:crypto';
import { gzip, gzipSync } from 'node:zlib';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

/** A body that fits one packet gains nothing from compression. */
const WORTH_COMPRESSING = 1400;
/** Below this, a hop to the thread pool costs more than the compression does. */
const WORTH_A_THREAD = 100_000;

/** The route too is asked, since an address may reach it in percent-encoding. */
const isStaffs = ({ url, routeOptions }: FastifyRequest) =>
  url.startsWith('/registry') || Boolean(routeOptions.url?.startsWith('/registry'));

/** Whether the client already holds the version with this ETag. */
export function isFresh({ headers }: FastifyRequest, etag: string): boolean {
  const bare = (tag: string) => tag.trim().replace(/^W\//, '');
  return headers['if-none-match']?.split(',').some((held) => held.trim() === '*' || bare(held) === bare(etag)) ?? false;
}

const takesGzip = (request: FastifyRequest) => new Negotiator(request).encoding(['gzip', 'identity']) === 'gzip';

/** At the lightest level. */
function compress(reply: FastifyReply, body: Buffer, done: (error: Error | null, body: Buffer) => void): void {
  void reply.header('content-encoding', 'gzip');
  if (body.length < WORTH_A_THREAD) done(null, gzipSync(body, { level: 1 }));
  else gzip(body, { level: 1, chunkSize: body.length }, done);
}

function finishPublic(request: FastifyRequest, reply: FastifyReply, payload: unknown): unknown {
  void reply.header('access-control-allow-origin', '*');
  void reply.header('access-control-expose-headers', 'ETag, Link, Location, Retry-After');
  // A cache must ask again each time, or a suppressed date or an undone merge would outlive the change.
  if (!reply.hasHeader('cache-control')) void reply.header('cache-control', 'no-cache');
  const body = typeof payload === 'string' ? Buffer.from(payload) : payload;
  if (!Buffer.isBuffer(body)) return body;
  const vary = reply.getHeader('vary');
  void reply.header('vary', vary ? `${String(vary)}, Accept-Encoding` : 'Accept-Encoding');
  if (reply.statusCode === 200 && request.method !== 'POST') {
    const etag = `W/"${hash('sha1', body, 'base64url')}"`;
    void reply.header('etag', etag);
    if (isFresh(request, etag)) {
      void reply.status(304);
      return '';
    }
  }
  return body;
}

function answerPreflight(request: FastifyRequest, reply: FastifyReply): void {
  if (isStaffs(request)) return reply.callNotFound();
  void reply.status(204).headers({
    'access-control-allow-methods': 'GET, HEAD, POST',
    'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '*',
    'access-control-max-age': 86_400,
    vary: 'Access-Control-Request-Headers',
  });
  void reply.send();
}

/** Public answers are for any origin and any cache. What staff see is for neither. */
export function expose(server: FastifyInstance): void {
  server.options('*', answerPreflight);
  server.addHook('onSend', (request, reply, body, done) => {
    void reply.header('x-content-type-options', 'nosniff');
    if (isStaffs(request)) {
      void reply.header('cache-control', 'no-store');
      return done(null, body);
    }
    const finished = finishPublic(request, reply, body);
    const isLarge = Buffer.isBuffer(finished) && finished.length >= WORTH_COMPRESSING;
    if (isLarge && takesGzip(request)) compress(reply, finished, done);
    else done(null, finished);
  });
}
