import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { decimalText, groupBy } from '#figures';
import { homeOf } from '../sheets/places';
import { useReviewParams } from '../state/address';
import { Go } from '../ui/go';
import { Table } from '../ui/table';
import { FigureButton, selectedOf, shown, when } from '../ui/values';
import { LinkedCell, LinksOnTheWay } from './linked';
import { SummedRows } from './summed-rows';

type Explanation = Schemas['Explanation'];
type Input = NonNullable<Explanation['inputs']>[number];

/** What a figure is made from, and who answers for that. */
export function Lineage({ explanation }: { explanation: Explanation }): ReactNode {
  const { figure, inputs = [], inputCount, overrides, linkedOverrides = [], sources } = explanation;
  const unlisted = inputCount - inputs.length;
  const sourcesByLoad = [...groupBy(sources, wayOf)];
  return (
    <>
      <h3>Inputs</h3>
      <Table
        label="Inputs"
        rows={inputs}
        empty={homeOf(figure) ? 'It reads no cell.' : 'It is a constant of the method.'}
        columns={{ Input: (input) => <InputName input={input} of={figure} />, '#Value': valueOf }}
      />
      {unlisted > 0 && <p className="muted">And {unlisted} more.</p>}
      <h3>Who is responsible</h3>
      <ul>
        {overrides.map((override) => (
          <OverrideItem key={override.id} override={override} />
        ))}
        {linkedOverrides.map((override, index) => (
          <li key={index}>
            <span title={override.figure}>{override.figureName ?? override.figure}</span>:{' '}
            {selectedOf(override)}
            <Reasons override={override} />
            <LinksOnTheWay via={override.via} />
          </li>
        ))}
        {sourcesByLoad.map(([way, ofLoad]) => (
          <LoadItem key={way} sources={ofLoad} />
        ))}
      </ul>
    </>
  );
}

/** The same for sources that came in one load, and through the same links. */
function wayOf({ load, via = [] }: Explanation['sources'][number]): string {
  return [load.position, ...via.map(({ link }) => link)].join(' ');
}

function InputName({ input, of: figure }: { input: Input; of: string }): ReactNode {
  const { review } = useReviewParams().path;
  if (input.kind !== 'cell') {
    return (
      <span title={input.figure}>
        <FigureButton figure={input.figure}>{input.figureName ?? input.label}</FigureButton>
      </span>
    );
  }
  const { name, table, file, sheet, row, address, summed } = input;
  if (input.via) return <LinkedCell cell={input} />;
  if (homeOf(figure)) return `${name} in ${file}`;
  return (
    <>
      <span title={name}>{input.cellName ?? name}</span>
      <br />
      {summed ? (
        <SummedRows cell={input} summed={summed} />
      ) : (
        <Go to={`/reviews/${review}/data`} query={{ table, row: `${row}`, figure }}>
          {file}
          {sheet && `, ${sheet}`}, {address ? `cell ${address}` : `row ${row}`}
        </Go>
      )}
    </>
  );
}

function valueOf(input: Input): ReactNode {
  if (input.kind === 'cell') return input.display ?? input.shown;
  // Such a working has no places of its own to fill with zeros.
  const isMethodWorking = input.kind === 'working' && !homeOf(input.figure);
  return (
    <span className={input.overrideId ? 'overridden' : undefined}>
      {shown(isMethodWorking ? decimalText(Number(input.shown)) : input.shown, input)}
      {input.takenAsSaved && (
        <>
          {' '}
          <span className="saved">as saved</span>
        </>
      )}
    </span>
  );
}

type Override = Explanation['overrides'][number];

function OverrideItem({ override }: { override: Override }): ReactNode {
  return (
    <li>
      <FigureButton figure={override.figure}>
        {override.figureName}: <b>{selectedOf(override)}</b>
      </FigureButton>
      <Reasons override={override} />
    </li>
  );
}

function Reasons({ override }: { override: Override }): ReactNode {
  const { inEffect, rationale, responsibleParty, approval } = override;
  return (
    <>
      {!inEffect && ' (cut off by another override)'}
      <p className="muted">
        {rationale} — {responsibleParty}, approved by {approval?.actor.name}
      </p>
    </>
  );
}

/** The sources that came in one load. */
function LoadItem({ sources }: { sources: readonly Explanation['sources'][number][] }): ReactNode {
  const { load, via = [] } = sources[0] ?? {};
  if (!load) return null;
  const deed = via.at(-1)?.source === null ? 'linked' : 'loaded';
  return (
    <li>
      {load.actor.name} {deed} {sources.map(({ table }) => table).join(', ')}
      <p className="muted">
        {load.source}, {when(load.recordedAt)}
      </p>
      <LinksOnTheWay via={via} />
    </li>
  );
}
