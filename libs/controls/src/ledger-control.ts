import { describeLedgerFact, type LedgerFact } from '#proofs';
import type { Act, Concern, Control, ExceptionKind } from './exception.js';

/** The ledger's own affairs. No policy refuses these, since most are a way out of trouble. */
export class LedgerControl implements Control<LedgerFact> {
  static readonly TYPES: readonly LedgerFact['type'][] = [
    'KeyAdded',
    'LedgerSealed',
    'EventsDisowned',
    'RestoreAccepted',
    'PolicySet',
    'WebhookAdded',
  ];

  private hasKey = false;
  private isStrict = false;

  concernsOf(act: Act<LedgerFact>): Concern[] {
    const kind = this.kindOf(act);
    if (!kind) return [];
    const remark = kind === 'key-self-added' ? ', which no earlier key endorsed' : '';
    return [{ kind, deed: describeLedgerFact(act) + remark }];
  }

  take({ type, payload }: Act<LedgerFact>): void {
    if (type === 'KeyAdded') this.hasKey = true;
    if (type === 'PolicySet') this.isStrict = payload.strict;
  }

  private kindOf({ type, payload }: LedgerFact): ExceptionKind | undefined {
    if (type === 'RestoreAccepted') return 'restore-accepted';
    if (type === 'EventsDisowned') return 'events-disowned';
    if (type === 'LedgerSealed' && payload.unsigned > 0) return 'unsigned-events';
    if (type === 'KeyAdded' && this.hasKey && !payload.replaces) return 'key-self-added';
    if (type === 'PolicySet' && this.isStrict && !payload.strict) return 'strict-ended';
    if (type === 'WebhookAdded') return 'webhook-added';
    return undefined;
  }
}
