import { resolve } from 'node:path';
import { z } from 'zod';
import { parseAddress, type Clock } from '#ledger';
import { modulePathsIn } from '#program-modules';
import { Signer } from '#proofs';
import { oidcFrom, oidcSettings, webUrl, type OidcConfig } from './oidc-config.js';
import { outsidersFrom, type OutsidersConfig } from './outsiders-config.js';
import { SettingFaults } from './setting-faults.js';
import { tlsFilesFrom, type TlsFiles } from './tls/key-pair.js';

const HIGHEST_PORT = 65_535;
const ATTESTATION_SECONDS = { usual: 900, most: 7 * 86_400 };
const DEFAULT_PAUSE_SECONDS = 10;
const LONGEST_PAUSE_SECONDS = 604_800;
/** Fewer are read in about a tenth of a second. */
const SNAPSHOT_FROM_EVENTS = 5000;
const PAUSE_RULE = `must be seconds, from 0 to ${LONGEST_PAUSE_SECONDS}`;

function isSigningKey(secret: string): boolean {
  try {
    return Boolean(Signer.parse(secret));
  } catch {
    return false;
  }
}

function checkDatabaseUrl(url: string, context: z.RefinementCtx): void {
  try {
    parseAddress(url);
  } catch (error) {
    context.addIssue((error as Error).message);
  }
}

const environment = z.object({
  DATABASE_URL: z.string().superRefine(checkDatabaseUrl).optional(),
  KURRENTDB_URL: z
    .string()
    .regex(/^(kurrentdb|esdb)(\+discover)?:\/\/\S+$/, 'must be a kurrentdb:// URL')
    .optional(),
  KURRENTDB_PREFIX: z
    .string()
    .regex(/^\w{1,60}$/, 'must be letters and digits')
    .default('rateledger'),
  RATELEDGER_METRICS_PORT: z.coerce
    .number('must be a port')
    .int()
    .min(1)
    .max(HIGHEST_PORT)
    .optional(),
  RATELEDGER_ADMIN_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]{32,}$/, 'must be 32 or more ASCII characters without spaces')
    .optional(),
  RATELEDGER_SIGNING_KEYS: z
    .string()
    .default('')
    .transform((keys) => keys.split(/[\s,]+/).filter(Boolean))
    .refine(
      (keys) => keys.every(isSigningKey),
      'must be keys from "rateledger keygen", separated by commas',
    ),
  ...oidcSettings.shape,
  RATELEDGER_TRUSTED_PROXIES: z
    .string()
    .regex(/^[\da-fA-F.:/, ]+$/, 'must be addresses or ranges, separated by commas')
    .optional(),
  RATELEDGER_WITNESSES: z.string().optional(),
  RATELEDGER_TSA_URL: webUrl.optional(),
  RATELEDGER_TSA_CERT: z.string().optional(),
  RATELEDGER_ATTESTATION_SECONDS: z.coerce
    .number(`must be a whole number from 1 to ${ATTESTATION_SECONDS.most}`)
    .int()
    .min(1)
    .max(ATTESTATION_SECONDS.most)
    .default(ATTESTATION_SECONDS.usual),
  RATELEDGER_TLS_CERT: z.string().optional(),
  RATELEDGER_TLS_KEY: z.string().optional(),
  RATELEDGER_PROGRAMS: z.string().optional(),
  RATELEDGER_CHECK_PAUSE_SECONDS: z.coerce
    .number(PAUSE_RULE)
    .min(0, PAUSE_RULE)
    .max(LONGEST_PAUSE_SECONDS, PAUSE_RULE)
    .default(DEFAULT_PAUSE_SECONDS),
  RATELEDGER_START_CHECK: z.enum(['before', 'after'], 'must be before or after').default('after'),
  RATELEDGER_LOG_LEVEL: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('info'),
});

export const SETTING_NAMES = Object.keys(environment.shape);

export interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly data: string;
  /** The paths of a company's modules of programs, in place of `RATELEDGER_PROGRAMS`. */
  readonly programs?: readonly string[] | undefined;
  /** Paths, in place of `RATELEDGER_TLS_CERT` and `RATELEDGER_TLS_KEY`. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  /** Issue a new token to the first admin, whose own is lost. */
  readonly recoverAdmin?: boolean;
  /** The reason for going on from a log that is at odds with its checkpoint. */
  readonly acceptRestore?: string;
  /**
   * Tokens to offer to anyone who opens the web application. Only the demo sets this; no setting
   * can.
   */
  readonly demoUsers?: () => readonly { readonly name: string; readonly token: string }[];
}

export interface Config extends ServeOptions {
  readonly programs: readonly string[];
  readonly databaseUrl: string | undefined;
  readonly kurrent: { readonly url: string; readonly prefix: string } | undefined;
  readonly metricsPort: number | undefined;
  readonly adminToken: string | undefined;
  readonly signingKeys: readonly string[];
  readonly oidc: OidcConfig | undefined;
  readonly outsiders: OutsidersConfig;
  readonly tls: TlsFiles | undefined;
  readonly trustedProxies: string | undefined;
  /** Between passes of the background check. With 0 there are none. */
  readonly checkPauseSeconds: number;
  /** Whether a large log is read whole before the service listens, or after. */
  readonly startCheck: 'before' | 'after';
  /** A log of fewer events has no snapshot, and is read whole at each start. */
  readonly snapshotFrom: number;
  readonly logLevel: string;
  readonly clock: Clock;
}

/**
 * Checks the environment, and says all that is wrong with it at once. Values are never repeated:
 * they are secrets.
 */
export function configFrom(options: ServeOptions, env: NodeJS.ProcessEnv): Config {
  if (options.acceptRestore?.trim() === '') throw new Error('--accept-restore needs a reason');
  const { config, faults } = readSettings(options, env);
  if (faults.messages.length > 0) throw new Error(faults.messages.join('\n'));
  return config;
}

/** The same without throwing: what is at fault counts as not set. */
export function readSettings(
  options: ServeOptions,
  env: NodeJS.ProcessEnv,
): { config: Config; faults: SettingFaults } {
  const faults = new SettingFaults();
  const settings = faults.parse(environment, env);
  const oidc = faults.attempt('RATELEDGER_OIDC', () => oidcFrom(settings));
  const { tlsCert = settings.RATELEDGER_TLS_CERT, tlsKey = settings.RATELEDGER_TLS_KEY } = options;
  const programs = options.programs ?? modulePathsIn(settings.RATELEDGER_PROGRAMS);
  const config = {
    ...options,
    programs: programs.map((path) => resolve(path)),
    data: resolve(options.data),
    databaseUrl: settings.DATABASE_URL,
    kurrent: settings.KURRENTDB_URL
      ? { url: settings.KURRENTDB_URL, prefix: settings.KURRENTDB_PREFIX }
      : undefined,
    metricsPort: settings.RATELEDGER_METRICS_PORT,
    adminToken: settings.RATELEDGER_ADMIN_TOKEN,
    signingKeys: settings.RATELEDGER_SIGNING_KEYS,
    oidc,
    outsiders: outsidersFrom(settings, faults),
    tls: faults.attempt('RATELEDGER_TLS', () => tlsFilesFrom(tlsCert, tlsKey)),
    trustedProxies: settings.RATELEDGER_TRUSTED_PROXIES,
    checkPauseSeconds: settings.RATELEDGER_CHECK_PAUSE_SECONDS,
    startCheck: settings.RATELEDGER_START_CHECK,
    snapshotFrom: SNAPSHOT_FROM_EVENTS,
    logLevel: settings.RATELEDGER_LOG_LEVEL,
    clock: Date.now,
  };
  return { config, faults };
}
