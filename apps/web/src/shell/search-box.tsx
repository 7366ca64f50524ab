import { useState, type ReactNode } from 'react';
import { useMatch, useNavigate } from 'react-router';
import type { Schemas } from '#client';
import { codeAndName, counted } from '#figures';
import { useGet } from '../api/hooks';
import { queryString, useAsOf, type QueryValues } from '../state/address';
import { useSettled } from '../state/settled';
import { REVIEW_READERS, useHasRole } from '../state/user';
import { Suggesting, type Suggestion } from '../ui/suggesting';
import { shown } from '../ui/values';

type Found = Schemas['Found'];
type Leading = (path: string, query?: QueryValues) => () => void;

/** Finds a review, a figure, a class or a person. On a review's pages, the figures are its own. */
export function SearchBox(): ReactNode {
  const navigate = useNavigate();
  const asOf = useAsOf();
  const review = useMatch('/reviews/:review/*')?.params.review;
  const seesReviews = useHasRole(...REVIEW_READERS);
  const seesRates = useHasRole('reader');
  const [typed, setTyped] = useState('');
  const text = useSettled(typed.trim());
  const search = useGet('/search', { query: { text, review, asOf } }, { enabled: text !== '' });
  const found = text === typed.trim() ? search.data : undefined;

  const to: Leading = (pathname, query) => () =>
    void navigate({ pathname, search: queryString({ asOf, ...query }) });
  const suggestions = found ? suggestionsOf(found, to, seesReviews) : [];
  const narrowly = seesRates ? 'Find a class' : 'Find a person';
  return (
    <div role="search">
      <Suggesting
        label="Search"
        placeholder={seesReviews ? 'Review, figure, class or person' : narrowly}
        text={typed}
        onType={setTyped}
        suggestions={suggestions}
        remark={search.error?.message ?? remarkOn(found, suggestions)}
      />
    </div>
  );
}

function suggestionsOf(found: Found, to: Leading, seesTrail: boolean): Suggestion[] {
  return [
    ...found.reviews.map(({ id, reference, title, state, status }) => ({
      kind: 'Review',
      text: `${reference}: ${title}`,
      detail: `${state} · ${status}`,
      pick: to(`/reviews/${id}`),
    })),
    ...found.people.map(({ name }) => ({
      kind: 'Person',
      text: name,
      pick: seesTrail ? to('/audit', { actor: name }) : to('/users'),
    })),
    ...found.classes.map(({ code, name, state, program, title, company }) => ({
      kind: 'Class',
      text: codeAndName(code, name),
      detail: [state, title, company].filter(Boolean).join(' · '),
      pick: to('/rates', { state, book: program, class: code, company: company ?? undefined }),
    })),
    ...found.figures.map((hit) => ({
      kind: 'Figure',
      text: hit.figureName,
      detail: `${shown(hit.shown, hit)} · ${hit.reference}`,
      pick: to(`/reviews/${hit.review}`, { figure: hit.figure }),
    })),
  ];
}

function remarkOn(found: Found | undefined, suggestions: readonly Suggestion[]): string {
  if (!found) return 'Searching…';
  const unsearched = `Figures were not looked for in ${counted(found.unsearched, 'review')}. Add a reference or a state.`;
  const remarks = [suggestions.length === 0 && 'Nothing fits.', found.unsearched > 0 && unsearched];
  return remarks.filter(Boolean).join(' ');
}
