import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { decimalText, displaySelection, displayValue } from '#figures';
import { useAddress } from '../state/address';
import { FindingList } from './findings';
import { Table } from './table';

const MOST_RATES = 4;

/** How a value is shown. A workbook's cell has a number format, which then decides. */
export interface Showing {
  readonly unit: string;
  readonly numberFormat?: string | undefined;
}

type Selection = Showing & Pick<Schemas['Override'], 'value' | 'places'>;

const withTrueMinus = (text: string): string => text.replace(/^-/, '−');

/** A recorded decimal as people read it, with a true minus sign. A dash stands for none. */
export function shown(value: string | null | undefined, { unit, numberFormat }: Showing): string {
  if (!value) return '–';
  return unit === 'text' ? value : withTrueMinus(displayValue(value, unit, numberFormat));
}

/** The same with every digit, for a value that someone chooses or approves. */
export function shownInFull(value: string | null | undefined, showing: Showing): string {
  if (!value) return '–';
  return withTrueMinus(displaySelection(value, showing.unit, showing.numberFormat));
}

/** The day of an RFC 3339 time. */
export function dayOf(time: string): string {
  return time.slice(0, 'YYYY-MM-DD'.length);
}

/** A recorded time, to the minute. */
export function when(time: string): string {
  const toTheMinute = time.slice(0, 'YYYY-MM-DDThh:mm'.length);
  return `${toTheMinute.replace('T', ' ')} UTC`;
}

/** What an override selects. A removal selects the formula. */
export function selectedOf({ value, places, ...showing }: Selection): string {
  if (value === null) return 'the formula';
  return shownInFull(decimalText(value, places), showing);
}

export const Status = ({ children }: { children: string }): ReactNode => (
  <span className={`status ${children}`}>{children}</span>
);

/** Opens a figure's panel. */
export function FigureButton({
  figure,
  children = figure,
}: {
  figure: string;
  children?: ReactNode;
}): ReactNode {
  const address = useAddress();
  return (
    <button type="button" className="link" title={figure} onClick={() => address.set({ figure })}>
      {children}
    </button>
  );
}

export function Movements({
  label,
  rows,
}: {
  label: string;
  rows: readonly Schemas['Movement'][];
}): ReactNode {
  return (
    <Table
      label={label}
      rows={rows}
      columns={{
        Figure: ({ figure, figureName }) => <span title={figure}>{figureName ?? figure}</span>,
        '#Before': (row) => shown(row.before, row),
        '#After': (row) => <b>{shown(row.after, row)}</b>,
      }}
    />
  );
}

export function EffectView({ effect }: { effect: Schemas['Effect'] }): ReactNode {
  return (
    <>
      <Movements label="Effect" rows={[...effect.headline, ...effect.rates.slice(0, MOST_RATES)]} />
      <p className="muted">
        {effect.note ??
          `Published rates that change: ${effect.ratesChanged.toLocaleString('en-US')}. The largest are shown.`}
      </p>
      <FindingList title="Findings that this raises" findings={effect.findings?.raised ?? []} />
      <FindingList
        good
        title="Findings that this clears"
        findings={effect.findings?.cleared ?? []}
      />
    </>
  );
}
