import type { Finding, Unit } from '#figures';
import type { CellUpdate, LevelChange, ModuleIdentity, TypedSelection } from '#programs';
import { jsonContent, type Content } from '#proofs';
import type { VersionChanges } from './change-shapes.js';
import type { LoadedTable } from './load-shapes.js';
import type { Advisory, RevisedRate } from './rates.js';
import type { Effect, Indication } from './shapes.js';

/** All that an indication depends on. Its digest is the indication's `inputsDigest`. */
export interface Basis {
  readonly program: string;
  readonly methodVersion: number;
  /** Only for a company's own program. */
  readonly module?: ModuleIdentity | undefined;
  readonly state: string;
  /** Digests, by table. */
  readonly tables: Readonly<Record<string, string>>;
  /** Selected values, by figure. */
  readonly overrides: Readonly<Record<string, number>>;
}

/** A value for a figure, or null to go back to its formula. */
export interface Selection {
  readonly figure: string;
  readonly value: number | null;
}

/** A basis that does not compute. */
export interface Incomplete {
  readonly complete: false;
  readonly lacks: readonly string[];
  readonly cause: string;
}

/** A basis that computes. */
export interface Complete {
  readonly complete: true;
  readonly indication: Omit<Indication, 'inputsDigest'>;
  /** For those of the figures asked about that exist. */
  readonly formulaValues: ReadonlyMap<string, string>;
  /** The record of the figures. */
  readonly contents: readonly Content[];
}

/** A selection, with what is known of its figure. */
export interface AssessedFigure extends Selection {
  readonly label: string;
  readonly unit: Unit;
  readonly numberFormat?: string;
  readonly places: number;
  readonly formulaValue: string;
}

/** What some selections would do together. */
export interface Assessment {
  readonly selections: readonly AssessedFigure[];
  readonly effect: Effect;
}

/** What verification compares with the record. */
export interface Recomputed {
  /** As shown, by key. */
  readonly figures: ReadonlyMap<string, string>;
  readonly rates: readonly RevisedRate[];
  /** Only for a circular. */
  readonly advisory?: Advisory | undefined;
  /** As an indication records them. */
  readonly findings: readonly Finding[];
  readonly checksVersion: number;
  readonly agreement?: Indication['agreement'];
  /** The program's, if it has one. */
  readonly tolerance?: number | undefined;
}

/** What follows from loading the next version of a table whose places are the figures. */
export interface NextVersion {
  readonly changes: VersionChanges;
  /** Of the table as it is to be recorded, with each formula that was typed over still in it. */
  readonly digest: string;
  /** The review's other tables, written again because places that they name have moved. */
  readonly adjusted: readonly LoadedTable[];
  /** What those two name and is not stored yet. */
  readonly contents: readonly Content[];
  /** The new key of each figure that was asked about. One that is lost is absent. */
  readonly keys: ReadonlyMap<string, string>;
  /** The numbers newly typed over formulas. */
  readonly selections: readonly TypedSelection[];
  /** Those that the file had before, and has no more. */
  readonly dropped: readonly TypedSelection[];
  readonly doubts: readonly Finding[];
}

/** The arithmetic that the rules need. Arguments and results are plain data. */
export interface Calculator {
  /** Computes a basis. `fresh` holds those of its tables that are not stored yet. */
  indicate(
    basis: Basis,
    figures: readonly string[],
    fresh?: readonly Content[],
  ): Promise<Complete | Incomplete>;

  /**
   * What the selections would do to a basis that computes. Refuses unknown figures, and values that
   * do not compute. A selection may call its figure by another name; the answer has its key.
   */
  assess(
    basis: Basis,
    selections: readonly Selection[],
    fresh?: readonly Content[],
  ): Promise<Assessment>;

  /** Those of the figures that exist, as shown; nothing if the basis does not compute. */
  values(
    basis: Basis,
    figures: readonly string[],
  ): Promise<ReadonlyMap<string, string> | undefined>;

  /**
   * Compares the table that its program has `versions` of, in a basis that computes, with the one
   * among `loaded`. Refuses a version that loses a place which another table names.
   */
  nextVersion(
    basis: Basis,
    loaded: Basis['tables'],
    figures: readonly string[],
    fresh?: readonly Content[],
  ): Promise<NextVersion>;

  /** What a basis that computes would publish. */
  rates(basis: Basis): Promise<RevisedRate[]>;

  /** What the basis of a circular that computes would put in force. */
  advisory(basis: Basis): Promise<Advisory>;

  /** For verification: runs the whole method, taking nothing from an earlier calculation. */
  recompute(basis: Basis): Promise<Recomputed>;

  /** What next year's review takes from a basis whose rates are in force, besides those rates. */
  carryForward(basis: Basis): Promise<{ cells: CellUpdate[]; revisions: LevelChange[] }>;
}

/** The digest by which an indication names its basis. It does not depend on the order of keys. */
export function inputsDigestOf(basis: Basis): string {
  return jsonContent(basis).digest;
}

/** Another basis, in which each figure has its selected value or, for null, no override. */
export function withSelections(basis: Basis, selections: readonly Selection[]): Basis {
  const overrides = new Map(Object.entries(basis.overrides));
  for (const { figure, value } of selections) {
    if (value === null) overrides.delete(figure);
    else overrides.set(figure, value);
  }
  return { ...basis, overrides: Object.fromEntries(overrides) };
}
