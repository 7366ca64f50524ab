import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Ledger } from '#ledger';
import { withKeptReport, type Review, type ReviewDecision, type Warning } from '#review';
import { Policies } from '../controls/index.js';
import { standInRegulator } from '../platform/caller.js';
import { Read } from '../platform/messages.js';

/** A version that is about to be submitted. */
export interface ComingVersion {
  readonly version: number;
  readonly trackingNumber: string | null;
  readonly warnings: readonly Warning[];
}

interface OfComingVersion {
  readonly review: string;
  readonly position: number;
  readonly submitting: ComingVersion;
}

/** The full report in PDF. The reports feature answers it. */
export class GetReportToSubmit extends Read<OfComingVersion, Uint8Array> {}

/** Keeps the PDF of a submission, since a later release may lay the same report out otherwise. */
@Injectable()
export class ReportKeeper {
  constructor(
    private readonly queries: QueryBus,
    private readonly ledger: Ledger,
    private readonly policies: Policies,
  ) {}

  /**
   * Adds the PDF to a decided submission, if it is asked for or the policy is strict. Should the
   * review change meanwhile, the append fails and the submission is decided anew.
   */
  async keep(review: Review, decided: ReviewDecision, isAsked = false): Promise<ReviewDecision> {
    const position = await this.ledger.events.head();
    const isWanted = isAsked || (await this.policies.at(position)).strict;
    const submitting = decided.facts.find((fact) => fact.type === 'FilingSubmitted')?.payload;
    if (!isWanted || !submitting) return decided;

    const { id, details } = review;
    const reader = standInRegulator(details.state, { review: id, position });
    const request = { review: id, position, submitting };
    const bytes = await this.queries.execute(new GetReportToSubmit(reader, request));
    const name = `${details.reference}-v${submitting.version}-as-submitted.pdf`;
    return withKeptReport(decided, { name, bytes }, position);
  }
}
