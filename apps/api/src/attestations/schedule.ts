import { Inject, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { EventsHandler, type IEventHandler } from '@nestjs/cqrs';
import type { CompanyFact } from '#companies';
import type { ReviewFact } from '#review';
import { EventCommitted } from '../platform/committed-events.js';
import type { Config } from '../platform/config.js';
import { CONFIG } from '../platform/tokens.js';
import { Attester } from './attester.js';

/** A service that is restarted often still gets its rounds. */
const FIRST_ROUND_MS = 30_000;

/** The events whose time someone may later dispute with a regulator. */
const FILING_STEPS: ReadonlySet<string> = new Set<(ReviewFact | CompanyFact)['type']>([
  'FilingSubmitted',
  'ObjectionRaised',
  'ObjectionAnswered',
  'AmendmentOpened',
  'FilingApproved',
  'FilingDisapproved',
  'FilingWithdrawn',
  'FilingImplemented',
  'CircularReceived',
  'ImplementationCorrected',
  'ImplementationRescinded',
  'ClosedAsInformational',
  'BaselineSet',
  'AdoptionApproved',
  'BaselineRescinded',
]);

/** When outsiders are asked: on a timer, and after each filing step. */
@EventsHandler(EventCommitted)
export class AttestationSchedule
  implements IEventHandler<EventCommitted>, OnApplicationBootstrap, OnModuleDestroy
{
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly attester: Attester,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  handle({ event }: EventCommitted): void {
    if (FILING_STEPS.has(event.type)) this.attester.catchUp();
  }

  onApplicationBootstrap(): void {
    this.askIn(Math.min(FIRST_ROUND_MS, this.config.outsiders.intervalMs));
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
  }

  private askIn(milliseconds: number): void {
    this.timer = setTimeout(() => {
      this.attester.catchUp();
      this.askIn(this.config.outsiders.intervalMs);
    }, milliseconds).unref();
  }
}
