import type { ReactNode } from 'react';
import { DATA_ONLY } from '../state/review';
import { Field, type Values } from './form';

interface Details {
  readonly reference: string;
  readonly title: string;
  readonly effectiveDate?: string;
  readonly circularNumber?: string;
  readonly circularDate?: string;
  readonly edition?: string;
  readonly company?: string;
}

/** What every new review is asked for. `detailsOf` reads the answers. */
export function DetailFields(): ReactNode {
  return (
    <>
      <Field label="Reference" name="reference" required />
      <Field label="Title" name="title" size={40} required />
      <Field label="Proposed effective date" name="effectiveDate" type="date" />
      <Field label="Circular number" name="circularNumber" />
      <Field label="Circular date" name="circularDate" type="date" />
      <Field label="Manual edition" name="edition" />
      <Field label="Company code" name="company" />
    </>
  );
}

/** Its answer, `dataOnly`, goes before the program's name. */
export function DataOnlyField(): ReactNode {
  return (
    <p className="row-of-fields">
      <label>
        <input type="checkbox" name="dataOnly" value={DATA_ONLY} /> Data only
      </label>{' '}
      <span className="muted">
        It holds the program’s tables for other reviews to link, and is never filed. For several
        states, give the state US.
      </span>
    </p>
  );
}

export function detailsOf(values: Values): Details {
  return {
    reference: values.get('reference'),
    title: values.get('title'),
    effectiveDate: values.optional('effectiveDate'),
    circularNumber: values.optional('circularNumber'),
    circularDate: values.optional('circularDate'),
    edition: values.optional('edition'),
    company: values.optional('company'),
  };
}
