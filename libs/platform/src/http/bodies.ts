import { applyDecorators, createParamDecorator, type ExecutionContext, HttpException } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { Refusal } from '@tenkyo/model';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const FILE = 'application/octet-stream';
const FORM = 'application/x-www-form-urlencoded';

/** Marks a route whose body is a file. It is left unread for the route, whatever type the client gave it. */
export const TakesFile = () =>
  applyDecorators(
    RouteConfig({ takesFile: true }),
    ApiConsumes(FILE),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );

export const uploadedFile = (request: FastifyRequest): AsyncIterable<Buffer> => request.raw;

/** Marks a route whose body is a form. No other route accepts one, since any web page can post it. */
export const TakesForm = () => applyDecorators(RouteConfig({ takesForm: true }), ApiConsumes(FORM));

/** The fields of the query string and of a posted form, repeats and all, for protocols that take either. */
export const FormFields = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const { url, body } = context.switchToHttp().getRequest<FastifyRequest>();
  if (body !== undefined && !(body instanceof URLSearchParams))
    throw new HttpException(`Send a form, as ${FORM}.`, 415);
  return new URLSearchParams([...new URLSearchParams(/\?.*/s.exec(url)?.[0]), ...(body ?? [])]);
});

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
  server.addContentTypeParser<string>(FORM, { parseAs: 'string' }, (request, body, done) => {
    if ('takesForm' in request.routeOptions.config) done(null, new URLSearchParams(body));
    else done(new HttpException('Send JSON, as application/json, not a form.', 415));
  });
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
