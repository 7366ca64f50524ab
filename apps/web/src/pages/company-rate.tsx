import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { decimalText, displayProduct, displayValue, roundTo } from '#figures';
import { useGet } from '../api/hooks';
import { REVIEW_READERS, useHasRole } from '../state/user';
import { Go } from '../ui/go';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import type { LookUp } from './rate-books';

type Rate = Schemas['Rate'];

const MULTIPLIER_PLACES = 3;

/** The filing behind a value, leading to its explanation or else to the data that it came in. */
export function FilingLink({ rate }: { rate: Rate }): ReactNode {
  const { review, reference, figure, explainedAt } = rate;
  const mayOpen = useHasRole(...REVIEW_READERS);
  if (!mayOpen || !review) return reference;
  const page = figure ? `/reviews/${review}` : `/reviews/${review}/data`;
  return (
    <Go to={page} query={{ asOf: `${explainedAt}`, figure: figure ?? undefined }}>
      {reference}
    </Go>
  );
}

/** The rate that a loss cost leads to, with its factors. */
export function CompanyRate({ lossCost, lookUp }: { lossCost: Rate; lookUp: LookUp }): ReactNode {
  const rates = useGet('/rates', {
    query: {
      program: lossCost.program,
      state: lossCost.state,
      coverage: lossCost.coverage,
      territory: lossCost.territory,
      class: lossCost.class,
      top: lookUp.top,
      company: lookUp.company,
      on: lookUp.on,
      asOf: lookUp.asOf,
    },
  });
  return (
    <Loaded query={rates}>
      {({ items }) =>
        items.map((rate, index) => <RateCard key={index} rate={rate} company={lookUp.company} />)
      }
    </Loaded>
  );
}

function factorsOf(rate: Schemas['CompanyRate']): { name: string; factor: Rate }[] {
  const possible = [
    { name: 'Loss cost', factor: rate.lossCost },
    { name: '× Multiplier', factor: rate.multiplier },
    { name: '× PMF', factor: rate.pmf },
  ];
  return possible.flatMap(({ name, factor }) => (factor ? { name, factor } : []));
}

function RateCard({
  rate,
  company,
}: {
  rate: Schemas['CompanyRate'];
  company?: string;
}): ReactNode {
  const { value, lacks, expenseConstant } = rate;
  return (
    <div className="card">
      <h3>{company ? `The rate of ${company}` : 'The rate'}</h3>
      {value === null ? (
        <p>There is none: no {lacks.join(' or ')} is in force.</p>
      ) : (
        <p className="value">
          {displayProduct(value)}{' '}
          {Boolean(expenseConstant) && <small>plus {expenseConstant} a policy</small>}
        </p>
      )}
      <Table
        label="Factors"
        rows={factorsOf(rate)}
        columns={{
          Factor: ({ name }) => name,
          '#Value': ({ factor }) => displayValue(factor.shown, 'rate'),
          Filing: ({ factor }) => <FilingLink rate={factor} />,
        }}
      />
      <StatisticalMultiplier rate={rate} />
    </div>
  );
}

/** Only a company's rate has one. */
function StatisticalMultiplier({ rate }: { rate: Schemas['CompanyRate'] }): ReactNode {
  const { statisticalMultiplier: ratio, advisoryLossCost } = rate;
  if (typeof ratio !== 'number' || !advisoryLossCost) return null;
  return (
    <p>
      Statistical multiplier:{' '}
      <b>{decimalText(roundTo(ratio, MULTIPLIER_PLACES), MULTIPLIER_PLACES)}</b>
      <br />
      <span className="muted">
        The rate over the latest advisory loss cost, adopted or not:{' '}
        {displayValue(advisoryLossCost.shown, 'rate')} of <FilingLink rate={advisoryLossCost} />.
      </span>
    </p>
  );
}
