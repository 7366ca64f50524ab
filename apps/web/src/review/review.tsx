import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from '#client';
import { useGet, useProgram } from '../api/hooks';
import { Comments, OpenCommentCount } from '../comments/comments';
import { Dependents } from '../dependents/dependents';
import { Links } from '../links/links';
import { Memorandum } from '../memorandum/memorandum';
import { Trail } from '../pages/trail';
import { Scenarios } from '../selecting/scenarios';
import { Tray } from '../selecting/tray';
import { Agreement } from '../sheets/agreement';
import { useAddress, useReviewParams } from '../state/address';
import { holdsDataOnly, type Review } from '../state/review';
import { STAFF, useHasRole } from '../state/user';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { FigureButton, shown, Status } from '../ui/values';
import { Changes } from './changes';
import { Data } from './data';
import { Exhibits } from './exhibits';
import { FigurePanel } from './figure-panel';
import { Filing } from './filing';
import { FindingCount, Findings, OpenFindings } from './findings';
import { Overrides } from './overrides';
import { Trends } from './trends';

interface Tab {
  readonly name: string;
  readonly Content: (props: { review: Review }) => ReactNode;
  readonly needsFigures?: boolean;
  /** A regulator has no such tab. */
  readonly isForStaff?: boolean;
  /** Follows its name. */
  readonly Count?: () => ReactNode;
  /** Whether it means anything for a review. The program is undefined until it has been read. */
  readonly fits?: (review: Review, program?: Schemas['Program']) => boolean;
}

const mayBeFiled: Tab['fits'] = (review) => !holdsDataOnly(review);
const takesLinks: Tab['fits'] = (review, program) => !review.received && !program?.ownWorkbook;

/** A company's own program may fit trends without offering any as a selection. */
function fitsTrends(_: Review, program?: Schemas['Program']): boolean {
  if (!program || program.module) return true;
  return program.selectionPoints.some(({ figure }) => figure.includes('trend'));
}

const TABS: readonly Tab[] = [
  { name: 'exhibits', Content: Exhibits, needsFigures: true },
  { name: 'trends', Content: Trends, needsFigures: true, fits: fitsTrends },
  { name: 'findings', Content: Findings },
  { name: 'scenarios', Content: Scenarios, needsFigures: true, isForStaff: true },
  { name: 'overrides', Content: Overrides, needsFigures: true },
  { name: 'comments', Content: Comments, isForStaff: true, Count: OpenCommentCount },
  { name: 'data', Content: Data },
  { name: 'links', Content: Links, fits: takesLinks },
  { name: 'dependents', Content: Dependents },
  { name: 'changes', Content: Changes, needsFigures: true },
  { name: 'memorandum', Content: Memorandum, fits: mayBeFiled },
  { name: 'filing', Content: Filing, fits: mayBeFiled },
  { name: 'trail', Content: ({ review }) => <Trail review={review.id} /> },
];

interface TabProps {
  readonly review: Review;
  /** The name of the open tab. */
  readonly tab: string;
}

export function ReviewPage(): ReactNode {
  const { tab: named } = useParams();
  const figure = useAddress().get('figure');
  const query = useGet('/reviews/{review}', useReviewParams());
  const tab = named ?? (query.data && holdsDataOnly(query.data) ? 'data' : 'exhibits');
  return (
    <Loaded query={query}>
      {(review) => (
        <>
          <Heading review={review} />
          <TabLinks review={review} tab={tab} />
          <div className={figure ? 'with-panel' : undefined}>
            <div>
              {tab !== 'findings' && <OpenFindings review={review} />}
              <TabContent review={review} tab={tab} />
              <Tray review={review} />
            </div>
            {figure && <FigurePanel key={figure} figure={figure} review={review} />}
          </div>
        </>
      )}
    </Loaded>
  );
}

function Heading({ review }: { review: Review }): ReactNode {
  const program = useProgram(review.program);
  return (
    <div className="review-head">
      <div>
        <h1>{review.title}</h1>
        <p className="muted">
          {review.reference} · {review.state} ·{' '}
          <span title={review.program}>{program?.title ?? review.program}</span>{' '}
          {review.version > 0 && `· version ${review.version}`} <Status>{review.status}</Status>
        </p>
        <OptionalDetails review={review} />
        <Agreement of={review.indication?.agreement} />
      </div>
      {review.headline.toReversed().map((headline) => (
        <p className="headline" key={headline.figure}>
          <span>{headline.figureName ?? headline.label}</span>
          <FigureButton figure={headline.figure}>{shown(headline.shown, headline)}</FigureButton>
        </p>
      ))}
      <FindingCount review={review} />
    </div>
  );
}

function OptionalDetails({ review }: { review: Review }): ReactNode {
  const { circularNumber, circularDate, edition, company, received } = review;
  const facts = [
    circularNumber && `Circular ${circularNumber}`,
    circularDate && `Issued ${circularDate}`,
    edition && `Edition ${edition}`,
    company && `Company ${company}`,
    received && `From a bureau’s pack, verified with ${received.key}`,
  ].filter(Boolean);
  return facts.length > 0 && <p className="muted">{facts.join(' · ')}</p>;
}

function useTabs(review: Review): Tab[] {
  const program = useProgram(review.program);
  const isStaff = useHasRole(...STAFF);
  const theirs = TABS.filter(({ isForStaff }) => isStaff || !isForStaff);
  const tabs = theirs.filter(({ fits }) => fits?.(review, program) ?? true);
  return holdsDataOnly(review) ? tabs.filter(({ needsFigures }) => !needsFigures) : tabs;
}

function TabLinks({ review, tab }: TabProps): ReactNode {
  const tabs = useTabs(review);
  const { pending } = review.overrides;
  const labelOf = (name: string): string =>
    name === 'overrides' && pending > 0 ? `${name} (${pending})` : name;
  return (
    <nav className="tabs" aria-label="Review">
      {tabs.map(({ name, Count }) => (
        <Go key={name} to={`/reviews/${review.id}/${name}`} current={name === tab}>
          {labelOf(name)}
          {Count && <Count />}
        </Go>
      ))}
    </nav>
  );
}

function TabContent({ review, tab }: TabProps): ReactNode {
  const open = useTabs(review).find(({ name }) => name === tab);
  if (!open) return <Empty>This review has no such page.</Empty>;
  if (open.needsFigures && !review.complete) {
    return (
      <Empty>
        There are no figures until the review is complete.{' '}
        <Go to={`/reviews/${review.id}/data`}>See what it lacks.</Go>
      </Empty>
    );
  }
  return <open.Content key={review.id} review={review} />;
}
