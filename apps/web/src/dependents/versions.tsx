import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useList } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Download } from '../ui/download';
import { Go } from '../ui/go';
import { Empty, Loaded, Warnings } from '../ui/states';
import { Table } from '../ui/table';
import { dayOf, shown } from '../ui/values';
import { Moves } from './moves';
import type { Subject } from './subject';

const MOST_FIGURES = 200;
const PAGE_SIZE = 10_000;
const WAYS = { own: 'Its own data', link: 'A link', 'next-review': 'The prior review' };
const KINDS = { current: 'Current', filed: 'Filed', received: 'Received', baseline: 'Baseline' };

type Version = Schemas['DependentVersion'];

interface Row {
  readonly dependent: Schemas['Dependent'];
  readonly version: Version;
}

interface Props {
  readonly answer: Schemas['Dependents'];
  /** Given one, each version's figures can be listed. */
  readonly subject?: Subject;
}

function nameOf({ kind, version }: Version): string {
  return version === null ? KINDS[kind] : `${KINDS[kind]} version ${version}`;
}

/** A filed version is opened as it stood. */
function momentOf({ kind, position }: Version): { asOf?: string } {
  return kind === 'current' ? {} : { asOf: `${position}` };
}

/** Each version that stands on something, and the rates that it published. */
export function Versions({ answer, subject }: Props): ReactNode {
  const { own, items, on, warnings = [] } = answer;
  const [listed, setListed] = useState<Row>();
  const rows = (own ? [own, ...items] : items).flatMap((dependent) =>
    dependent.versions.map((version) => ({ dependent, version })),
  );
  const uses = rows.flatMap((row) => row.version.rates.map((use) => ({ ...row, use })));
  const figuresOf = (row: Row): ReactNode => {
    const { does, may } = row.version.figures;
    if (does + may === 0) return 'None';
    const text = `${does.toLocaleString('en-US')} do, ${may.toLocaleString('en-US')} may`;
    if (!subject || row.version.kind === 'baseline') return text;
    return (
      <button className="link" onClick={() => setListed(row)}>
        {text}
      </button>
    );
  };
  return (
    <>
      <Warnings items={warnings.map((message) => ({ message }))} />
      <Table
        label={subject ? 'Dependents' : 'Dependents, corrected'}
        rows={rows}
        empty="Nothing stands on it."
        columns={{
          Review: ({ dependent, version }) => (
            <span className="whole">
              <Go to={`/reviews/${dependent.review}`} query={momentOf(version)}>
                {dependent.reference}
              </Go>
            </span>
          ),
          State: ({ dependent }) => dependent.state,
          Version: ({ version }) => nameOf(version),
          Since: ({ version }) => <span className="whole">{dayOf(version.sinceTime)}</span>,
          Through: ({ version }) =>
            [...new Set(version.through.map(({ kind }) => WAYS[kind]))].join('; '),
          'Figures that stand on it': figuresOf,
          Headline: ({ version }) => <Headline {...version} />,
        }}
      />
      {own && items.length === 0 && <Empty>No other review stands on it.</Empty>}
      {subject && listed && <Figures {...listed} subject={subject} />}
      <Table
        label={subject ? 'Rates that stand on it' : 'Rates that stand on the corrected data'}
        rows={uses}
        columns={{
          'Rates of': ({ dependent, version }) => `${dependent.reference} · ${nameOf(version)}`,
          'Used by': ({ use }) => use.company ?? 'Advisory',
          '#Rates': ({ use }) =>
            `${use.rates.toLocaleString('en-US')}${use.certainty === 'may' ? ' may' : ''}`,
          From: ({ use }) => use.from,
          Until: ({ use }) => use.until ?? '–',
          [`On ${on}`]: ({ use }) => (use.inForce ? <b>In force</b> : 'Not in force'),
        }}
      />
      {rows.length > 0 && (
        <p className="muted">
          {uses.length === 0 && 'No published rate stands on it. '}A figure <i>does</i> if its
          formulas lead back to the data. It <i>may</i> if the method looked at the data before it
          chose the formula.
        </p>
      )}
    </>
  );
}

function Headline({ headline: figures, correction }: Version): ReactNode {
  const [main] = figures;
  if (!correction)
    return main ? `${shown(main.shown, main)} (${main.certainty ?? 'does not'})` : '–';
  const { problem, leftOut } = correction;
  const names = new Map(
    figures.map(({ figure, figureName, label }) => [figure, figureName ?? label]),
  );
  const headline = correction.headline.map((move) => ({
    ...move,
    figureName: names.get(move.figure),
  }));
  return (
    <>
      <Moves headline={headline} />
      {problem && <b>{problem}</b>}
      {leftOut.length > 0 && <div>Without the correction of {leftOut.join(', ')}.</div>}
    </>
  );
}

function certainFirst<Item extends { certainty: string }>(items: readonly Item[]): Item[] {
  const certain = items.filter(({ certainty }) => certainty === 'does');
  return [...certain, ...items.filter(({ certainty }) => certainty !== 'does')];
}

function Figures({ dependent, version, subject }: Row & { subject: Subject }): ReactNode {
  const { path, query } = useReviewParams();
  const asked = {
    ...query,
    ...subject,
    dependent: dependent.review,
    version: version.kind === 'filed' ? (version.version ?? undefined) : undefined,
  };
  const figures = useList('/reviews/{review}/dependent-figures', {
    path,
    query: { ...asked, limit: PAGE_SIZE },
  });
  return (
    <section className="card narrow">
      <h3>
        Figures of {dependent.reference} · {nameOf(version)}
      </h3>
      <Download
        label="Figures as CSV"
        get={() =>
          api.download('/reviews/{review}/dependent-figures', {
            path,
            query: { ...asked, format: 'csv' },
          })
        }
      />
      <Loaded query={figures}>
        {({ items }) => (
          <div className="bounded">
            {items.length > MOST_FIGURES && (
              <p className="muted">The first {MOST_FIGURES} are shown.</p>
            )}
            <Table
              label="Figures that stand on it"
              rows={certainFirst(items).slice(0, MOST_FIGURES)}
              columns={{
                Figure: ({ figure, figureName }) => (
                  <Go to={`/reviews/${dependent.review}`} query={{ ...momentOf(version), figure }}>
                    {figureName ?? figure}
                  </Go>
                ),
                'Stands on it': ({ certainty }) => certainty,
              }}
            />
          </div>
        )}
      </Loaded>
    </section>
  );
}
