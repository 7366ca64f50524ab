import helmet, { type FastifyHelmetOptions } from '@fastify/helmet';
import multipart from '@fastify/multipart';
import { StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { Ledger, Notary } from '#ledger';
import { Refusal } from '#review';
import type { Config } from '../config.js';
import type { ServedCertificate } from '../tls/served-certificate.js';
import { sayWhenInDoubt } from './doubt.js';
import { sayWhenNotFinal } from './finality.js';
import { invalidFields, ProblemFilter } from './problems.js';
import { requestIdOf, requestLogger } from './request-log.js';
import { applyBodyLimits } from './route.js';
import { UPLOAD_LIMITS } from './upload.js';
import { serveWebApplication } from './web-application.js';

/** Helmet's headers, less those that are not for this service to set on every answer. */
const SECURITY_HEADERS: FastifyHelmetOptions = {
  // The web application and the reports each have a policy of their own.
  contentSecurityPolicy: false,
  // Over plain HTTP, these belong to the TLS proxy in front of the service.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  // A company's own pages may embed answers. The web application's policy forbids framing it.
  crossOriginResourcePolicy: false,
  xFrameOptions: false,
};

const SECONDS_PER_YEAR = 31_536_000;

const TLS_SECURITY_HEADERS: FastifyHelmetOptions = {
  ...SECURITY_HEADERS,
  // Other hosts under the service's name are not its to speak for.
  strictTransportSecurity: { maxAge: SECONDS_PER_YEAR, includeSubDomains: false },
  crossOriginOpenerPolicy: true,
  originAgentCluster: true,
};

/** The HTTP shell around the modules: parsing, validation, errors, headers and OpenAPI. */
export async function createApplication(
  module: DynamicModule,
  config: Config,
  logger: Logger,
  certificate: ServedCertificate | null,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    loggerInstance: requestLogger(logger),
    genReqId: requestIdOf,
    trustProxy: config.trustedProxies ?? false,
    multipart: false,
    ...(certificate && { https: certificate.serverOptions() }),
  });
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  const fastify = adapter.getInstance<FastifyInstance>();

  certificate?.renewOn(fastify.server);
  await fastify.register(helmet, certificate ? TLS_SECURITY_HEADERS : SECURITY_HEADERS);
  await fastify.register(multipart, { limits: UPLOAD_LIMITS });
  parseJsonStrictly(fastify);
  applyBodyLimits(fastify);
  addHeaders(fastify);
  sayWhenInDoubt(fastify, app.get(Notary).doubts);
  sayWhenNotFinal(fastify, app.get(Ledger).clock);
  hangUpWhenStopping(fastify);
  app.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: invalidFields }));
  app.useGlobalFilters(new ProblemFilter());
  serveOpenApi(app);
  await serveWebApplication(fastify, config);
  return app;
}

/** The default parser would turn bytes that are not UTF-8 into other text, and record that. */
function parseJsonStrictly(fastify: FastifyInstance): void {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  fastify.removeContentTypeParser(['application/json', 'text/plain']);
  fastify.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    (_request, body: Buffer, done) => {
      try {
        const parsed: unknown = body.length === 0 ? undefined : JSON.parse(decoder.decode(body));
        done(null, parsed);
      } catch (error) {
        const { message } = error as Error;
        done(new Refusal('malformed', `The body is not JSON in UTF-8: ${message}`));
      }
    },
  );
  fastify.addHook('preHandler', (request, _reply, done) => {
    // Where every field is optional, no body is a good body.
    if (request.body === undefined) request.body = {};
    done();
  });
}

function addHeaders(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    reply.headers({
      'x-request-id': request.id,
      'cache-control': 'no-store',
    });
    done();
  });
  fastify.addHook(
    'preSerialization',
    (_request, reply, payload: { position?: unknown } | null, done) => {
      if (typeof payload?.position === 'number') reply.header('etag', `"${payload.position}"`);
      done(null, payload);
    },
  );
}

/**
 * A connection that was busy when the service began to stop would be kept alive, and hold it up for
 * over a minute.
 */
function hangUpWhenStopping(fastify: FastifyInstance): void {
  const { server } = fastify;
  fastify.addHook('onResponse', (_request, _reply, done) => {
    if (!server.listening) setImmediate(() => server.closeIdleConnections());
    done();
  });
}

function serveOpenApi(app: NestFastifyApplication): void {
  const description = new DocumentBuilder()
    .setTitle('rateledger')
    .setDescription(
      'An audit ledger for insurance ratemaking. Errors are RFC 9457 problem documents.',
    )
    .setVersion('1')
    .addBearerAuth()
    .build();
  SwaggerModule.setup('api/docs', app, () => SwaggerModule.createDocument(app, description), {
    customSiteTitle: 'rateledger API',
    swaggerOptions: { validatorUrl: null },
  });
}
