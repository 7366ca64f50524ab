import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useAddress } from '../state/address';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { dayOf } from '../ui/values';
import { CompanyRate } from './company-rate';
import {
  bookOf,
  codesOfRate,
  holdsLossCosts,
  nameOfRate,
  readRates,
  type LookUp,
} from './rate-books';
import { RATE_COLUMNS, RateHistory } from './rate-history';
import { RatePickers } from './rate-pickers';

const MOST_ROWS = 200;
const MOST_JUDGED_NAMED = 10;

/** The look-up, as the address has it. */
function lookUpIn(valueOf: (name: string) => string | undefined): Partial<LookUp> {
  return {
    book: valueOf('book'),
    state: valueOf('state')?.toUpperCase(),
    on: valueOf('on'),
    company: valueOf('company'),
    coverage: valueOf('coverage'),
    territory: valueOf('territory'),
    class: valueOf('class'),
    top: valueOf('top'),
  };
}

export function RatesPage(): ReactNode {
  const address = useAddress();
  const asked = { ...lookUpIn(address.get), asOf: address.get('asOf') };
  const choices = useGet('/rates/choices', { query: { asOf: asked.asOf } });
  return (
    <>
      <h1>Rates in force</h1>
      <Loaded query={choices}>
        {({ books, companies }) => {
          const lookUp = completed(asked, books);
          if (!lookUp) return <Empty>No rates had been put in force by this moment.</Empty>;
          return (
            <>
              <RatePickers lookUp={lookUp} books={books} companies={companies} />
              <Rates lookUp={lookUp} />
            </>
          );
        }}
      </Loaded>
    </>
  );
}

/** What is not asked for comes from the first book that fits: of loss costs in force, if any is. */
function completed(
  asked: Partial<LookUp>,
  books: readonly Schemas['RateBook'][],
): LookUp | undefined {
  const { state, book, on = dayOf(new Date().toISOString()) } = asked;
  if (state && book) return { ...asked, state, book };
  const fitting = books
    .filter((each) => each.state === (state ?? each.state))
    .filter((each) => bookOf(each) === (book ?? bookOf(each)));
  const inForce = fitting.filter(({ from, company }) => from <= on && company === null);
  const first = inForce.find(({ kind }) => kind === 'loss-cost') ?? inForce[0] ?? fitting[0];
  if (!first)
    return books[0] && { ...asked, state: state ?? books[0].state, book: book ?? bookOf(books[0]) };
  const company = asked.company ?? first.company ?? undefined;
  return { ...asked, state: first.state, book: bookOf(first), company };
}

function Rates({ lookUp }: { lookUp: LookUp }): ReactNode {
  const chosenRow = Number(useAddress().get('rate') ?? 0);
  const rates = useQuery({
    queryKey: ['rates', lookUp],
    queryFn: () => readRates(lookUp, MOST_ROWS),
  });
  const chosen = rates.data?.items[chosenRow];
  return (
    <Loaded query={rates}>
      {({ items, next, on: day, judgmentRated = [] }) => (
        <div className="halves">
          <section className="rate-list">
            <h2>On {day}</h2>
            {(items.length > 0 || judgmentRated.length === 0) && <RateTable rates={items} />}
            {next && (
              <p className="muted">The first {MOST_ROWS} are shown. Pick a class to narrow them.</p>
            )}
            {judgmentRated.length > 0 && <JudgedClasses classes={judgmentRated} />}
          </section>
          {chosen && (
            <section>
              {holdsLossCosts(lookUp.book) && <CompanyRate lossCost={chosen} lookUp={lookUp} />}
              <RateHistory lookUp={lookUp} rate={chosen} />
            </section>
          )}
        </div>
      )}
    </Loaded>
  );
}

function JudgedClasses({ classes }: { classes: readonly Schemas['JudgmentRated'][] }): ReactNode {
  const unnamed = classes.length - MOST_JUDGED_NAMED;
  const names = classes.slice(0, MOST_JUDGED_NAMED).map(nameOfRate).join(', ');
  return (
    <p>
      (a), rated by judgment: {names}
      {unnamed > 0 && `, and ${unnamed} more`}.
    </p>
  );
}

function RateTable({ rates }: { rates: readonly Schemas['Rate'][] }): ReactNode {
  const address = useAddress();
  return (
    <Table
      label="Rates"
      rows={rates}
      empty="Nothing that fits was in force on that day, as known at this moment."
      columns={{
        For: (rate) => (
          <button
            className="link"
            title={codesOfRate(rate)}
            aria-current={rate === rates[Number(address.get('rate') ?? 0)]}
            onClick={() => address.set({ rate: `${rates.indexOf(rate)}` })}
          >
            {nameOfRate(rate)}
          </button>
        ),
        ...RATE_COLUMNS,
      }}
    />
  );
}
