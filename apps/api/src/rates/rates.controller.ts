import { Body, Controller, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import type { RateKind } from '#programs';
import { day, shortText, stateCode } from '#review';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { RATE_READERS, REVIEW_READERS, type User } from '../platform/caller.js';
import { fieldColumns } from '../platform/http/files.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import {
  API,
  BodyLimit,
  ReadRoute,
  SignedIn,
  TrialRoute,
  type Route,
} from '../platform/http/route.js';
import { companyRateShape, ListCompanyRates, type CompanyRate } from './company-rates.query.js';
import { levelChangeShape, ListLevelChanges, type LevelChangeItem } from './level-changes.query.js';
import {
  lookUpsAnswer,
  lookUpsBody,
  MOST_LOOK_UP_BYTES,
  type LookUpsAnswer,
  type LookUpsBody,
} from './look-up-shapes.js';
import { LookUpRates } from './look-ups.query.js';
import {
  choicesQuery,
  choicesShape,
  GetRateChoices,
  type Choices,
  type ChoicesQuery,
} from './rate-choices.query.js';
import {
  COMPANY_RATE_COLUMNS,
  COMPANY_USE_COLUMNS,
  PMF_COLUMNS,
  RATE_COLUMNS,
  USE_COLUMNS,
} from './rate-columns.js';
import { judgmentRatedField, rateShape, type RateItem } from './rate-item.js';
import { RateNames } from './rate-names.js';
import { ListRates, type RatesAnswer, type RatesRequest } from './rate.queries.js';
import { supposingQuery } from './supposing.js';

const code = shortText.optional();
const ofState = listQuery.extend({ state: stateCode });
const on = day.optional().describe('The day a policy is written. Default: today, in UTC.');

const ofRates = ofState.extend({
  company: code.describe(
    "A company's code. Default: advisory rates, and no company's multipliers.",
  ),
  reference: code.describe('Only the values of this filing or circular, by either number.'),
});
const costHistory = ofRates.extend({
  program: shortText,
  coverage: code.describe('For general liability, the subline.'),
  territory: code,
  class: code,
});
const creditHistory = costHistory.extend({ program: code });
const pmfHistory = ofRates.extend({
  top: code,
  side: z.enum(['property', 'liability']).optional(),
});
const costQuery = costHistory.extend({ on });
const rateQuery = costQuery.extend({
  top: code.describe('The type of package policy.'),
  ...supposingQuery.shape,
});
const creditQuery = creditHistory.extend({ on });
const pmfQuery = pmfHistory.extend({ on });
const levelQuery = ofState.extend({ program: code, coverage: code });

type Asked = ListQuery &
  RatesRequest & { coverage?: string | undefined; side?: string | undefined };
type Judged = Pick<RatesAnswer<unknown>, 'judgmentRated'>;
type Answer = Promise<Page<RateItem> | StreamableFile>;

const route = (summary: string, beside: z.ZodRawShape = {}): Route => ({
  summary,
  allow: RATE_READERS,
  answer: pageShape(rateShape).extend({ on: z.string().optional(), ...beside }),
});

const LEVEL_CHANGE_COLUMNS = fieldColumns(
  levelChangeShape.omit({ coverageName: true }).keyof().options,
);

@Controller(API)
export class RatesController {
  constructor(
    private readonly queries: QueryBus,
    private readonly names: RateNames,
  ) {}

  @ReadRoute('loss-costs', route('The loss costs in force on a day', judgmentRatedField))
  lossCosts(@SignedIn() user: User, @Query({ schema: costQuery }) query: Asked): Answer {
    return this.list(user, { ...query, kind: 'loss-cost' });
  }

  @ReadRoute('loss-costs/history', route('Each value that a loss cost has had', judgmentRatedField))
  lossCostHistory(@SignedIn() user: User, @Query({ schema: costHistory }) query: Asked): Answer {
    return this.list(user, { ...query, kind: 'loss-cost', history: true });
  }

  @ReadRoute('wind-credits', route('The wind credits in force on a day'))
  windCredits(@SignedIn() user: User, @Query({ schema: creditQuery }) query: Asked): Answer {
    return this.list(user, { ...query, kind: 'wind-credit' });
  }

