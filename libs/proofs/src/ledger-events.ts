import type { Actor, FactsOf } from './event-format.js';

/** The stream of the ledger's own affairs. */
export const LEDGER_STREAM = 'ledger';

/** The actor of what the service does by itself. */
export const SERVICE_ACTOR: Actor = { id: 'rateledger', name: 'rateledger' };

interface WebhookChange {
  readonly id: string;
  readonly url: string;
  readonly reason: string;
}

/** `key` is the verifier key of the signing key from which the secret is derived. */
interface WebhookPayloads {
  WebhookAdded: WebhookChange & { readonly key: string };
  WebhookSecretRenewed: WebhookChange & { readonly key: string };
  WebhookRemoved: WebhookChange;
}

export type WebhookFact = FactsOf<WebhookPayloads>;

/** These names are part of the stored format. */
export interface LedgerPayloads extends WebhookPayloads {
  KeyAdded: {
    readonly verifierKey: string;
    /** The key that this retires, and a note in which that key says so. */
    readonly replaces: string | null;
    readonly endorsement: string | null;
  };
  /** Follows a rotation if nothing else has: from here on, no seal by a retired key is accepted. */
  RotationCompleted: Record<string, never>;
  /** The first start on a ledger of format 0.1. Its seal vouches for all before it. */
  LedgerSealed: {
    readonly events: number;
    /** How many of them, at the end, no kept checkpoint covered. */
    readonly unsigned: number;
  };
  EventsDisowned: {
    /** Each with its leaf hash, in hexadecimal. */
    readonly events: readonly { readonly position: number; readonly hash: string }[];
    readonly reason: string;
  };
  /** The clock was found to be earlier than the log. */
  ClockStepped: {
    readonly from: string;
    readonly to: string;
    /** The first position that is dated later than `to`. */
    readonly firstAhead: number;
    /** Whether the step was taken as the mending of a clock that had been ahead. */
    readonly corrected: boolean;
  };
  /** A person vouches for this event's own time, although the log had run on past it. */
  ClockConfirmed: { readonly reason: string };
  RestoreAccepted: {
    readonly lostCheckpoint: string | null;
    readonly finding: string;
    readonly reason: string;
  };
  PolicySet: { readonly strict: boolean; readonly reason: string };
  DocumentHandedOver: {
    readonly review: string;
    readonly document: string;
    /** The position that the document shows. */
    readonly asOf: number;
    readonly digest: string;
  };
}

export type LedgerFact = FactsOf<LedgerPayloads>;

/** What was done, to follow the actor's name: `added the signing key …`. */
export function describeLedgerFact({ type, payload }: LedgerFact): string {
  switch (type) {
    case 'KeyAdded':
      return payload.replaces
        ? `rotated the signing key to ${payload.verifierKey}`
        : `added the signing key ${payload.verifierKey}`;
    case 'RotationCompleted':
      return 'stopped accepting seals by the retired key';
    case 'LedgerSealed':
      return payload.unsigned > 0
        ? `sealed the ${payload.events} earlier events, ${payload.unsigned} of them under no checkpoint`
        : `sealed the ${payload.events} earlier events`;
    case 'EventsDisowned': {
      const positions = payload.events.map(({ position }) => position).join(', ');
      return `disowned what was put into the log, unsealed, at position ${positions}: ${payload.reason}`;
    }
    case 'ClockStepped': {
      const step = `found the clock set back from ${payload.from} to ${payload.to}`;
      return payload.corrected
        ? `${step}: the events since position ${payload.firstAhead} were dated too late`
        : `${step}: events keep the later time until the clock reaches it, or is confirmed`;
    }
    case 'ClockConfirmed':
      return `confirmed that the clock is right: ${payload.reason}`;
    case 'RestoreAccepted':
      return `accepted a log at odds with its checkpoint (${payload.finding}): ${payload.reason}`;
    case 'PolicySet':
      return `turned the strict policy ${payload.strict ? 'on' : 'off'}: ${payload.reason}`;
    case 'WebhookAdded':
      return `added a webhook that sends messages to ${payload.url}: ${payload.reason}`;
    case 'WebhookSecretRenewed':
      return `renewed the secret of the webhook to ${payload.url}: ${payload.reason}`;
    case 'WebhookRemoved':
      return `removed the webhook to ${payload.url}: ${payload.reason}`;
    case 'DocumentHandedOver':
      return `received ${payload.document}, as of position ${payload.asOf}`;
  }
}
