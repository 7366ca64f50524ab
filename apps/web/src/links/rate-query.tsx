import { useState, type ReactNode } from 'react';
import type { PostBody } from '#client';
import { useGet, useList } from '../api/hooks';
import type { Review } from '../state/review';
import { Choice, optionOf } from '../ui/choice';
import { Field, type Values } from '../ui/form';
import { useAllReviews } from './all-reviews';

type RateQuery = PostBody<'/reviews/{review}/links'>['rates'];

/** Which rates in force a link takes. `rateQueryIn` reads the answers. */
export function RateQueryFields({ review }: { review: Review }): ReactNode {
  const books = useGet('/rates/choices', {}).data?.books ?? [];
  const companies = useList('/companies', {}).data?.items ?? [];
  const reviews = useAllReviews().data?.items ?? [];
  const [state, setState] = useState(review.state);
  const [company, setCompany] = useState('');
  const states = [...new Set([review.state, ...reviews.map((each) => each.state)])].sort();
  // A circular may be of a line that is not built in.
  const lines = new Map(
    books.filter((book) => book.state === state).map(({ program, title }) => [program, title]),
  );
  const revisions = reviews
    .filter((each) => each.state === state && ['implemented', 'received'].includes(each.status))
    .map(({ reference }) => optionOf(reference));
  return (
    <div className="fields row-of-fields">
      <Choice
        label="State"
        name="state"
        options={states.map(optionOf)}
        value={state}
        onChange={({ target }) => setState(target.value)}
      />
      <Choice
        label="Program"
        name="program"
        none="Any"
        options={[...lines].map(([value, text]) => ({ value, text }))}
      />
      <Field label="In force on (today if empty)" name="on" type="date" />
      <Choice
        label="Whose rates"
        name="company"
        none="Advisory"
        options={companies.map(({ code, name }) => ({ value: code, text: name }))}
        value={company}
        onChange={({ target }) => setCompany(target.value)}
      />
      <Field label="Type of package policy" name="top" />
      {company && (
        <>
          <Choice
            label="As if it adopted"
            name="adopting"
            none="Nothing more"
            options={revisions}
          />
          <Choice label="As if it declined" name="declining" none="Nothing" options={revisions} />
        </>
      )}
    </div>
  );
}

export function rateQueryIn({ get, optional }: Values): RateQuery {
  return {
    state: get('state'),
    program: optional('program'),
    on: optional('on'),
    company: optional('company'),
    top: optional('top'),
    adopting: optional('adopting'),
    declining: optional('declining'),
  };
}