  @ReadRoute('wind-credits/history', route('Each value that a wind credit has had'))
  windCreditHistory(
    @SignedIn() user: User,
    @Query({ schema: creditHistory }) query: Asked,
  ): Answer {
    return this.list(user, { ...query, kind: 'wind-credit', history: true });
  }

  @ReadRoute('pmfs', route('The package modification factors in force on a day'))
  pmfs(@SignedIn() user: User, @Query({ schema: pmfQuery }) query: Asked): Answer {
    return this.list(user, { ...query, kind: 'pmf' });
  }

  @ReadRoute('pmfs/history', route('Each value that a package modification factor has had'))
  pmfHistory(@SignedIn() user: User, @Query({ schema: pmfHistory }) query: Asked): Answer {
    return this.list(user, { ...query, kind: 'pmf', history: true });
  }

  @ReadRoute('rates', {
    summary: 'Loss cost × multiplier × PMF on a day',
    allow: RATE_READERS,
    answer: pageShape(companyRateShape).extend({ on: z.string(), ...judgmentRatedField }),
  })
  async rates(
    @SignedIn() user: User,
    @Query({ schema: rateQuery }) query: z.infer<typeof rateQuery>,
  ): Promise<Page<CompanyRate> | StreamableFile> {
    const request = { ...pinned(query), scope: query.coverage };
    const rates = await this.queries.execute(new ListCompanyRates(user, request));
    const ofCompany = query.company === undefined ? {} : COMPANY_USE_COLUMNS;
    const page = answerList('rates', rates, query, { ...COMPANY_RATE_COLUMNS, ...ofCompany });
    if (!('items' in page)) return page;
    const items = await this.names.ofCompanyRates(page.items);
    return { ...page, items, ...(await this.judged(rates)) };
  }

  @TrialRoute('rates/look-ups', {
    summary: 'Many rates at one position',
    allow: RATE_READERS,
    answer: lookUpsAnswer,
  })
  @BodyLimit(MOST_LOOK_UP_BYTES)
  lookUps(
    @SignedIn() user: User,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
    @Body({ schema: lookUpsBody }) body: LookUpsBody,
  ): Promise<LookUpsAnswer> {
    return this.queries.execute(new LookUpRates(user, { ...body, ...query }));
  }

  @ReadRoute('rates/choices', {
    summary: 'The states, lines, companies and codes that have rates',
    allow: RATE_READERS,
    answer: choicesShape,
  })
  choices(
    @SignedIn() user: User,
    @Query({ schema: choicesQuery }) query: ChoicesQuery,
  ): Promise<Choices> {
    return this.queries.execute(new GetRateChoices(user, query));
  }

  @ReadRoute('level-changes', {
    summary: "A state's changes: indicated, filed, implemented",
    allow: REVIEW_READERS,
    answer: pageShape(levelChangeShape),
  })
  async levelChanges(
    @SignedIn() user: User,
    @Query({ schema: levelQuery }) query: z.infer<typeof levelQuery>,
  ): Promise<Page<LevelChangeItem> | StreamableFile> {
    const changes = await this.queries.execute(new ListLevelChanges(user, pinned(query)));
    return answerList('level-changes', changes, query, LEVEL_CHANGE_COLUMNS);
  }

  private async list(user: User, query: Asked & { kind: RateKind }): Answer {
    const request = { ...pinned(query), scope: query.coverage ?? query.side };
    const rates = await this.queries.execute(new ListRates(user, request));
    const columns = query.kind === 'pmf' ? PMF_COLUMNS : RATE_COLUMNS;
    const ofCompany = query.company === undefined ? {} : USE_COLUMNS;
    const page = answerList(`${query.kind}s`, rates, query, { ...columns, ...ofCompany });
    if (!('items' in page)) return page;
    const items = await this.names.of(query.kind, page.items);
    return { ...page, items, ...(await this.judged(rates)) };
  }

  private async judged({ judgmentRated }: Judged): Promise<Judged> {
    return { judgmentRated: judgmentRated && (await this.names.of('loss-cost', judgmentRated)) };
  }
}
