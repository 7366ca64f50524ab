import { LEDGER_STREAM, type LedgerFact, type Recorded } from '#proofs';
import type { SideChecker } from './side-checker.js';

/** No address gets messages unless the log shows it being added. No pack holds these events. */
export class WebhookChecker implements SideChecker {
  private readonly ids = new Set<string>();
  /** By id, for those that are not removed. */
  private readonly urls = new Map<string, string>();

  /** Their events are among the ledger's own affairs, and have no stream to themselves. */
  holds(): boolean {
    return false;
  }

  take(event: Recorded): string | undefined {
    if (event.stream !== LEDGER_STREAM) return undefined;
    const { type, payload } = event as LedgerFact;
    if (type === 'WebhookAdded') {
      if (this.ids.has(payload.id)) return 'this webhook has the id of an earlier one.';
      this.ids.add(payload.id);
      this.urls.set(payload.id, payload.url);
    } else if (type === 'WebhookSecretRenewed' || type === 'WebhookRemoved') {
      if (this.urls.get(payload.id) !== payload.url) return 'this names a webhook that is not set.';
      if (type === 'WebhookRemoved') this.urls.delete(payload.id);
    }
    return undefined;
  }

  verified(): string[] {
    return [...this.urls.values()].map((url) => `A webhook sends messages to ${url}`);
  }
}
