import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Attestations } from '../attestations/index.js';
import { ExceptionLog } from '../controls/index.js';
import type { Role, User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { LastChecks } from '../proofs/index.js';
import { Reviews, type ReviewSummary } from '../reviews/index.js';
import { ActuaryWork } from './actuary-work.js';
import { RegulatorWork } from './regulator-work.js';
import { WaitingAdoptions } from './waiting-adoptions.js';
import { WaitingSelections } from './waiting-selections.js';
import { WaitingSteps } from './waiting-steps.js';
import { firstOf, type Work, type WorkQuery } from './work-shapes.js';

export class GetWork extends Read<WorkQuery, Work> {}

@QueryHandler(GetWork)
export class GetWorkHandler implements IQueryHandler<GetWork> {
  constructor(
    private readonly moments: Moments,
    private readonly reviews: Reviews,
    private readonly selections: WaitingSelections,
    private readonly adoptions: WaitingAdoptions,
    private readonly steps: WaitingSteps,
    private readonly actuary: ActuaryWork,
    private readonly regulator: RegulatorWork,
    private readonly checks: LastChecks,
    private readonly attestations: Attestations,
    private readonly exceptions: ExceptionLog,
  ) {}

  async execute({ user, request: { asOf, limit } }: GetWork): Promise<Work> {
    const view = await this.moments.view(asOf);
    const all = await this.reviews.list(user, view, {});
    const is = (role: Role): boolean => user.roles.includes(role);
    return {
      position: view.position,
      approver: is('approver') ? await this.approver(user, view, all, limit) : null,
      actuary: is('actuary') ? await this.actuary.of(user, view, all, limit) : null,
      compliance: is('compliance') ? await this.compliance(view, limit) : null,
      regulator: is('regulator') ? await this.regulator.of(user, view, all, limit) : null,
    };
  }

  /** The longest waiting first. */
  private async approver(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
    limit: number,
  ): Promise<Work['approver']> {
    const candidates = [
      ...(await this.selections.for(user, view, summaries)),
      ...(await this.adoptions.for(user, view)),
      ...(await this.steps.corrections(user, view)),
      ...(await this.steps.receipts(user, view, summaries)),
    ].sort((a, b) => a.proposed.position - b.proposed.position);
    const approved = summaries.filter(({ status }) => status === 'approved');
    return {
      waiting: await firstOf(candidates, limit, ({ describe }) => describe()),
      toImplement: await firstOf(approved, limit, ({ id, reference, state, title }) => ({
        review: id,
        reference,
        state,
        title,
      })),
    };
  }

  private async compliance({ position }: View, limit: number): Promise<Work['compliance']> {
    const exceptions = await this.exceptions.upTo(position);
    return {
      checks: this.checks.latest(),
      attestations: await this.attestations.furthest(position),
      exceptions: await firstOf(exceptions.toReversed(), limit, (each) => each),
    };
  }
}
