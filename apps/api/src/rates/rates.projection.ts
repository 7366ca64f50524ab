import { sql, type UpdateQueryBuilder, type UpdateResult } from 'kysely';
import { readJsonContent } from '#indication';
import type { ContentStore, Generation, Projection } from '#ledger';
import type { PublicationRow, PublishedRateRow } from '#rates';
import {
  isReviewEvent,
  reviewIdOf,
  scopeOf,
  type Publication,
  type PublishedRate,
  type ReviewEvent,
} from '#review';

export interface RateTables {
  publications: PublicationRow;
  rates: PublishedRateRow;
  company_reviews: { review: string; company: string };
}

/** Where in the log something was recorded. */
type Place = Pick<ReviewEvent, 'position' | 'stream'>;
type PublicationUpdate = UpdateQueryBuilder<
  RateTables,
  'publications',
  'publications',
  UpdateResult
>;

/**
 * Loss costs, wind credits, PMFs and multipliers, by the day they apply and by the position they
 * were known at. The tables are for those who read the database; the service asks `RateBook`.
 * What a company files for itself is left out, so that no query mistakes it for everyone's.
 */
export const ratesProjection: Projection = {
  name: 'rates',
  version: 2,

  async create(into) {
    await into.execute(sql`
      create table ${into.table('publications')} (
        known_from bigint not null,
        known_until bigint,
        effective_date date not null,
        program text not null,
        state text not null,
        kind text not null,
        scope text collate "C" not null,
        reference text not null,
        review text not null,
        version integer,
        explained_at bigint not null,
        rates bigint not null,
        listed boolean not null
      );
      create table ${into.table('company_reviews')} (
        review text primary key,
        company text not null
      );
      create index on ${into.table('publications')} (review);
      create table ${into.table('rates')} (
        rates bigint not null,
        kind text not null,
        scope text collate "C" not null,
        territory text collate "C",
        class text collate "C",
        top text collate "C",
        applies_to jsonb not null,
        shown text not null,
        figure text,
        source_table text,
        program text not null
      )`);
  },

  async index(into) {
    await into.execute(sql`
      create index on ${into.table('publications')} (state, kind, program);
      create index on ${into.table('rates')} (rates, kind, scope, class)`);
  },

  async apply(into, events, contents) {
    for (const event of events.filter(isReviewEvent)) {
      await applyOne(into, event, contents);
    }
  },
};

async function applyOne(
  into: Generation,
  event: ReviewEvent,
  contents: ContentStore,
): Promise<void> {
  switch (event.type) {
    case 'ReviewOpened': {
      const { company } = event.payload;
      const review = reviewIdOf(event.stream) ?? '';
      if (company) await into.insertAll<RateTables>({ company_reviews: [{ review, company }] });
      break;
    }
    case 'CircularReceived': {
      const { version, scope } = event.payload;
      await publish(into, event, contents, {
        version,
        explained_at: event.position,
        listed: scope === 'listed',
      });
      break;
    }
    case 'FilingImplemented': {
      if (await isOfCompany(into, event)) break;
      const { version, submittedAt } = event.payload;
      await publish(into, event, contents, { version, explained_at: submittedAt, listed: false });
      break;
    }
    case 'ImplementationCorrected':
      await moveFiling(into, event, event.payload.effectiveDate);
      break;
    case 'ImplementationRescinded':
      await endFiling(into, event);
      break;
    case 'BaselineSet':
      if (await isOfCompany(into, event)) break;
      await endBaseline(into, event, event.payload.reference);
      await publish(into, event, contents, {
        version: null,
        explained_at: event.position,
        listed: false,
      });
      break;
    case 'BaselineRescinded':
      await endBaseline(into, event, event.payload.reference);
      break;
    default:
  }
}

async function isOfCompany(into: Generation, { stream }: Place): Promise<boolean> {
  const found = await into
    .tables<RateTables>()
    .selectFrom('company_reviews')
    .select('company')
    .where('review', '=', reviewIdOf(stream) ?? '')
    .executeTakeFirst();
  return found !== undefined;
}

/** The update that ends what is on record for a review. */
function ending(into: Generation, { position, stream }: Place): PublicationUpdate {
  return into
    .tables<RateTables>()
    .updateTable('publications')
    .set({ known_until: position })
    .where('review', '=', reviewIdOf(stream) ?? '')
    .where('known_until', 'is', null);
}

/** Answers with the publications that it ended. */
function endFiling(into: Generation, at: Place): Promise<PublicationRow[]> {
  return ending(into, at).where('version', 'is not', null).returningAll().execute();
}

async function endBaseline(into: Generation, at: Place, reference: string): Promise<void> {
  await ending(into, at).where('version', 'is', null).where('reference', '=', reference).execute();
}

/** The old date stays on record for earlier positions. */
async function moveFiling(into: Generation, at: Place, effectiveDate: string): Promise<void> {
  const ended = await endFiling(into, at);
  const publications = ended.map((row) => ({
    ...row,
    known_from: at.position,
    known_until: null,
    effective_date: effectiveDate,
  }));
  await into.insertAll<RateTables>({ publications });
}

async function publish(
  into: Generation,
  { position, stream, payload }: Place & { payload: Publication },
  contents: ContentStore,
  origin: Pick<PublicationRow, 'version' | 'explained_at' | 'listed'>,
): Promise<void> {
  const published = await readJsonContent<PublishedRate[]>(
    (digests) => contents.get(digests),
    payload.ratesDigest,
  );
  const rates = published.map((rate) => rateRow(rate, position, payload.program));

  const onePerScope = new Map(
    rates.map((rate) => [`${rate.program} ${rate.kind} ${rate.scope}`, rate]),
  );
  const publications = [...onePerScope.values()].map(({ program, kind, scope }) => ({
    ...origin,
    known_from: position,
    known_until: null,
    effective_date: payload.effectiveDate,
    program,
    state: payload.state,
    kind,
    scope,
    reference: payload.reference,
    review: reviewIdOf(stream) ?? '',
    rates: position,
  }));
  await into.insertAll<RateTables>({ rates, publications });
}

function rateRow(rate: PublishedRate, publishedAt: number, program: string): PublishedRateRow {
  return {
    rates: publishedAt,
    program: rate.program ?? program,
    kind: rate.kind,
    scope: scopeOf(rate),
    territory: rate.of.territory ?? null,
    class: rate.of.class ?? null,
    top: rate.of.top ?? null,
    applies_to: rate.of,
    shown: rate.shown,
    figure: rate.figure ?? null,
    source_table: rate.table ?? null,
  };
}
