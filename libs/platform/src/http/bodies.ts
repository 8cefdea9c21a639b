import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { Refusal } from '@tenkyo/model';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const FILE = 'application/octet-stream';

/** Marks a route whose body is a file. It is left unread for the route, whatever type the client gave it. */
export const TakesFile = () =>
  applyDecorators(
    RouteConfig({ takesFile: true }),
    ApiConsumes(FILE),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );

export const uploadedFile = (request: FastifyRequest): AsyncIterable<Buffer> => request.raw;

export function readBodies(server: FastifyInstance): void {
  const json = server.getDefaultJsonParser('error', 'error');
  server.removeAllContentTypeParsers();
  server.addContentTypeParser<string>(
    ['application/json', 'application/merge-patch+json'],
    { parseAs: 'string' },
    (request, body, done) => {
      // Many clients name the type even when they send nothing.
      if (body === '') done(null, undefined);
      else void json(request, body, done);
    },
  );
  server.addContentTypeParser(FILE, (_request, _stream, done) => done(null, undefined));
  server.addHook('onRequest', (request, _reply, done) => {
    if (!('takesFile' in request.routeOptions.config)) return done();
    if (request.headers['content-type']?.startsWith('multipart/')) {
      return done(new Refusal('invalid', 'Send the file itself as the body (curl --data-binary @FILE), not a form.'));
    }
    request.raw.headers['content-type'] = FILE;
    done();
  });
}
