import { Injectable } from '@nestjs/common';
import { Ledger, Notary } from '#ledger';
import { Refusal } from '#review';
import { isStillToCome, type AsOf } from './as-of.js';

/** The ledger as it stood at the end of a command. */
export interface View {
  readonly position: number;
}

/** Turns `asOf` into the position that an answer shows. */
@Injectable()
export class Moments {
  constructor(
    private readonly notary: Notary,
    private readonly ledger: Ledger,
  ) {}

  /** Whether an answer within these bounds, where they are given, could still change. */
  isNotFinal(...bounds: (AsOf | undefined)[]): boolean {
    const given = bounds.filter((bound) => bound !== undefined);
    return isStillToCome(given, this.ledger.clock());
  }

  /** The last position of a view that was recorded by a time; 0 if there is none. */
  lastPositionBy(view: View, time: number): number {
    return Math.min(this.notary.known.timeline.lastPositionBy(time), view.position);
  }

  /** The position comes from the checked log, so no edited row can make an answer stale. */
  async view(asOf?: AsOf): Promise<View> {
    return this.resolve({ position: await this.ledger.events.head() }, asOf);
  }

  /**
   * As `view`, without asking the store, for a query that is the whole of a signed-in request.
   * Signing in has just taken in every write that was answered before the request arrived.
   */
  viewOnArrival(asOf?: AsOf): View {
    return this.resolve({ position: this.notary.known.size }, asOf);
  }

  private resolve(now: View, asOf: AsOf | undefined): View {
    if (!asOf) return now;
    if ('version' in asOf) {
      throw new Refusal('malformed', 'A version names a moment only within one review.');
    }
    if (!('position' in asOf)) {
      return { position: this.lastPositionBy(now, asOf.end) };
    }
    if (asOf.position > now.position) {
      throw new Refusal(
        'invalid',
        `Position ${asOf.position} is not recorded yet; the ledger ends at ${now.position}.`,
      );
    }
    const { index, suspects } = this.notary.known;
    const isAltered = suspects.has(asOf.position);
    return { position: isAltered ? asOf.position : index.commandEnds.at(asOf.position) };
  }
}
