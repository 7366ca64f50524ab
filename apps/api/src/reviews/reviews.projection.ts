import { sql } from 'kysely';
import type { Generation, Projection } from '#ledger';
import { isReviewEvent, reviewIdOf, type ReviewEvent } from '#review';
import { evolveSummary, type KeptSummary } from './review-summary.js';

interface ReviewTables {
  reviews: ReviewRow;
  review_summaries: SummaryRow;
}

interface ReviewRow {
  id: string;
  /** The position of its first event. */
  opened: number;
  program: string;
  state: string;
}

interface SummaryRow {
  id: string;
  /** The end of the command after which it holds. */
  position: number;
  /** A `KeptSummary`, as JSON. */
  summary: string;
}

/**
 * A row for each review, and its summary after each command. The tables are for those who read the
 * database; the service asks `ReviewList`.
 */
export const reviewsProjection: Projection = {
  name: 'reviews',
  version: 2,

  async create(into) {
    await into.execute(sql`
      create table ${into.table('reviews')} (
        id text collate "C" primary key,
        opened bigint not null,
        program text not null,
        state text not null
      );
      create table ${into.table('review_summaries')} (
        id text collate "C",
        position bigint,
        summary text not null,
        primary key (id, position)
      )`);
  },

  async apply(into, allEvents) {
    const events = allEvents.filter(isReviewEvent);
    if (events.length === 0) return;

    const current = await latestSummaries(into, new Set(events.map(idOf)));
    const opened: ReviewRow[] = [];
    const summaries: SummaryRow[] = [];
    for (const event of events) {
      const { position, command } = event;
      const id = idOf(event);
      const summary = evolveSummary(current.get(id), id, event);
      current.set(id, summary);

      if (event.type === 'ReviewOpened') {
        opened.push({ id, opened: position, program: summary.program, state: summary.state });
      }
      const endsCommand = command.index + 1 === command.count;
      if (endsCommand) summaries.push({ id, position, summary: JSON.stringify(summary) });
    }
    await into.insertAll<ReviewTables>({ reviews: opened, review_summaries: summaries });
  },
};

/** By the review's id. */
async function latestSummaries(
  generation: Generation,
  ids: ReadonlySet<string>,
): Promise<Map<string, KeptSummary>> {
  const rows = await generation
    .tables<ReviewTables>()
    .selectFrom('reviews')
    .crossJoinLateral((review) =>
      review
        .selectFrom('review_summaries')
        .select('summary')
        .whereRef('review_summaries.id', '=', 'reviews.id')
        .orderBy('position', 'desc')
        .limit(1)
        .as('latest'),
    )
    .select('summary')
    .where('id', '=', sql<string>`any(${[...ids]})`)
    .execute();
  const summaries = rows.map((row) => JSON.parse(row.summary) as KeptSummary);
  return new Map(summaries.map((summary) => [summary.id, summary]));
}

function idOf(event: ReviewEvent): string {
  return reviewIdOf(event.stream) ?? '';
}
