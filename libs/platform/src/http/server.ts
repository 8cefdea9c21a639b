import { randomUUID } from 'node:crypto';
import rateLimit from '@fastify/rate-limit';
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { messageOf, Refusal } from '@tenkyo/model';
import type { FastifyReply } from 'fastify';
import type { Platform } from '../platform';
import { httpAddress, type Settings } from '../settings';
import { version } from '../version';
import { readBodies } from './bodies';
import { DocsModule } from './docs';
import { expose } from './exposure';
import { HealthModule } from './health';
import { ProblemFilter, sendProblem } from './problems';

const BODY_LIMIT = 1024 * 1024;

function describeApi(app: NestFastifyApplication): void {
  const about = new DocumentBuilder()
    .setTitle('Tenkyo')
    .setDescription("Japan's national name-authority hub. Errors are RFC 9457 problem documents.")
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token' })
    .build();
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, about), {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: 'openapi.json',
  });
}

async function listen(app: NestFastifyApplication, { host, port }: Settings): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const inUse = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw new Refusal(
      'unavailable',
      inUse
        ? `Port ${port} on ${host} is in use; stop the program that holds it, or set TENKYO_PORT to another.`
        : `Cannot listen on ${host}, port ${port} (TENKYO_HOST, TENKYO_PORT): ${messageOf(error)}.`,
    );
  }
  const address = app.getHttpServer().address();
  return httpAddress(host, typeof address === 'object' && address ? address.port : port);
}

/** Serves these modules, with `/health`, `/openapi.json` and `/docs`, until the platform closes. */
export async function startServer(
  platform: Platform,
  modules: Type[],
): Promise<{ app: NestFastifyApplication; address: string }> {
  const { settings, log } = platform;
  const adapter = new FastifyAdapter({
    bodyLimit: BODY_LIMIT,
    trustProxy: (_, hop) => hop < settings.proxyHops,
    genReqId: () => randomUUID(),
    routerOptions: { maxParamLength: 2000 },
    frameworkErrors: (error: Error, _: unknown, reply: FastifyReply) => sendProblem(reply, 400, error.message),
  });
  const root = await platform.compose([HealthModule, DocsModule, ...modules]);
  const app = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  readBodies(app.getHttpAdapter().getInstance());
  await expose(app.getHttpAdapter().getInstance());
  platform.onClose(() => app.close());
  app.useGlobalFilters(new ProblemFilter(log));
  if (settings.rateLimit > 0) {
    await app.register(rateLimit, { max: settings.rateLimit, allowList: ({ url }) => url === '/health' });
  }
  describeApi(app);
  const address = await listen(app, settings);
  log.info(`Listening on ${address}`);
  return { app, address };
}
