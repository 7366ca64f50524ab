import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { codeAndName } from '#figures';
import { useGet } from '../api/hooks';
import { useAddress, type QueryValues } from '../state/address';
import { Field } from '../ui/form';
import { Picker, plainOptions, type Option } from '../ui/picker';
import { bookOf, holdsLossCosts, kindOf, PMFS, type LookUp } from './rate-books';

type Book = Schemas['RateBook'];

interface Props {
  readonly lookUp: LookUp;
  readonly books: readonly Book[];
  readonly companies: readonly string[];
}

/** A date field passes through the years 2, 20 and 202 while 2020 is typed. */
const EARLIEST_YEAR = '1900';
const NO_CODES = { coverage: undefined, territory: undefined, class: undefined };

function distinct(options: readonly Option[]): Option[] {
  return [...new Map(options.map((option) => [option.value, option])).values()];
}

function lineOf(book: Book): Option {
  const names = { 'loss-cost': book.title, 'wind-credit': 'Wind credits', pmf: 'Package factors' };
  return { value: bookOf(book), text: names[book.kind] };
}

function optionsOf(choices: readonly Schemas['Choice'][] = []): Option[] {
  return choices.map(({ code, name }) => ({ value: code, text: codeAndName(code, name) }));
}

/** Each offers only what has rates, and takes effect at once. */
export function RatePickers({ lookUp, books, companies }: Props): ReactNode {
  const address = useAddress();
  const { state, book, company, coverage, asOf } = lookUp;
  const program = holdsLossCosts(book) ? book : undefined;
  const { data: codes } = useGet('/rates/choices', {
    query: { state, program, kind: kindOf(book), company, coverage, asOf },
  });
  // What was picked for the user goes into the address with their first choice.
  const change = (changes: QueryValues): void =>
    address.set({ state, book, company, rate: undefined, ...changes });
  const linesIn = (code: string | undefined): Option[] =>
    distinct(books.filter((each) => each.state === code).map(lineOf));
  const pickState = (code: string | undefined): void => {
    const hasLine = linesIn(code).some(({ value }) => value === book);
    change({ ...NO_CODES, state: code, book: hasLine ? book : undefined });
  };
  const pickDay = (on: string): void => {
    if (on === '' || on >= EARLIEST_YEAR) change({ on });
  };
  return (
    <div className="fields rate-pickers">
      <Picker
        label="State"
        value={state}
        options={distinct(books.map((each) => ({ value: each.state, text: each.stateName })))}
        onPick={pickState}
      />
      <Picker
        label="Line"
        value={book}
        options={linesIn(state)}
        onPick={(line) => change({ ...NO_CODES, book: line })}
      />
      <Picker
        label="Company"
        value={company}
        none="None: advisory"
        options={plainOptions(companies)}
        onPick={(code) => change({ company: code })}
      />
      {book !== PMFS && (
        <>
          <Picker
            label="Coverage"
            value={coverage}
            none="Any"
            options={optionsOf(codes?.coverages)}
            onPick={(code) => change({ ...NO_CODES, coverage: code })}
          />
          <Picker
            label="Territory"
            value={lookUp.territory}
            none="Any"
            options={optionsOf(codes?.territories)}
            onPick={(code) => change({ territory: code })}
          />
          <Picker
            label="Class"
            value={lookUp.class}
            none="Any"
            options={optionsOf(codes?.classes)}
            onPick={(code) => change({ class: code })}
          />
        </>
      )}
      <Picker
        label="Type of policy"
        value={lookUp.top}
        none={book === PMFS ? 'Any' : 'Not a package'}
        options={optionsOf(codes?.tops)}
        onPick={(code) => change({ top: code })}
      />
      <Field
        label="Written on"
        type="date"
        defaultValue={lookUp.on}
        onChange={({ target }) => pickDay(target.value)}
      />
    </div>
  );
}
