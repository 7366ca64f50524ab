import type { ReactNode } from 'react';
import { counted } from '#figures';
import { AdoptionGrid } from '../insurer/adoption-grid';
import { AskNow } from '../pages/attestations';
import { VerifyNow } from '../pages/verification';
import { useMay } from '../state/user';
import { Go } from '../ui/go';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import { Part, type WorkOf } from './parts';

type Work = WorkOf<'compliance'> & { readonly position: number };

const CHECKS = { verification: 'Verification', background: 'Background check' };

export function ComplianceHome(work: Work): ReactNode {
  const { exceptions } = work;
  return (
    <>
      <div className="assurance">
        <Verified {...work} />
        <Witnessed {...work} />
      </div>
      <section aria-label="Circulars by company and state">
        <h2>Circulars by company and state</h2>
        <AdoptionGrid />
      </section>
      <Part title="Exceptions" list={exceptions} empty="There are no exceptions.">
        <Table
          label="The latest exceptions"
          rows={exceptions.items}
          columns={{
            When: ({ recordedAt }) => <span className="whole">{when(recordedAt)}</span>,
            Kind: ({ kind }) => (
              <span className="whole">
                <Go to="/exceptions" query={{ kind }}>
                  {kind}
                </Go>
              </span>
            ),
            Exception: ({ message }) => message,
            Review: ({ review }) => review && <Go to={`/reviews/${review}`}>Open</Go>,
          }}
        />
      </Part>
    </>
  );
}

function coverage(covered: number, position: number): string {
  if (covered >= position) return 'It covers every event.';
  return `It covers position ${covered}, with ${counted(position - covered, 'event')} since.`;
}

function Verified({ checks, position }: Work): ReactNode {
  return (
    <section className="card" aria-label="Last verified">
      <h2>Last verified</h2>
      {!checks.some(({ kind }) => kind === 'verification') && (
        <p>Nobody has had the service verify itself since it started.</p>
      )}
      {checks.map(({ kind, finishedAt, depth, fault, position: covered }) => (
        <p key={kind} className={fault ? 'notice bad' : undefined}>
          <b>
            {CHECKS[kind]} {fault ? 'failed' : 'passed'}
          </b>
          {depth && ` (depth: ${depth})`}, {when(finishedAt)}.{' '}
          {fault ?? coverage(covered, position)}
        </p>
      ))}
      <VerifyNow />
    </section>
  );
}

function Witnessed({ attestations, position }: Work): ReactNode {
  const mayAsk = useMay('compliance');
  return (
    <section className="card" aria-label="Last witnessed">
      <h2>Last witnessed</h2>
      {attestations.length === 0 && (
        <p>No witness or time-stamp authority has vouched for this ledger.</p>
      )}
      {attestations.map(({ key, by, time, size }) => (
        <p key={key}>
          <b>{by}</b>, {when(time)}. {coverage(size, position)}
        </p>
      ))}
      {mayAsk && <AskNow />}
    </section>
  );
}
