import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useAddress } from '../state/address';
import { useUser } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { CompanyRate } from './company-rate';
import {
  codesOfRate,
  holdsLossCosts,
  nameOfRate,
  PMFS,
  readRates,
  WIND_CREDITS,
  type LookUp,
} from './rate-books';
import { RATE_COLUMNS, RateHistory } from './rate-history';

const MOST_ROWS = 200;
const MOST_JUDGED_NAMED = 10;

/** The look-up, from the address or from the form. */
function lookUpIn(valueOf: (name: string) => string | undefined): Partial<LookUp> {
  return {
    book: valueOf('book'),
    state: valueOf('state')?.toUpperCase(),
    on: valueOf('on'),
    coverage: valueOf('coverage'),
    territory: valueOf('territory'),
    class: valueOf('class'),
    top: valueOf('top'),
  };
}

export function RatesPage(): ReactNode {
  const address = useAddress();
  const asked = lookUpIn(address.get);
  const { book, state } = asked;
  return (
    <>
      <h1>Rates in force</h1>
      <LookUpForm asked={asked} />
      {book && state ? (
        <Rates lookUp={{ ...asked, book, state, asOf: address.get('asOf') }} />
      ) : (
        <Empty>
          Choose a book and a state. The timeline sets the moment at which the rates were known.
        </Empty>
      )}
    </>
  );
}

function publishesLossCosts({ publishes }: Schemas['Program']): boolean {
  return publishes.some(({ kind }) => kind === 'loss-cost');
}

function LookUpForm({ asked }: { asked: Partial<LookUp> }): ReactNode {
  const address = useAddress();
  const [ownState] = useUser().states;
  const programs = useGet('/programs', {}).data?.items;
  if (!programs) return null;

  const lossCostBooks = programs.filter(publishesLossCosts).map(({ name }) => name);
  const books = [...lossCostBooks, WIND_CREDITS, PMFS];
  const lookUp = (values: Values): void =>
    address.set({ ...lookUpIn(values.optional), rate: undefined });
  return (
    <Form key={JSON.stringify(asked)} submit="Look up" onSubmit={lookUp}>
      <Field label="Book" name="book" options={books} defaultValue={asked.book} />
      <Field
        label="State"
        name="state"
        maxLength={2}
        defaultValue={asked.state ?? ownState}
        required
      />
      <Field label="Written on" name="on" type="date" defaultValue={asked.on} />
      <Field label="Coverage" name="coverage" defaultValue={asked.coverage} />
      <Field label="Territory" name="territory" defaultValue={asked.territory} />
      <Field label="Class" name="class" defaultValue={asked.class} />
      <Field label="Type of policy" name="top" defaultValue={asked.top} />
    </Form>
  );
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
          <section>
            <h2>On {day}</h2>
            {(items.length > 0 || judgmentRated.length === 0) && <RateTable rates={items} />}
            {next && (
              <p className="muted">The first {MOST_ROWS} are shown. Give a class to narrow them.</p>
            )}
            {judgmentRated.length > 0 && <JudgedClasses classes={judgmentRated} />}
          </section>
          {chosen && (
            <section>
              {holdsLossCosts(lookUp.book) && <CompanyRate lossCost={chosen} />}
              <RateHistory book={lookUp.book} rate={chosen} />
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
