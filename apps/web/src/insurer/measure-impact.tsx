import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { declarationsNamedIn } from '#figures';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { declarationFields, DeclarationFields, type Declared } from '../review/declarations';
import { Field, Form, type Values } from '../ui/form';
import { faultsOf } from '../ui/states';
import type { Standing } from './standings';

function formOf(
  { review, reference, program }: Standing,
  values: Values,
  declared: Declared,
): FormData {
  const increase = values.optional('capIncrease');
  const decrease = values.optional('capDecrease');
  const fields = {
    review,
    revision: reference,
    program,
    on: values.optional('on'),
    capIncrease: increase && `${increase}%`,
    capDecrease: decrease && `-${decrease}%`,
    reference: values.optional('reference'),
  };
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value) form.set(name, value);
  }
  for (const { name, value } of declarationFields(declared)) form.append(name, value);
  for (const file of values.files('book')) form.set('book', file);
  return form;
}

/** Rates an uploaded book without and with a revision, and leads to the result. */
export function MeasureImpact({ standing }: { standing: Standing }): ReactNode {
  const navigate = useNavigate();
  const [declared, setDeclared] = useState<Declared>({});
  const measure = useWrite((values: Values, idempotencyKey) =>
    api.post('/companies/{code}/impacts', {
      path: { code: standing.company },
      body: formOf(standing, values, declared),
      idempotencyKey,
    }),
  );
  const faults = measure.error ? [measure.error, ...faultsOf(measure.error)] : [];
  const wanted = declarationsNamedIn(faults.map(({ message }) => message).join('\n'));
  const showResult = ({ id }: { id: string }): void => void navigate(`/circulars/impacts/${id}`);
  return (
    <>
      <p className="muted">
        The book is CSV or a workbook, with the columns policy, coverage, territory, class, exposure
        and modification. If it cannot be rated, nothing is recorded. Without a day, policies are
        written when the revision applies, or first could.
      </p>
      <Form
        submit="Measure"
        state={measure}
        onSubmit={(values) => measure.mutate(values, { onSuccess: showResult })}
      >
        <Field label="Book of policies" name="book" type="file" required />
        <Field label="Policies written on" name="on" type="date" />
        <Field label="Cap on increases (%)" name="capIncrease" type="number" min={0} step="any" />
        <Field
          label="Cap on decreases (%)"
          name="capDecrease"
          type="number"
          min={0}
          max={100}
          step="any"
        />
        <Field
          label="Reference"
          name="reference"
          size={34}
          placeholder={`IMPACT-${standing.company}-${standing.reference}`}
        />
        <DeclarationFields wanted={wanted} declared={declared} onChange={setDeclared}>
          {null}
        </DeclarationFields>
      </Form>
    </>
  );
}
