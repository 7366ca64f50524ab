import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { FoldedComments } from '../comments/comments-on';
import { WhatStandsOn } from '../dependents/subject';
import { InItsSheet, SavedNotice } from '../sheets/cell-notes';
import { homeOf } from '../sheets/places';
import { useAddress, useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { shown, shownInFull } from '../ui/values';
import { BureauFigure } from './bureau-figure';
import { Lineage } from './lineage';
import { Propose } from './propose';
import { WorkedFormula } from './worked';

const LONGEST_CHANGE = 90;

export function FigurePanel({ figure, review }: { figure: string; review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const address = useAddress();
  const mayPropose = useMay('actuary') && isOpenForChanges(review);
  const explanation = useGet('/reviews/{review}/explanation', {
    path,
    query: { ...query, figure },
  });
  const panel = useBorrowedFocus();
  const close = (): void => address.set({ figure: undefined });
  return (
    <aside
      ref={panel}
      tabIndex={-1}
      aria-label="Figure"
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <button className="close" onClick={close}>
        Close
      </button>
      <Loaded query={explanation}>
        {(data) => (
          <>
            <h2>{data.figureName ?? data.label}</h2>
            <code>{figure}</code> <InItsSheet figure={figure}>Show in its sheet</InItsSheet>
            <ValueAndFormula explanation={data} />
            <SavedNotice explanation={data} />
            {mayPropose && data.kind === 'figure' && (
              <Propose figure={figure} showing={data} shownAt={data.position} />
            )}
            {data.kind === 'figure' && <FoldedComments on={{ figure }} />}
            <Lineage explanation={data} />
            <BureauFigure explanation={data} />
            {data.kind === 'figure' && (
              <p>
                <WhatStandsOn figure={figure} />
              </p>
            )}
            {data.kind === 'figure' && <History figure={figure} />}
          </>
        )}
      </Loaded>
    </aside>
  );
}

/** Moves the focus to an element as it appears, and back as it goes. */
function useBorrowedFocus(): RefObject<HTMLElement | null> {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    element.current?.focus({ preventScroll: true });
    // The exhibit has just become narrower, and the cell that was pressed must stay in sight.
    opener?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return () => opener?.focus({ preventScroll: true });
  }, []);
  return element;
}

function ValueAndFormula({ explanation }: { explanation: Schemas['Explanation'] }): ReactNode {
  const { overrideId, formulaValue } = explanation;
  return (
    <>
      <p className="value">
        <span className={overrideId ? 'overridden' : undefined}>
          {shownInFull(explanation.shown, explanation)}
        </span>{' '}
        {overrideId && <small>The formula gives {shown(formulaValue, explanation)}</small>}
      </p>
      <Formula explanation={explanation} />
    </>
  );
}

function Formula({ explanation }: { explanation: Schemas['Explanation'] }): ReactNode {
  const { figure, formula, formulaWithValues, takenAsSaved, worked } = explanation;
  if (homeOf(figure)) {
    const hasFormula = /^\{?=/.test(formula);
    if (!hasFormula) return !takenAsSaved && <p className="muted">Typed in the workbook.</p>;
    return (
      <>
        <p className="formula">{formula}</p>
        <p className="formula">={formulaWithValues}</p>
      </>
    );
  }
  return (
    <>
      {worked && <WorkedFormula worked={worked} />}
      <details>
        <summary>By key, with more digits</summary>
        <p className="formula">= {formula}</p>
        <p className="formula">= {formulaWithValues}</p>
      </details>
    </>
  );
}

function describeStep({ change, actor, proposer }: Schemas['Step']): string {
  const author = proposer ?? actor;
  return `${change.slice(0, LONGEST_CHANGE)} (${author.name})`;
}

function History({ figure }: { figure: string }): ReactNode {
  const { path, query } = useReviewParams();
  // A comparison of a large workbook takes a second, which is too much for each click on a cell.
  const [isWanted, setWanted] = useState(!homeOf(figure));
  // From the start of the ledger, and only the steps: no cells.
  const history = useGet(
    '/reviews/{review}/comparison',
    {
      path,
      query: { ...query, figure, from: '0', limit: 0 },
    },
    { enabled: isWanted },
  );
  if (!isWanted)
    return (
      <p>
        <button onClick={() => setWanted(true)}>Show its history</button>
      </p>
    );
  return (
    <>
      <h3>History</h3>
      <Loaded query={history}>
        {({ steps, ...showing }) => (
          <Table
            label="History"
            rows={steps.filter(({ before, after }) => before !== after)}
            columns={{
              '#Position': ({ position }) => position,
              Change: describeStep,
              '#Became': ({ after }) => shown(after, showing),
            }}
          />
        )}
      </Loaded>
    </>
  );
}
