import { resolve } from 'node:path';
import { z } from 'zod';
import type { Clock } from '#ledger';

const environment = z.object({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: 'must be a postgres:// URL' }).optional(),
  RATELEDGER_ADMIN_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]{32,}$/, 'must be 32 or more ASCII characters without spaces')
    .optional(),
  RATELEDGER_LOG_LEVEL: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('info'),
});

export interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly data: string;
  /** Issue a new token to the first admin, whose own is lost. */
  readonly recoverAdmin?: boolean;
}

export interface Config extends ServeOptions {
  readonly databaseUrl: string | undefined;
  readonly adminToken: string | undefined;
  readonly logLevel: string;
  readonly clock: Clock;
}

/** Checks the environment, and says all that is wrong with it at once. Values are never repeated: they are secrets. */
export function configFrom(options: ServeOptions, env: NodeJS.ProcessEnv): Config {
  const parsed = environment.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (!parsed.success) {
    throw new Error(parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}`).join('\n'));
  }
  const settings = parsed.data;
  return {
    ...options,
    data: resolve(options.data),
    databaseUrl: settings.DATABASE_URL,
    adminToken: settings.RATELEDGER_ADMIN_TOKEN,
    logLevel: settings.RATELEDGER_LOG_LEVEL,
    clock: Date.now,
  };
}
