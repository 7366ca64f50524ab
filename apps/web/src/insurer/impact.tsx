import type { ReactNode } from 'react';
import { exhibitInWords, type Schemas } from '#client';
import { useGet, useList, useProgram } from '../api/hooks';
import { Downloads } from '../review/downloads';
import { ExhibitTable } from '../review/exhibit-table';
import { FigurePanel } from '../review/figure-panel';
import { OpenFindings } from '../review/findings';
import { Tray } from '../selecting/tray';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { useMay } from '../state/user';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Histogram } from './histogram';
import { addressOf, changeOf, DECISION_PAGE, WHOLE_LIST } from './standings';

/** One measurement: the figures of a state's form, and how the policies are spread. */
export function Impact(): ReactNode {
  const query = useGet('/reviews/{review}', useReviewParams());
  const figure = useAddress().get('figure');
  return (
    <Loaded query={query}>
      {(review) => (
        <div className={figure ? 'with-panel' : undefined}>
          <div>
            <h2>{review.title}</h2>
            <p className="value">{changeOf(review)}</p>
            <p className="muted">
              {review.reference} · {review.state}{' '}
              {review.effectiveDate && `· policies written on ${review.effectiveDate} `}·{' '}
              <Go to={`/reviews/${review.id}`}>Every exhibit, and the book</Go>
            </p>
            <OpenFindings review={review} />
            {review.complete ? (
              <Results review={review} />
            ) : (
              <Empty>It lacks {review.lacks.join('; ')}.</Empty>
            )}
            <Tray review={review} />
          </div>
          {figure && <FigurePanel key={figure} figure={figure} review={review} />}
        </div>
      )}
    </Loaded>
  );
}

function Results({ review }: { review: Review }): ReactNode {
  const mayCite = useMay('actuary');
  const main = useProgram(review.program)?.exhibits.filter((exhibit) => exhibit.main) ?? [];
  const drawn = (asBars: boolean): ReactNode =>
    main
      .filter(({ bars = false }) => bars === asBars)
      .map(({ id }) => <MainExhibit key={id} id={id} asBars={asBars} />);
  return (
    <>
      {mayCite && <Cite review={review} />}
      <div className="halves">
        <section>{drawn(false)}</section>
        <section>
          {drawn(true)}
          <Downloads />
        </section>
      </div>
    </>
  );
}

function MainExhibit({ id, asBars }: { id: string; asBars: boolean }): ReactNode {
  const { path, query } = useReviewParams();
  const exhibit = useGet('/reviews/{review}/exhibit', { path, query: { ...query, id } });
  const View = asBars ? Histogram : ExhibitTable;
  return <Loaded query={exhibit}>{(data) => <View exhibit={exhibitInWords(data)} />}</Loaded>;
}

/** The query of the link whose rates suppose that a revision is adopted. */
function supposedIn(links: readonly Schemas['Link'][]): Record<string, string> | undefined {
  const queries = links.flatMap(({ source }) => (source.kind === 'rates' ? [source.query] : []));
  return queries.find(({ adopting }) => adopting);
}

/** Leads to the decision that was measured, with this measurement chosen. */
function Cite({ review }: { review: Review }): ReactNode {
  const links = useList('/reviews/{review}/links', { path: { review: review.id } });
  const standings = useList('/adoptions', {
    query: { company: review.company, state: review.state, limit: WHOLE_LIST },
  });
  const { adopting, company, program, on } = supposedIn(links.data?.items ?? []) ?? {};
  const standing = standings.data?.items
    .filter((each) => each.company === company && each.program === program)
    .find((each) => (each.isBaseline ? each.reference : each.review) === adopting);
  if (!standing) return null;
  return (
    <p>
      <Go to={DECISION_PAGE} query={{ ...addressOf(standing), impact: review.id, from: on }}>
        Decide on {standing.reference}, citing this
      </Go>
    </p>
  );
}
