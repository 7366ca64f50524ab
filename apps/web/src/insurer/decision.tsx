import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useList, useWrite } from '../api/hooks';
import { PMFS } from '../pages/rate-books';
import { useAddress, useAsOf } from '../state/address';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Status } from '../ui/values';
import { MeasureImpact } from './measure-impact';
import { PendingAdoption, Proposals } from './proposals';
import { ReviewsFor } from './purpose';
import { changeOf, dueText, WHOLE_LIST, type Standing } from './standings';

/** One company's standing on one revision, with what it takes to decide. */
export function Decision(): ReactNode {
  const { get } = useAddress();
  const standings = useList('/adoptions', {
    query: { company: get('company'), state: get('state'), asOf: get('asOf'), limit: WHOLE_LIST },
  });
  return (
    <Loaded query={standings}>
      {({ items }) => {
        const ofRevision = items.filter(
          ({ company, review, reference }) =>
            company === get('company') && review === get('source') && reference === get('revision'),
        );
        const standing = ofRevision.find(({ program }) => program === get('program'));
        if (!standing) return <Empty>This revision is not in force at this moment.</Empty>;
        return <Deciding standing={standing} programs={ofRevision.map(({ program }) => program)} />;
      }}
    </Loaded>
  );
}

interface Props {
  readonly standing: Standing;
  /** All that the revision covers. */
  readonly programs: readonly string[];
}

/** Where the page of rates keeps a line's rates. A line of business need not be built in. */
function useBookOf(program: string): string {
  const builtIn = useGet('/programs', {}).data?.items.find(({ name }) => name === program);
  return builtIn?.publishes.some(({ kind }) => kind === 'pmf') ? PMFS : program;
}

function Deciding({ standing, programs }: Props): ReactNode {
  const isActuary = useMay('actuary');
  const book = useBookOf(standing.program);
  const {
    company,
    companyName,
    reference,
    state,
    program,
    status,
    effectiveDate,
    pending,
    notice,
  } = standing;
  return (
    <>
      <h2>
        {companyName} and <Go to={`/reviews/${standing.review}`}>{reference}</Go>
      </h2>
      <p>
        {state} · {program} · advisory from {standing.advisoryDate} · <Status>{status}</Status>{' '}
        {effectiveDate && `from ${effectiveDate}`}
        <span className={`due ${standing.due}`}>{dueText(standing)}</span>
      </p>
      {notice && <p className="notice">{notice}</p>}
      {effectiveDate && (
        <p>
          <Go to="/rates" query={{ company, state, book, on: effectiveDate }}>
            See the company’s rates on that day
          </Go>
        </p>
      )}
      {pending && <PendingAdoption key={pending.id} adoption={pending} />}
      {isActuary && !pending && (
        <>
          <details className="card">
            <summary>Measure its effect on a book…</summary>
            <MeasureImpact standing={standing} />
          </details>
          <ReviewsFor purpose="impact">
            {(impacts) => (
              <Propose
                standing={standing}
                programs={programs}
                impacts={impacts.filter((impact) => mayCite(impact, standing))}
              />
            )}
          </ReviewsFor>
        </>
      )}
      <History standing={standing} />
    </>
  );
}

function mayCite(impact: Schemas['ReviewSummary'], { company, state }: Standing): boolean {
  return impact.complete && impact.state === state && (impact.company ?? company) === company;
}

function Propose({
  standing,
  programs,
  impacts,
}: Props & { impacts: readonly Schemas['ReviewSummary'][] }): ReactNode {
  const address = useAddress();
  const decision = address.get('decision') === 'decline' ? 'decline' : 'adopt';
  const propose = useWrite((values: Values, idempotencyKey) =>
    api.post('/companies/{code}/adoptions', {
      path: { code: standing.company },
      idempotencyKey,
      body: {
        review: standing.review ?? '',
        reference: standing.reference,
        program: values.get('everyProgram') ? undefined : standing.program,
        decision,
        effectiveDate: values.optional('effectiveDate'),
        reason: values.get('reason'),
        impact: values.optional('impact'),
      },
    }),
  );
  return (
    <section className="card">
      <h3>{standing.decision ? 'Propose another decision' : 'Propose a decision'}</h3>
      <p className="muted">It changes no rate until an approver has approved it.</p>
      <Form submit={`Propose to ${decision}`} state={propose} onSubmit={propose.mutate}>
        <Field
          label="Decision"
          name="decision"
          options={['adopt', 'decline']}
          value={decision}
          onChange={({ target }) => address.replace({ decision: target.value })}
        />
        {decision === 'adopt' && (
          <Field
            label="Adopt from"
            name="effectiveDate"
            type="date"
            defaultValue={address.get('from') ?? standing.advisoryDate}
            required
          />
        )}
        <label className="field">
          <span>Impact to cite</span>
          <select
            name="impact"
            value={address.get('impact') ?? ''}
            onChange={({ target }) => address.replace({ impact: target.value })}
          >
            <option value="">None</option>
            {impacts.map((impact) => (
              <option key={impact.id} value={impact.id}>
                {impact.reference} ({changeOf(impact)})
              </option>
            ))}
          </select>
        </label>
        <Field label="Reason" name="reason" size={40} required />
        {programs.length > 1 && (
          <label>
            <input type="checkbox" name="everyProgram" /> For all its programs:{' '}
            {programs.join(', ')}
          </label>
        )}
      </Form>
    </section>
  );
}

function History({
  standing: { company, reference, state, program },
}: {
  standing: Standing;
}): ReactNode {
  const query = useList('/companies/{code}/adoptions', {
    path: { code: company },
    query: { asOf: useAsOf() },
  });
  const isOfRevision = (each: Schemas['Adoption']): boolean =>
    each.reference === reference && each.state === state && each.programs.includes(program);
  return (
    <>
      <h2>Proposals so far</h2>
      <Loaded query={query}>
        {({ items }) => <Proposals adoptions={items.filter(isOfRevision)} />}
      </Loaded>
    </>
  );
}
