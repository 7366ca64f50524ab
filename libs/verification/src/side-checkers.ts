import type { Recorded } from '#proofs';
import { Fault } from './chain.js';
import { CompanyChecker } from './company-checker.js';
import { DiscussionChecker } from './discussion-checker.js';
import type { Scope, SideChecker } from './side-checker.js';
import { WebhookChecker } from './webhook-checker.js';

/** Holds every kind of stream beside the reviews' own to its rules. A new kind is added here. */
export class SideCheckers {
  private readonly checkers: readonly SideChecker[];

  constructor(scope: Scope) {
    this.checkers = [new WebhookChecker(), new CompanyChecker(scope), new DiscussionChecker(scope)];
  }

  /** Whether a stream is of a kind that is checked here. */
  holds(stream: string): boolean {
    return this.checkers.some((checker) => checker.holds(stream));
  }

  /**
   * Takes an event of any stream. Each stream's must come in order, and after the reviews' events
   * that they rest on.
   *
   * @throws Fault if it breaks a rule.
   */
  check(event: Recorded): void {
    for (const checker of this.checkers) {
      const breach = checker.take(event);
      if (breach) throw new Fault(event.position, breach);
    }
  }

  /** A sentence for each thing that was verified. */
  verified(): string[] {
    return this.checkers.flatMap((checker) => checker.verified());
  }
}
