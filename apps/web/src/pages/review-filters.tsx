import { useEffect, useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useAddress, type Address, type QueryValues } from '../state/address';
import { useSettled } from '../state/settled';
import { Field } from '../ui/form';
import { Picker, plainOptions } from '../ui/picker';

export const PAGE_SIZE = 25;

type Status = Schemas['ReviewSummary']['status'];

const STATUSES = [
  'draft',
  'submitted',
  'objected',
  'amending',
  'approved',
  'disapproved',
  'withdrawn',
  'implemented',
  'informational',
  'received',
  'rescinded',
] satisfies Status[];

interface Filters {
  readonly search?: string;
  readonly state?: string;
  readonly program?: string;
  readonly status?: Status;
  readonly company?: string;
}

/** The filters of the list of reviews, which the address holds. */
export function filtersIn({ get }: Address): Filters {
  return {
    search: get('search'),
    state: get('state'),
    program: get('program'),
    status: get('status') as Status | undefined,
    company: get('company'),
  };
}

export function ReviewFilters({ choices }: { choices: Choices | undefined }): ReactNode {
  const address = useAddress();
  const programs = useGet('/programs', {}).data?.items ?? [];
  const filters = filtersIn(address);
  const picking = (name: keyof Filters): Picking => ({
    value: filters[name],
    none: 'Any',
    onPick: (value) => address.set({ [name]: value, after: undefined }),
  });
  const titleOf = (program: string): string =>
    programs.find(({ name }) => name === program)?.title ?? program;
  const cleared: QueryValues = Object.fromEntries(Object.keys(filters).map((name) => [name, '']));
  const { states = [], programs: used = [], companies = [] } = choices ?? {};
  return (
    <div className="fields">
      <SearchField />
      <Picker label="In state" options={plainOptions(states)} {...picking('state')} />
      <Picker
        label="Of kind"
        options={used.map((value) => ({ value, text: titleOf(value) }))}
        {...picking('program')}
      />
      <Picker label="With status" options={plainOptions(STATUSES)} {...picking('status')} />
      {companies.length > 0 && (
        <Picker label="Of company" options={plainOptions(companies)} {...picking('company')} />
      )}
      {Object.values(filters).some(Boolean) && (
        <button onClick={() => address.set({ ...cleared, after: undefined })}>Clear</button>
      )}
    </div>
  );
}

type Choices = Schemas['ReviewChoices'];

interface Picking {
  readonly value: string | undefined;
  readonly none: string;
  readonly onPick: (value: string | undefined) => void;
}

function SearchField(): ReactNode {
  const address = useAddress();
  const search = address.get('search') ?? '';
  const [typed, setTyped] = useState(search);
  const settled = useSettled(typed);
  // The address also changes by itself, as with the back button.
  useEffect(() => setTyped((now) => (search === settled ? now : search)), [search]);
  useEffect(() => {
    if (settled !== search) address.replace({ search: settled, after: undefined });
  }, [settled]);
  return (
    <Field
      label="Search the list"
      type="search"
      size={40}
      maxLength={200}
      placeholder="Words of a reference, title or state"
      value={typed}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}

interface PagerProps {
  readonly page: { readonly position: number; readonly total: number; next: string | null };
}

/** A cursor is a position and an offset, so the one before can be worked out. */
export function Pager({ page: { position, total, next } }: PagerProps): ReactNode {
  const address = useAddress();
  const offset = Number(address.get('after')?.split('-')[1] ?? 0);
  const previous = offset > PAGE_SIZE ? `${position}-${offset - PAGE_SIZE}` : undefined;
  if (total === 0) return null;
  return (
    <div className="fields pager">
      <span role="status">
        {offset + 1} to {Math.min(offset + PAGE_SIZE, total)} of {total.toLocaleString('en-US')}
      </span>
      {total > PAGE_SIZE && (
        <>
          <button disabled={offset === 0} onClick={() => address.set({ after: previous })}>
            Newer
          </button>
          <button disabled={!next} onClick={() => address.set({ after: next ?? undefined })}>
            Older
          </button>
        </>
      )}
    </div>
  );
}
