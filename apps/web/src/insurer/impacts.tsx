import type { ReactNode } from 'react';
import { useList } from '../api/hooks';
import { useAddress } from '../state/address';
import { useMay } from '../state/user';
import { Field } from '../ui/form';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { MeasureImpact } from './measure-impact';
import { ReviewsFor } from './purpose';
import { changeOf, choicesOf, WHOLE_LIST, type Standing } from './standings';

export function Impacts(): ReactNode {
  const mayMeasure = useMay('actuary');
  return (
    <>
      {mayMeasure && <NewImpact />}
      <ReviewsFor purpose="impact">
        {(impacts) => (
          <Table
            label="Rate impacts"
            rows={impacts}
            empty="No revision has been measured on a book."
            columns={{
              Reference: ({ id, reference }) => (
                <Go to={`/circulars/impacts/${id}`}>{reference}</Go>
              ),
              Title: ({ title }) => title,
              Company: ({ company }) => company,
              State: ({ state }) => state,
              'Written on': ({ effectiveDate }) => effectiveDate,
              '#Change': changeOf,
            }}
          />
        )}
      </ReviewsFor>
    </>
  );
}

function NewImpact(): ReactNode {
  const standings = useList('/adoptions', { query: { limit: WHOLE_LIST } });
  return (
    <section className="card">
      <h2>Measure a revision on a book</h2>
      <Loaded query={standings}>{({ items }) => <Chooser standings={items} />}</Loaded>
    </section>
  );
}

const keyOf = ({ review, reference, program }: Standing): string =>
  `${review} ${reference} ${program}`;

function Chooser({ standings }: { standings: readonly Standing[] }): ReactNode {
  const address = useAddress();
  const companies = choicesOf(standings.map(({ company }) => company));
  const code = companies.find((each) => each === address.get('company')) ?? companies[0];
  const newestFirst = standings
    .filter(({ company }) => company === code)
    .toSorted((a, b) => b.advisoryDate.localeCompare(a.advisoryDate));
  const standing =
    newestFirst.find((each) => keyOf(each) === address.get('revision')) ?? newestFirst[0];
  if (!standing) return <Empty>This needs a company, and a circular in force.</Empty>;
  return (
    <>
      <div className="fields">
        <Field
          label="Company"
          options={companies}
          value={code}
          onChange={({ target }) => address.replace({ company: target.value })}
        />
        <label className="field">
          <span>Revision</span>
          <select
            value={keyOf(standing)}
            onChange={({ target }) => address.replace({ revision: target.value })}
          >
            {newestFirst.map((each) => (
              <option key={keyOf(each)} value={keyOf(each)}>
                {each.reference} · {each.state} · {each.program} · {each.advisoryDate}
              </option>
            ))}
          </select>
        </label>
      </div>
      <MeasureImpact standing={standing} />
    </>
  );
}
