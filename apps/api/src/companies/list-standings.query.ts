import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  changeSinceDecision,
  deadlineOf,
  ELECTION_MODES,
  pendingOn,
  revisionsBehind,
  standing,
  STANDING_STATUSES,
  URGENCIES,
  type Company,
} from '#companies';
import { compareValues, groupBy } from '#figures';
import { day, Refusal, shortText, stateCode } from '#review';
import { isStaff, regulates, type User } from '../platform/caller.js';
import { listQuery, type List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { RateBook, type Revision } from '../rates/index.js';
import { Reviews } from '../reviews/index.js';
import { Companies } from './companies.js';
import { adoptionShape, adoptionView } from './company-view.js';

const SOON_DAYS = 60;
const MOST_DAYS = 3660;

export const standingsQuery = listQuery.extend({
  company: shortText.optional().describe("A company's code."),
  program: shortText.optional(),
  state: stateCode.optional(),
  status: z.enum(STANDING_STATUSES).optional(),
  due: z.stringbool().optional().describe('`true`: only what is overdue or due soon.'),
  on: day.optional().describe('The day to count from. Default: today, in UTC.'),
  within: z.coerce
    .number()
    .int()
    .min(0)
    .max(MOST_DAYS)
    .default(SOON_DAYS)
    .describe('How many days count as soon.'),
});
export type StandingsQuery = z.infer<typeof standingsQuery>;

export const standingShape = z
  .object({
    company: z.string(),
    companyName: z.string(),
    program: z.string(),
    state: z.string(),
    review: z.string().nullable().describe('Null for a regulator with whom it was not filed.'),
    reference: z.string(),
    circularNumber: z.string().nullable(),
    isBaseline: z.boolean(),
    status: z.enum(STANDING_STATUSES),
    advisoryDate: z.string(),
    effectiveDate: z.string().nullable().describe('From when it applies to the company.'),
    mode: z.enum(ELECTION_MODES).describe('The election on the advisory date.'),
    decision: adoptionShape.nullable().describe('The approved decision that holds.'),
    pending: adoptionShape.nullable().describe('The proposal that waits for a second person.'),
    daysLeft: z.int().nullable().describe('If undecided: until the advisory date.'),
    due: z.enum(URGENCIES).nullable(),
    behind: z.int().nullable().describe("The company's, for the program and state."),
    notice: z.string().nullable().describe('What happened to the revision after the decision.'),
  })
  .meta({ id: 'Standing' });
export type StandingItem = z.infer<typeof standingShape>;

export interface Standings extends List<StandingItem> {
  readonly on: string;
}

interface Horizon {
  readonly on: string;
  readonly within: number;
}

export class ListStandings extends Read<StandingsQuery, Standings> {}

@QueryHandler(ListStandings)
export class ListStandingsHandler implements IQueryHandler<ListStandings> {
  constructor(
    private readonly moments: Moments,
    private readonly companies: Companies,
    private readonly rates: RateBook,
    private readonly reviews: Reviews,
  ) {}

  async execute({ user, request }: ListStandings): Promise<Standings> {
    const { asOf, company, program, state, status, due, within } = request;
    if (state && !isStaff(user) && !regulates(user, state)) {
      throw new Refusal('forbidden', 'A regulator sees the decisions of their own states.');
    }
    const view = await this.moments.view(asOf);
    const on = request.on ?? this.rates.today();
    const markets = byMarket(await this.rates.revisions(view, { program, state }));
    const companies = await this.companiesAskedFor(user, view, company);
    const all = companies.flatMap((each) =>
      markets.flatMap((revisions) => standingsIn(each, revisions, { on, within })),
    );

    const visible = isStaff(user) ? all : await this.disclosedTo(user, all);
    const items = visible
      .filter((item) => !status || item.status === status)
      .filter((item) => due === undefined || (item.due !== null) === due);
    return { position: view.position, on, items };
  }

  /** Staff are told of a mistyped code. A regulator does not learn which companies there are. */
  private async companiesAskedFor(user: User, view: View, code?: string): Promise<Company[]> {
    if (code && isStaff(user)) return [await this.companies.one(view, code)];
    const companies = await this.companies.all(view);
    return companies.filter((each) => !code || each.code === code);
  }

  /** Approved decisions in the regulator's states, and nothing of what is still being weighed. */
  private async disclosedTo(user: User, items: StandingItem[]): Promise<StandingItem[]> {
    const filed = new Set((await this.reviews.filedWith(user)).map(({ id }) => id));
    return items
      .filter(({ decision, state }) => decision !== null && regulates(user, state))
      .map((item) => {
        const review = item.review && filed.has(item.review) ? item.review : null;
        return { ...item, review, pending: null, behind: null };
      });
  }
}

/** The revisions of each program in each state, in their given order. */
function byMarket(revisions: readonly Revision[]): Revision[][] {
  const markets = [...groupBy(revisions, ({ state, program }) => `${state} ${program}`)];
  return markets.sort(([a], [b]) => compareValues(a, b)).map(([, ofMarket]) => ofMarket);
}

function standingsIn(
  company: Company,
  revisions: readonly Revision[],
  { on, within }: Horizon,
): StandingItem[] {
  const behind = revisionsBehind(company, revisions, on);
  return revisions.map((revision) => {
    const { status, effectiveDate, mode, decision } = standing(company, revision);
    const pending = pendingOn(company, revision);
    const deadline = status === 'undecided' ? deadlineOf(revision, on, within) : undefined;
    return {
      company: company.code,
      companyName: company.name,
      program: revision.program,
      state: revision.state,
      review: revision.review,
      reference: revision.reference,
      circularNumber: revision.circularNumber,
      isBaseline: revision.isBaseline,
      status,
      advisoryDate: revision.advisoryDate,
      effectiveDate,
      mode,
      decision: decision && adoptionView(decision),
      pending: pending ? adoptionView(pending) : null,
      daysLeft: deadline?.daysLeft ?? null,
      due: deadline?.due ?? null,
      behind,
      notice: changeSinceDecision(company, revision),
    };
  });
}
