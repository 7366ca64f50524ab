import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useList, useProgram, useWrite } from '../api/hooks';
import { useAsOf } from '../state/address';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { shown, Status } from '../ui/values';
import { ReviewsFor } from './purpose';

interface Props {
  readonly company: Schemas['Company'];
}

/** A company's own filings of multipliers, and a way to start another. */
export function Multipliers({ company }: Props): ReactNode {
  const mayOpen = useMay('actuary');
  return (
    <ReviewsFor purpose="multiplier">
      {(reviews, program) => (
        <>
          <Table
            label={`Multipliers of ${company.code}`}
            rows={reviews.filter((review) => review.company === company.code)}
            empty="It has filed none of its own."
            columns={{
              Filing: ({ id, reference }) => <Go to={`/reviews/${id}`}>{reference}</Go>,
              State: ({ state }) => state,
              Multipliers: ({ id, complete }) =>
                complete && <FiledMultipliers review={id} program={program} />,
              Status: ({ status }) => <Status>{status}</Status>,
              'Proposed for': ({ effectiveDate }) => effectiveDate,
            }}
          />
          {mayOpen && <OpenMultipliers company={company} program={program} />}
        </>
      )}
    </ReviewsFor>
  );
}

/** The figures that a review publishes as multipliers. */
function FiledMultipliers({ review, program }: { review: string; program: string }): ReactNode {
  const pattern = useProgram(program)?.publishes.find(({ kind }) => kind === 'multiplier')?.figure;
  const figures = useList('/reviews/{review}/figures', {
    path: { review },
    query: { asOf: useAsOf() },
  });
  const published = new RegExp(`^${pattern?.replace(/\{\w+\}/, '([^/]+)')}$`);
  return (
    <Loaded query={figures}>
      {({ items }) =>
        items.map((item) => {
          const [, line] = published.exec(item.figure) ?? [];
          return (
            line && (
              <div key={line}>
                <b>{shown(item.shown, item)}</b> {line}
              </div>
            )
          );
        })
      }
    </Loaded>
  );
}

function OpenMultipliers({ company, program }: Props & { program: string }): ReactNode {
  const navigate = useNavigate();
  const open = useWrite((values: Values, idempotencyKey) =>
    api.post('/reviews', {
      idempotencyKey,
      body: {
        program,
        company: company.code,
        state: values.get('state').toUpperCase(),
        reference: values.get('reference'),
        title: `Loss cost multipliers of ${company.name}`,
        effectiveDate: values.optional('effectiveDate'),
      },
    }),
  );
  const showData = ({ id }: { id: string }): void => void navigate(`/reviews/${id}/data`);
  return (
    <details>
      <summary>Start a filing of multipliers…</summary>
      <Form
        submit="Start"
        state={open}
        onSubmit={(values) => open.mutate(values, { onSuccess: showData })}
      >
        <Field label="State" name="state" maxLength={2} required />
        <Field label="Reference" name="reference" required />
        <Field label="Proposed effective date" name="effectiveDate" type="date" />
      </Form>
    </details>
  );
}
