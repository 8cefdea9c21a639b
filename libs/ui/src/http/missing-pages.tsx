import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import { SearchBox } from '../forms/search-box';
import { Page } from '../layout/page';
import { t } from '../visit';
import { localAddress, renderPage } from './sending';

function MissingPage() {
  return (
    <Page
      title={t('見つかりません', 'Not found')}
      lead={t(
        'このアドレスのページはありません。アドレスを確かめるか、名称で検索してください。',
        'There is no page at this address. Check the address, or search by name.',
      )}
    >
      <SearchBox action="/search" />
    </Page>
  );
}

const prefersPage = (request: FastifyRequest) =>
  new Negotiator(request).mediaType(['application/problem+json', 'application/json', 'text/html']) === 'text/html';

/** An address that no route has gets a page in a browser, and stays a problem document for programs. */
@Injectable()
export class MissingPages implements OnModuleInit {
  constructor(@Inject(HttpAdapterHost) private readonly host: Partial<HttpAdapterHost>) {}

  onModuleInit(): void {
    // A command that uses an app's services has no server.
    this.host.httpAdapter?.getInstance<FastifyInstance>().addHook('onRequest', (request, reply, next) => {
      if (!request.is404 || request.method !== 'GET' || !prefersPage(request)) return next();
      void reply.header('vary', 'Accept');
      // People type a closing slash: /registry/.
      const { pathname, search } = localAddress(request.url);
      if (/[^/]\/$/.test(pathname)) return void reply.redirect(pathname.slice(0, -1) + search);
      void reply.status(404).send(renderPage(reply, <MissingPage />));
    });
  }
}
