import { z } from 'zod';
import { stateCode } from '#review';
import { ROLES, type User } from './caller.js';

export type Rights = Pick<User, 'roles' | 'states'>;

/** The identity provider whose tokens the service accepts. */
export interface OidcConfig {
  readonly issuer: string;
  readonly audience: string;
  /** The web application's public client, if it is to offer signing in there. */
  readonly clientId: string | undefined;
  readonly scope: string;
  /** What the web application adds to its authorization request, such as Auth0's `audience`. */
  readonly parameters: Readonly<Record<string, string>>;
  /** Found by discovery if absent. */
  readonly keysUrl: string | undefined;
  /** The names of claims; a dot goes into an object. */
  readonly subjectClaim: string;
  readonly rolesClaim: string;
  readonly statesClaim: string;
  readonly groupsClaim: string;
  /** What the members of each group may do. */
  readonly groups: ReadonlyMap<string, Rights>;
  /** No sign-in makes a user. */
  readonly knownUsersOnly: boolean;
}

export const DEFAULT_SUBJECT_CLAIM = 'sub';

/** The parameters that the code flow sets by itself. */
const RESERVED_PARAMETERS = [
  'client_id',
  'code_challenge',
  'code_challenge_method',
  'redirect_uri',
  'response_mode',
  'response_type',
  'scope',
  'state',
];
const GROUPS_RULE = 'must be JSON such as {"Montana examiners": ["regulator", "MT"]}';

export const webUrl = z.url({ protocol: /^https?$/, error: 'must be an http(s) URL' });

const parameters = z
  .string()
  .regex(/^[^=&\s]+=[^&]+(&[^=&\s]+=[^&]+)*$/, 'must be NAME=VALUE pairs, separated by &')
  .transform((query) => Object.fromEntries(new URLSearchParams(query)))
  .refine(
    (given) => !RESERVED_PARAMETERS.some((name) => name in given),
    `must not set any of ${RESERVED_PARAMETERS.join(', ')}`,
  );

const right = z
  .string(GROUPS_RULE)
  .refine(
    (name) => isState(name) || ROLES.some((role) => role === name),
    `must be a state such as MT, or one of ${ROLES.join(', ')}`,
  );

const groups = z
  .string()
  .transform(jsonIn)
  .pipe(z.record(z.string(), z.array(right, GROUPS_RULE).transform(rightsIn), GROUPS_RULE));

/** The variables of the environment that describe the provider. */
export const oidcSettings = z.object({
  RATELEDGER_OIDC_ISSUER: webUrl.optional(),
  RATELEDGER_OIDC_AUDIENCE: z.string().optional(),
  RATELEDGER_OIDC_CLIENT_ID: z.string().optional(),
  RATELEDGER_OIDC_SCOPE: z.string().default('openid profile email'),
  RATELEDGER_OIDC_PARAMETERS: parameters.default({}),
  RATELEDGER_OIDC_KEYS_URL: webUrl.optional(),
  RATELEDGER_OIDC_SUBJECT_CLAIM: z.string().default(DEFAULT_SUBJECT_CLAIM),
  RATELEDGER_OIDC_ROLES_CLAIM: z.string().default('roles'),
  RATELEDGER_OIDC_STATES_CLAIM: z.string().default('states'),
  RATELEDGER_OIDC_GROUPS_CLAIM: z.string().default('groups'),
  RATELEDGER_OIDC_GROUPS: groups.default({}),
  RATELEDGER_OIDC_KNOWN_USERS_ONLY: z.stringbool('must be true or false').default(false),
});

/** Nothing, if no provider is configured. */
export function oidcFrom(settings: z.infer<typeof oidcSettings>): OidcConfig | undefined {
  const issuer = settings.RATELEDGER_OIDC_ISSUER;
  const audience = settings.RATELEDGER_OIDC_AUDIENCE;
  if (!issuer && !audience) return undefined;
  if (!issuer || !audience) {
    throw new Error('RATELEDGER_OIDC_ISSUER and RATELEDGER_OIDC_AUDIENCE go together');
  }
  return {
    issuer,
    audience,
    clientId: settings.RATELEDGER_OIDC_CLIENT_ID,
    scope: settings.RATELEDGER_OIDC_SCOPE,
    parameters: settings.RATELEDGER_OIDC_PARAMETERS,
    keysUrl: settings.RATELEDGER_OIDC_KEYS_URL,
    subjectClaim: settings.RATELEDGER_OIDC_SUBJECT_CLAIM,
    rolesClaim: settings.RATELEDGER_OIDC_ROLES_CLAIM,
    statesClaim: settings.RATELEDGER_OIDC_STATES_CLAIM,
    groupsClaim: settings.RATELEDGER_OIDC_GROUPS_CLAIM,
    groups: new Map(Object.entries(settings.RATELEDGER_OIDC_GROUPS)),
    knownUsersOnly: settings.RATELEDGER_OIDC_KNOWN_USERS_ONLY,
  };
}

export function isState(value: unknown): value is string {
  return stateCode.safeParse(value).success;
}

function rightsIn(names: readonly string[]): Rights {
  return { roles: ROLES.filter((role) => names.includes(role)), states: names.filter(isState) };
}

/** Text that is not JSON gives null, which the next rule refuses without repeating it. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
