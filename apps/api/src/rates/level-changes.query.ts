import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { compareValues } from '#figures';
import { levelChanges } from '#programs';
import { FILING_STATUSES, statusOf, type Review } from '#review';
import type { AsOf } from '../platform/as-of.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Naming, Records, Reviews, type ReviewFilter } from '../reviews/index.js';

export const levelChangeShape = z
  .object({
    program: z.string(),
    reference: z.string(),
    effectiveDate: z.string().nullable().describe('As implemented, or else as proposed.'),
    coverage: z.string(),
    coverageName: z.string().optional(),
    indicated: z.number().nullable(),
    filed: z.number().nullable(),
    implemented: z.number().nullable(),
    status: z.enum([...FILING_STATUSES, 'prior-revision']),
    review: z
      .string()
      .describe('The review that holds it, or that lists it among its prior revisions.'),
  })
  .meta({ id: 'LevelChange' });
export type LevelChangeItem = z.infer<typeof levelChangeShape>;

/** Sorts after every date. */
const UNDATED = '9';

export class ListLevelChanges extends Read<
  ReviewFilter & { asOf?: AsOf; coverage?: string },
  List<LevelChangeItem>
> {}

@QueryHandler(ListLevelChanges)
export class ListLevelChangesHandler implements IQueryHandler<ListLevelChanges> {
  constructor(
    private readonly moments: Moments,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly naming: Naming,
  ) {}

  async execute({ user, request }: ListLevelChanges): Promise<List<LevelChangeItem>> {
    const view = await this.moments.view(request.asOf);
    const asOf = { position: view.position };
    const listed: LevelChangeItem[] = [];
    const own: LevelChangeItem[] = [];
    for (const { id, company } of await this.reviews.list(user, view, request)) {
      if (company !== undefined) continue;
      const { review } = await this.reviews.read({ user, request: { review: id, asOf } });
      const names = await this.naming.of(review);
      const named = (item: LevelChangeItem): LevelChangeItem => ({
        ...item,
        coverageName: names?.ofPart('coverage', item.coverage),
      });
      listed.push(...(await this.priorRevisions(review)).map(named));
      own.push(...(await this.filed(review)).map(named));
    }

    const items = withoutRepeats(listed, own)
      .filter(({ coverage }) => !request.coverage || coverage === request.coverage)
      .sort(byProgramAndDate);
    return { position: view.position, items };
  }

  private async priorRevisions({ id, details, tables }: Review): Promise<LevelChangeItem[]> {
    const table = tables.get('prior-revisions');
    if (!table) return [];
    const { columns, rows } = await this.records.table(table);
    return rows.map((row) => {
      const values = Object.fromEntries(columns.map((column, index) => [column, row[index]]));
      return levelChangeShape.parse({
        ...values,
        effectiveDate: values.effective_date,
        program: details.program,
        status: 'prior-revision',
        review: id,
      });
    });
  }

  private async filed(review: Review): Promise<LevelChangeItem[]> {
    const { id, details, filing } = review;
    if (filing.stage === 'draft') return [];

    const submitted = filing.versions.at(-1);
    const asFiled = submitted && (await this.reviews.at(id, submitted.position));
    const figures = await this.records.figures(asFiled?.review ?? review);
    return levelChanges(figures).map(({ coverage, indicated, selected }) => ({
      program: details.program,
      reference: details.reference,
      effectiveDate: filing.effectiveDate ?? details.effectiveDate,
      coverage,
      indicated,
      filed: submitted ? selected : null,
      implemented: filing.effectiveDate ? selected : null,
      status: statusOf(filing),
      review: id,
    }));
  }
}

/**
 * The ledger's own record of a filing comes before any table's, and a later table before an
 * earlier.
 */
function withoutRepeats(
  listed: readonly LevelChangeItem[],
  own: readonly LevelChangeItem[],
): LevelChangeItem[] {
  const prior = new Map(listed.map((item) => [keyOf(item), item]));
  for (const item of own) prior.delete(keyOf(item));
  return [...prior.values(), ...own];
}

function keyOf({ program, reference, coverage }: LevelChangeItem): string {
  return JSON.stringify([program, reference, coverage]);
}

function byProgramAndDate(a: LevelChangeItem, b: LevelChangeItem): number {
  return (
    compareValues(a.program, b.program) ||
    compareValues(a.effectiveDate ?? UNDATED, b.effectiveDate ?? UNDATED)
  );
}
