import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { FastifyHelmetOptions } from '@fastify/helmet';
import files from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config.js';
import { ProviderOrigins } from './provider-origins.js';

/** The addresses that the application routes by itself. */
const PAGES = [
  '/',
  '/reviews',
  '/reviews/*',
  '/circulars',
  '/circulars/*',
  '/rates',
  '/audit',
  '/exceptions',
  '/users',
  '/webhooks',
  '/signed-in',
];

/** Serves the built web application, and what it must know before anyone has signed in. */
export async function serveWebApplication(
  fastify: FastifyInstance,
  { oidc, demoUsers, clock }: Config,
): Promise<void> {
  const packageFile = createRequire(import.meta.url).resolve('#package');
  const root = join(dirname(packageFile), 'dist/web');
  if (!existsSync(root)) return;

  // Without a client, the provider serves the API alone.
  const provider = oidc?.clientId ? oidc : undefined;
  const signIn = provider
    ? {
        issuer: provider.issuer,
        clientId: provider.clientId,
        scope: provider.scope,
        parameters: provider.parameters,
      }
    : null;
  const origins = provider && new ProviderOrigins(provider.issuer, clock);

  await fastify.register(async (scope) => {
    await scope.register(files, {
      root: join(root, 'assets'),
      prefix: '/assets/',
      immutable: true,
      maxAge: '1y',
    });
    for (const page of PAGES) {
      scope.get(page, async (_request, reply) => {
        reply.helmet(pageHeaders((await origins?.list()) ?? []));
        return reply.sendFile('index.html', root, { cacheControl: false });
      });
    }
    scope.get('/settings.json', () => ({ oidc: signIn, demo: demoUsers?.() ?? [] }));
  });
}

/** A page loads only its own files, and calls only this service and the identity provider. */
function pageHeaders(providerOrigins: readonly string[]): FastifyHelmetOptions {
  const directives = {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    imgSrc: ["'self'"],
    connectSrc: ["'self'", ...providerOrigins],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  };
  return { contentSecurityPolicy: { useDefaults: false, directives } };
}
