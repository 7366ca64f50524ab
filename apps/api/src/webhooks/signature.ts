import { createHmac, hkdfSync } from 'node:crypto';
import type { Signer } from '#proofs';
import type { Message } from './message.js';

// As in Standard Webhooks 1.0.0, with a symmetric key.
const SECRET_PREFIX = 'whsec_';
const SECRET_BYTES = 32;
const PURPOSE = 'rateledger webhook secret';

/**
 * A secret is derived, so there is nothing to store, and every instance has the same.
 * It reveals neither the signing key nor another secret.
 */
export function deriveSecret(signer: Signer, salt: string): Buffer {
  return Buffer.from(hkdfSync('sha256', signer.secret, salt, PURPOSE, SECRET_BYTES));
}

/** The form in which a receiver's library takes a secret. */
export function secretText(secret: Buffer): string {
  return SECRET_PREFIX + secret.toString('base64');
}

/** The headers of one attempt, made at `now` milliseconds since 1970. */
export function signedHeaders(
  { id, body }: Message,
  secret: Buffer,
  now: number,
): Record<string, string> {
  const timestamp = String(Math.floor(now / 1000));
  const hmac = createHmac('sha256', secret).update(`${id}.${timestamp}.${body}`);
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${hmac.digest('base64')}`,
  };
}
