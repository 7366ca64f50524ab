import { decimalDifference } from '#indication';
import type { CsvColumns } from '../platform/http/files.js';
import type { Dependent, Dependents, DependentVersion, RateUse } from './dependent-shape.js';

/** A row of the CSV: a version, with one use of its rates and one figure of its headline. */
interface DependentRow {
  readonly dependent: Dependent;
  readonly version: DependentVersion;
  readonly use: RateUse | undefined;
  readonly headline: DependentVersion['headline'][number] | undefined;
}

/** The review that was asked about comes first. Only a correction has a row for every headline. */
export function rowsOf({ own, items }: Dependents): DependentRow[] {
  return (own ? [own, ...items] : items).flatMap((dependent) =>
    dependent.versions.flatMap((version) => {
      const figures = version.correction ? version.headline : version.headline.slice(0, 1);
      return atLeastOne(version.rates).flatMap((use) =>
        atLeastOne(figures).map((headline) => ({ dependent, version, use, headline })),
      );
    }),
  );
}

function atLeastOne<Item>(items: readonly Item[]): readonly (Item | undefined)[] {
  return items.length > 0 ? items : [undefined];
}

export const DEPENDENT_COLUMNS: CsvColumns<DependentRow> = {
  review: ({ dependent }) => dependent.review,
  reference: ({ dependent }) => dependent.reference,
  state: ({ dependent }) => dependent.state,
  program: ({ dependent }) => dependent.program,
  status: ({ dependent }) => dependent.status,
  kind: ({ version }) => version.kind,
  version: ({ version }) => version.version,
  since: ({ version }) => version.since,
  sinceTime: ({ version }) => version.sinceTime,
  through: ({ version }) => [...new Set(version.through.map(({ kind }) => kind))].join(' '),
  figuresThatDo: ({ version }) => version.figures.does,
  figuresThatMay: ({ version }) => version.figures.may,
  company: ({ use }) => use?.company,
  rates: ({ use }) => use?.rates ?? 0,
  ratesCertainty: ({ use }) => use?.certainty,
  from: ({ use }) => use?.from,
  until: ({ use }) => use?.until,
  inForce: ({ use }) => String(use?.inForce ?? false),
  headline: ({ headline }) => headline?.figure,
  headlineCertainty: ({ headline }) => headline?.certainty,
  value: ({ headline }) => headline && Number(headline.shown),
};

export const CORRECTION_COLUMNS: CsvColumns<DependentRow> = {
  ...DEPENDENT_COLUMNS,
  corrected: (row) => numberOf(correctedOf(row)),
  difference: (row) => {
    const corrected = correctedOf(row);
    return numberOf(corrected && decimalDifference(row.headline?.shown ?? null, corrected));
  },
  problem: ({ version }) => version.correction?.problem,
  leftOut: ({ version }) => version.correction?.leftOut.join(' '),
};

function correctedOf({ version, headline }: DependentRow): string | null {
  const movements = version.correction?.headline ?? [];
  return movements.find(({ figure }) => figure === headline?.figure)?.after ?? null;
}

function numberOf(shown: string | null): number | null {
  return shown === null ? null : Number(shown);
}
