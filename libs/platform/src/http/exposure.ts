import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import cors, { type FastifyCorsOptions } from '@fastify/cors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

/** A body that fits one packet gains nothing from compression. */
const WORTH_COMPRESSING = 1400;

const openToAll: FastifyCorsOptions = {
  origin: '*',
  methods: ['GET', 'HEAD', 'POST'],
  exposedHeaders: ['ETag', 'Link', 'Location', 'Retry-After'],
  maxAge: 86_400,
};

/** The route too is asked, since an address may reach it in percent-encoding. */
const isStaffs = ({ url, routeOptions }: FastifyRequest) =>
  url.startsWith('/registry') || Boolean(routeOptions.url?.startsWith('/registry'));

/** Whether the client already holds the version with this ETag. */
export function isFresh({ headers }: FastifyRequest, etag: string): boolean {
  const bare = (tag: string) => tag.trim().replace(/^W\//, '');
  return headers['if-none-match']?.split(',').some((held) => held.trim() === '*' || bare(held) === bare(etag)) ?? false;
}

/** In line and at the lightest level: a hop to the thread pool costs more than compressing most answers does. */
function compress(request: FastifyRequest, reply: FastifyReply, body: Buffer): Buffer {
  if (body.length < WORTH_COMPRESSING || new Negotiator(request).encoding(['gzip', 'identity']) !== 'gzip') return body;
  void reply.header('content-encoding', 'gzip');
  return gzipSync(body, { level: 1 });
}

function finishPublic(request: FastifyRequest, reply: FastifyReply, payload: unknown): unknown {
  // A cache must ask again each time, or a suppressed date or an undone merge would outlive the change.
  if (!reply.hasHeader('cache-control')) void reply.header('cache-control', 'no-cache');
  const body = typeof payload === 'string' ? Buffer.from(payload) : payload;
  if (!Buffer.isBuffer(body)) return body;
  void reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept-Encoding'].flat().join(', '));
  if (reply.statusCode === 200 && request.method !== 'POST') {
    const etag = `W/"${hash('sha1', body, 'base64url')}"`;
    void reply.header('etag', etag);
    if (isFresh(request, etag)) {
      void reply.status(304);
      return '';
    }
  }
  return compress(request, reply, body);
}

/** Public answers are for any origin and any cache. What staff see is for neither. */
export async function expose(server: FastifyInstance): Promise<void> {
  await server.register(cors, {
    delegator: (request, done) => done(null, isStaffs(request) ? { origin: false } : openToAll),
  });
  server.addHook('onSend', (request, reply, body, done) => {
    void reply.header('x-content-type-options', 'nosniff');
    if (!isStaffs(request)) return done(null, finishPublic(request, reply, body));
    void reply.header('cache-control', 'no-store');
    done(null, body);
  });
}
