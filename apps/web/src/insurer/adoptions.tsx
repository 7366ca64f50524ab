import type { ReactNode } from 'react';
import { useList } from '../api/hooks';
import { useAddress } from '../state/address';
import { Field } from '../ui/form';
import { AdoptionGrid } from './adoption-grid';
import { choicesOf, WHOLE_LIST } from './standings';

const STATUSES = ['undecided', 'adopted', 'declined', 'automatic'] as const;

/** The grid, with its filters in the address. */
export function Adoptions(): ReactNode {
  const address = useAddress();
  const all =
    useList('/adoptions', { query: { asOf: address.get('asOf'), limit: WHOLE_LIST } }).data
      ?.items ?? [];
  const choice = (label: string, name: string, options: readonly string[]): ReactNode => (
    <Field
      label={label}
      options={['', ...options]}
      value={address.get(name) ?? ''}
      onChange={({ target }) => address.set({ [name]: target.value })}
    />
  );
  const filter = {
    company: address.get('company'),
    state: address.get('state'),
    program: address.get('program'),
    status: STATUSES.find((status) => status === address.get('status')),
    on: address.get('on'),
  };
  return (
    <>
      <div className="fields">
        {choice('Company', 'company', choicesOf(all.map(({ company }) => company)))}
        {choice('State', 'state', choicesOf(all.map(({ state }) => state)))}
        {choice('Program', 'program', choicesOf(all.map(({ program }) => program)))}
        {choice('Status', 'status', STATUSES)}
        <Field
          label="Count days from (default: today)"
          type="date"
          defaultValue={filter.on}
          onChange={({ target }) => address.replace({ on: target.value })}
        />
      </div>
      <AdoptionGrid filter={filter} />
      <p className="muted">
        Open a status to measure the revision, decide on it or see who did. <i>Behind</i> counts the
        revisions in force that are newer than the newest which the company uses.
      </p>
    </>
  );
}
