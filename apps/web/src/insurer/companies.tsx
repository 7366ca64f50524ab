import type { ReactNode } from 'react';
import type { PostAnswer, Schemas } from '#client';
import { api } from '../api/client';
import { useList, useWrite } from '../api/hooks';
import { useAsOf } from '../state/address';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Multipliers } from './multipliers';
import { choicesOf, WHOLE_LIST } from './standings';

interface Props {
  readonly company: Schemas['Company'];
}

export function Companies(): ReactNode {
  const mayAdd = useMay('compliance');
  const companies = useList('/companies', { query: { asOf: useAsOf() } });
  return (
    <Loaded query={companies}>
      {({ items }) => (
        <>
          {mayAdd && <AddCompany key={items.length} />}
          {items.length === 0 && <Empty>There is no company yet. Compliance adds them here.</Empty>}
          {items.map((company) => (
            <CompanyCard key={company.code} company={company} />
          ))}
        </>
      )}
    </Loaded>
  );
}

function AddCompany(): ReactNode {
  const add = useWrite((values: Values, idempotencyKey) => {
    const body = {
      code: values.get('code'),
      name: values.get('name'),
      naic: values.optional('naic'),
    };
    return api.post('/companies', { body, idempotencyKey });
  });
  return (
    <section className="card">
      <h2>Add a company</h2>
      <p className="muted">It cannot be renamed or removed later.</p>
      <Form submit="Add the company" state={add} onSubmit={add.mutate}>
        <Field label="Code" name="code" required />
        <Field label="Name" name="name" size={40} required />
        <Field label="NAIC code" name="naic" pattern="\d{5}" title="Five digits" />
      </Form>
    </section>
  );
}

function CompanyCard({ company }: Props): ReactNode {
  const mayElect = useMay('approver');
  const { code, name, naic, elections } = company;
  return (
    <section className="card" aria-label={name}>
      <h2>{name}</h2>
      <p className="muted">
        {code} {naic && `· NAIC ${naic}`} ·{' '}
        <Go to="/circulars/adoptions" query={{ company: code }}>
          Its adoptions
        </Go>
      </p>
      <div className="halves">
        <div>
          <h3>Elections</h3>
          <Table
            label={`Elections of ${code}`}
            rows={elections}
            empty="It has made none, so it must file to adopt each revision."
            columns={{
              State: ({ state }) => state,
              Program: ({ program }) => program,
              Adopts: ({ mode }) => mode,
              From: ({ effectiveDate }) => effectiveDate,
              'Recorded by': ({ made }) => made.actor.name,
            }}
          />
          {mayElect && <Elect company={company} />}
        </div>
        <div>
          <h3>Multipliers</h3>
          <Multipliers company={company} />
        </div>
      </div>
    </section>
  );
}

function Elect({ company: { code } }: Props): ReactNode {
  const standings = useList('/adoptions', { query: { limit: WHOLE_LIST } }).data?.items ?? [];
  const elect = useWrite((values: Values, idempotencyKey) =>
    api.post('/companies/{code}/elections', {
      path: { code },
      idempotencyKey,
      body: {
        program: values.get('program'),
        state: values.get('state').toUpperCase(),
        mode: values.get('mode') === 'automatic' ? 'automatic' : 'by-filing',
        effectiveDate: values.get('effectiveDate'),
      },
    }),
  );
  return (
    <details>
      <summary>Record an election…</summary>
      <p className="muted">
        An automatic company takes each revision from this day on, with no decision.
      </p>
      <Form submit="Record the election" state={elect} onSubmit={elect.mutate}>
        <Field label="State" name="state" maxLength={2} required />
        <Field label="Program" name="program" list={`programs-${code}`} required />
        <Field label="Adopts" name="mode" options={['by-filing', 'automatic']} />
        <Field label="From" name="effectiveDate" type="date" required />
      </Form>
      <datalist id={`programs-${code}`}>
        {choicesOf(standings.map(({ program }) => program)).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {elect.data && <Elected receipt={elect.data} />}
    </details>
  );
}

function Elected({ receipt }: { receipt: PostAnswer<'/companies/{code}/elections'> }): ReactNode {
  const { revisions, program, state, changed } = receipt;
  return (
    <div className={revisions === 0 ? 'notice' : 'notice good'} role="status">
      <p>
        The election is recorded.{' '}
        {revisions === 0 && `${program} has no revision in ${state} yet: check the name.`}
      </p>
      {changed.map(({ reference, advisoryDate, status }) => (
        <p key={reference}>
          {reference} of {advisoryDate} is now {status}.
        </p>
      ))}
    </div>
  );
}
