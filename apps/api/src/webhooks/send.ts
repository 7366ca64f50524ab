import { lookup } from 'node:dns';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { faultOfHost, faultOfUrl } from './address-guard.js';
import type { Message } from './message.js';
import { signedHeaders } from './signature.js';

export const ANSWER_SECONDS = 15;
const GONE = 410;

export interface Failure {
  /** In our own words: nothing that a receiver wrote is kept or shown. */
  readonly reason: string;
  /** The receiver wants no more messages. */
  readonly isGone?: boolean;
}

/** Makes one attempt, and answers with its failure, if any. It follows no redirect. */
export async function send(
  url: string,
  message: Message,
  secret: Buffer,
  stopping: AbortSignal,
): Promise<Failure | undefined> {
  const fault = faultOfUrl(url);
  if (fault) return { reason: `The address ${fault}.` };

  const timeout = AbortSignal.timeout(ANSWER_SECONDS * 1000);
  try {
    // Not the ledger's clock: a receiver holds this time against its own.
    const headers = signedHeaders(message, secret, Date.now());
    return failureOf(await post(url, headers, message.body, AbortSignal.any([stopping, timeout])));
  } catch (error) {
    if (error instanceof RefusedHost) return { reason: error.message };
    if (timeout.aborted) return { reason: `No answer came in ${ANSWER_SECONDS} seconds.` };
    const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
    return { reason: `The connection failed (${code}).` };
  }
}

function failureOf(status: number): Failure | undefined {
  if (status >= 200 && status < 300) return undefined;
  const isRedirect = status >= 300 && status < 400;
  const remark = isRedirect ? ' Redirects are not followed.' : '';
  return { reason: `It answered ${status}.${remark}`, isGone: status === GONE };
}

/** Answers with the status. The body is not read. */
function post(
  url: string,
  signed: Record<string, string>,
  body: string,
  signal: AbortSignal,
): Promise<number> {
  const request = url.startsWith('https:') ? httpsRequest : httpRequest;
  const headers = { ...signed, 'content-type': 'application/json', 'user-agent': 'rateledger' };
  const options = { method: 'POST', headers, signal, agent: false, lookup: guarded(lookup) };
  return new Promise((resolve, reject) => {
    const sent = request(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    sent.on('error', reject);
    // A switch of protocols closes the request with neither an answer nor an error.
    sent.on('close', () => reject(new Error('Closed without an answer')));
    sent.end(body);
  });
}

class RefusedHost extends Error {}

/** Judges the very addresses that will be connected to, since a name may change its meaning. */
export function guarded(resolve: LookupFunction): LookupFunction {
  return (name, options, done) => {
    resolve(name, options, (error, found, family) => {
      if (error) return done(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      const fault = addresses.map(faultOfHost).find(Boolean);
      done(fault ? new RefusedHost(`The address ${fault}.`) : null, found, family);
    });
  };
}
