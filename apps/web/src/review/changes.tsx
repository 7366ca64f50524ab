import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { counted } from '#figures';
import { useGet } from '../api/hooks';
import { useAddress, useReviewParams } from '../state/address';
import { Field } from '../ui/form';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { shown } from '../ui/values';
import { Waterfall } from './waterfall';

const MOST_CELLS = 100;
const MOST_MOMENTS = 2000;
const LONGEST_SUMMARY = 90;
/** The types of event that change no input. */
const CHANGES_NOTHING = /^(Indication|OverrideProposed|ReviewOpened)/;

export function Changes(): ReactNode {
  const { path, query } = useReviewParams();
  const address = useAddress();
  const figure = address.get('of');
  const period = { from: address.get('from'), to: address.get('to') };
  const comparison = useGet('/reviews/{review}/comparison', {
    path,
    query: { ...query, ...period, figure, limit: MOST_CELLS },
  });
  return (
    <>
      <div className="fields">
        <MomentPicker name="from" label="From" byDefault="The first indication" />
        <MomentPicker name="to" label="To" byDefault="The moment shown" />
        <Field
          label="Figure"
          size={30}
          placeholder="The headline"
          defaultValue={figure}
          onBlur={({ target }) => address.set({ of: target.value })}
        />
      </div>
      <Loaded query={comparison}>{(data) => <ComparisonView comparison={data} />}</Loaded>
    </>
  );
}

interface PickerProps {
  /** Of its value in the address. */
  readonly name: string;
  readonly label: string;
  readonly byDefault: string;
}

function MomentPicker({ name, label, byDefault }: PickerProps): ReactNode {
  const { path, query } = useReviewParams();
  const address = useAddress();
  const events = useGet('/events', {
    query: { ...query, review: path.review, limit: MOST_MOMENTS },
  });
  const moments = events.data?.items.filter(({ type }) => !CHANGES_NOTHING.test(type)) ?? [];
  const picked = address.get(name) ?? '';
  const isListed = moments.some(({ position }) => `${position}` === picked);
  return (
    <label className="field wide">
      <span>{label}</span>
      <select value={picked} onChange={({ target }) => address.set({ [name]: target.value })}>
        <option value="">{byDefault}</option>
        {picked && !isListed && <option>{picked}</option>}
        {moments.map(({ position, summary }) => (
          <option key={position} value={position}>
            {`${position} · ${summary.slice(0, LONGEST_SUMMARY)}`}
          </option>
        ))}
      </select>
    </label>
  );
}

function ComparisonView({ comparison }: { comparison: Schemas['Comparison'] }): ReactNode {
  const { label, figureName, before, after, steps, counts, cells } = comparison;
  const inSources = steps.flatMap(({ inSource = [] }) => inSource);
  return (
    <>
      <h2>
        {figureName ?? label}: {shown(before, comparison)} to {shown(after, comparison)}
      </h2>
      <Waterfall comparison={comparison} />
      <Table
        label="Steps"
        rows={steps}
        empty="No input changed between these moments."
        columns={{
          '#Position': ({ position }) => position,
          Change: ({ change, changeName }) => <span title={change}>{changeName ?? change}</span>,
          Who: ({ actor, proposer }) =>
            proposer ? `${proposer.name}, approved by ${actor.name}` : actor.name,
          Why: ({ reason }) => reason,
          '#Effect': ({ effectShown }) => shown(effectShown, comparison),
        }}
      />
      {inSources.length > 0 && (
        <Table
          label="Behind the refreshed links"
          rows={inSources}
          columns={{
            '#Position': ({ position }) => position,
            Source: ({ reference }) => reference,
            Change: ({ change }) => change,
            Who: ({ actor }) => actor.name,
            Why: ({ reason }) => reason,
          }}
        />
      )}
      <p className="muted">
        Differences: {counted(counts.cells, 'input cell')}, {counted(counts.overrides, 'override')},{' '}
        {counted(counts.figures, 'figure')}.
      </p>
      <Table
        label="Cells"
        rows={cells}
        columns={{
          Table: (cell) => cell.table,
          Row: (cell) => cell.row,
          Column: (cell) => cell.column,
          '#Before': (cell) => cell.before,
          '#After': (cell) => cell.after,
        }}
      />
    </>
  );
}
