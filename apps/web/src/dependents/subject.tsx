import type { ReactNode } from 'react';
import { useGet, useList } from '../api/hooks';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Choice, optionOf } from '../ui/choice';
import { Field } from '../ui/form';
import { Go } from '../ui/go';
import { dayOf, selectedOf } from '../ui/values';

/** What is asked about. With none of these, it is the whole review. */
export interface Subject {
  readonly load?: number;
  readonly table?: string;
  readonly override?: string;
  readonly figure?: string;
}

/** In the address the figure is `of`, since `figure` opens the panel. */
export function useSubject(): Subject {
  const { get } = useAddress();
  const load = get('load');
  return {
    load: load ? Number(load) : undefined,
    table: get('table'),
    override: get('override'),
    figure: get('of'),
  };
}

/** Leads to the dependents of one thing in the open review. */
export function WhatStandsOn({ load, table, override, figure }: Subject): ReactNode {
  const { review } = useReviewParams().path;
  const query = { load: load?.toString(), table, override, of: figure };
  return (
    <span className="whole">
      <Go to={`/reviews/${review}/dependents`} query={query}>
        What stands on this?
      </Go>
    </span>
  );
}

export function SubjectPicker({ review }: { review: Review }): ReactNode {
  const params = useReviewParams();
  const address = useAddress();
  const { load, table, override, figure } = useSubject();
  const loads = useList('/reviews/{review}/loads', params).data?.items ?? [];
  const overrides = useList('/reviews/{review}/overrides', params).data?.items ?? [];
  const onceInForce = overrides.filter(({ approval, value }) => approval && value !== null);
  // A load and a table narrow each other. An override or a figure is asked about alone.
  const notFigures = { override: undefined, of: undefined };
  const notData = { load: undefined, table: undefined, of: undefined };
  return (
    <div className="fields">
      <Choice
        label="Load"
        none="Any"
        options={loads.map(({ position, recordedAt, source }) => ({
          value: `${position}`,
          text: `${position} · ${dayOf(recordedAt)} · ${source}`,
        }))}
        value={load ?? ''}
        onChange={({ target }) => address.set({ ...notFigures, load: target.value })}
      />
      <Choice
        label="Table"
        none="Any"
        options={review.tables.map(({ name }) => optionOf(name))}
        value={table ?? ''}
        onChange={({ target }) => address.set({ ...notFigures, table: target.value })}
      />
      {onceInForce.length > 0 && (
        <Choice
          label="Or an override"
          none="None"
          options={onceInForce.map((each) => ({
            value: each.id,
            text: `${each.figureName ?? each.figure}: ${selectedOf(each)}`,
          }))}
          value={override ?? ''}
          onChange={({ target }) => address.set({ ...notData, override: target.value })}
        />
      )}
      <Field
        label="Rates in force on"
        type="date"
        defaultValue={address.get('on')}
        onChange={({ target }) => address.replace({ on: target.value })}
      />
      {figure && <ChosenFigure figure={figure} />}
    </div>
  );
}

function ChosenFigure({ figure }: { figure: string }): ReactNode {
  const { path, query } = useReviewParams();
  const address = useAddress();
  const { data } = useGet('/reviews/{review}/explanation', { path, query: { ...query, figure } });
  return (
    <p className="row-of-fields">
      Asked about the figure <b>{data?.figureName ?? figure}</b>.{' '}
      <button className="link" onClick={() => address.set({ of: undefined })}>
        Ask about the whole review
      </button>
    </p>
  );
}
