import type { ReactNode } from 'react';
import { groupBy } from '#figures';
import { api } from '../api/client';
import { useList } from '../api/hooks';
import { useAsOf } from '../state/address';
import { Download } from '../ui/download';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Status } from '../ui/values';
import {
  addressOf,
  choicesOf,
  DECISION_PAGE,
  dueText,
  WHOLE_LIST,
  type Standing,
} from './standings';
import './insurer.css';

export interface GridFilter {
  readonly company?: string | undefined;
  readonly state?: string | undefined;
  readonly program?: string | undefined;
  readonly status?: Standing['status'] | undefined;
  /** The day to count from. */
  readonly on?: string | undefined;
}

/** Every company's standing on every revision, by state and program, with its CSV. */
export function AdoptionGrid({ filter = {} }: { filter?: GridFilter }): ReactNode {
  const query = { ...filter, asOf: useAsOf() };
  const standings = useList('/adoptions', { query: { ...query, limit: WHOLE_LIST } });
  const getCsv = (): Promise<Response> =>
    api.download('/adoptions', { query: { ...query, format: 'csv' } });
  return (
    <Loaded query={standings}>
      {({ items }) =>
        items.length === 0 ? (
          <Empty>
            There is nothing to decide here. A row needs a company, and a circular in force.
          </Empty>
        ) : (
          <>
            <div className="adoption-counts">
              <Counts standings={items} />
              <Download label="Download the grid (CSV)" get={getCsv} />
            </div>
            <Grid standings={items} />
          </>
        )
      }
    </Loaded>
  );
}

/** The part of the grid that is about what one review has put in force. */
export function ReviewAdoptions({ id, state }: { id: string; state: string }): ReactNode {
  const standings = useList('/adoptions', { query: { state, asOf: useAsOf(), limit: WHOLE_LIST } });
  return (
    <Loaded query={standings}>
      {({ items }) => {
        const own = items.filter(({ review }) => review === id);
        return own.length > 0 ? <Grid standings={own} /> : <Empty>There is no company yet.</Empty>;
      }}
    </Loaded>
  );
}

function Counts({ standings }: { standings: readonly Standing[] }): ReactNode {
  const counts = {
    undecided: standings.filter(({ status }) => status === 'undecided').length,
    overdue: standings.filter(({ due }) => due === 'overdue').length,
    'due soon': standings.filter(({ due }) => due === 'soon').length,
    'awaiting approval': standings.filter(({ pending }) => pending).length,
  };
  return Object.entries(counts).map(([name, count]) => (
    <span key={name}>
      <b>{count}</b> {name}
    </span>
  ));
}

function Grid({ standings }: { standings: readonly Standing[] }): ReactNode {
  const companies = choicesOf(standings.map(({ company }) => company));
  const markets = groupBy(standings, ({ state, program }) => `${state} · ${program}`);
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Circulars by company and state">
      <table className="adoption-grid">
        <thead>
          <tr>
            <th scope="col">Revision</th>
            <th scope="col">Advisory date</th>
            {companies.map((company) => (
              <th key={company} scope="col">
                {company}
              </th>
            ))}
          </tr>
        </thead>
        {choicesOf([...markets.keys()]).map((name) => (
          <Market
            key={name}
            name={name}
            companies={companies}
            standings={markets.get(name) ?? []}
          />
        ))}
      </table>
    </div>
  );
}

interface MarketProps {
  readonly name: string;
  readonly companies: readonly string[];
  /** Those of one program in one state. */
  readonly standings: readonly Standing[];
}

function Market({ name, companies, standings }: MarketProps): ReactNode {
  const newestFirst = standings.toSorted((a, b) => b.advisoryDate.localeCompare(a.advisoryDate));
  const revisions = groupBy(newestFirst, ({ review, reference }) => `${review} ${reference}`);
  return (
    <tbody>
      <tr className="market">
        <th scope="rowgroup" colSpan={2}>
          {name}
        </th>
        {companies.map((code) => {
          const behind = standings.find(({ company }) => company === code)?.behind;
          return (
            <td key={code}>
              {Boolean(behind) && <span className="status open">{behind} behind</span>}
            </td>
          );
        })}
      </tr>
      {[...revisions].map(([key, ofRevision]) => (
        <RevisionRow key={key} companies={companies} standings={ofRevision} />
      ))}
    </tbody>
  );
}

function RevisionRow({ companies, standings }: Omit<MarketProps, 'name'>): ReactNode {
  const [revision] = standings;
  if (!revision) return null;
  const { review, reference, circularNumber, isBaseline, advisoryDate } = revision;
  return (
    <tr>
      <th scope="row">
        {review ? <Go to={`/reviews/${review}`}>{reference}</Go> : reference}{' '}
        <span className="muted">{isBaseline ? 'baseline' : circularNumber}</span>
      </th>
      <td className="whole">{advisoryDate}</td>
      {companies.map((code) => {
        const standing = standings.find(({ company }) => company === code);
        return <td key={code}>{standing && <Cell standing={standing} />}</td>;
      })}
    </tr>
  );
}

function Cell({ standing }: { standing: Standing }): ReactNode {
  const { status, effectiveDate, advisoryDate, pending, notice, due } = standing;
  return (
    <>
      <Go to={DECISION_PAGE} query={addressOf(standing)}>
        <Status>{status}</Status>
      </Go>{' '}
      {effectiveDate && effectiveDate !== advisoryDate && (
        <span className="whole">from {effectiveDate}</span>
      )}
      {due && <span className={`due ${due}`}>{dueText(standing)}</span>}
      {pending && <div className="muted">A proposal to {pending.decision} awaits approval</div>}
      {notice && <div className="muted">{notice}</div>}
    </>
  );
}
