import type {
  Figure,
  FilledSheet,
  Finding,
  Inputs,
  KeyParts,
  Sheet,
  TableData,
  TableDefinition,
} from '#figures';
import type { Exhibit } from './exhibits/exhibit.js';
import type { LaidOutExhibit } from './exhibits/layout.js';
import type { WindowRequest } from './exhibits/window.js';
import type { Vocabulary } from './names/vocabulary.js';
import type { TableSuccession } from './next-version.js';
import type { CircularScope, JudgedRate, Rate, RateKind } from './rate.js';

export * from './rate.js';

/** One version of a program's arithmetic. It adds every figure to the sheet, or refuses. */
export type Method = (inputs: Inputs, sheet: Sheet) => void;

/** What a check may look at. */
export interface Computed {
  readonly methodVersion: number;
  readonly inputs: Inputs;
  readonly sheet: FilledSheet;
  readonly overrides: ReadonlyMap<string, number>;
}

/**
 * Looks over a finished calculation, and moves no figure. It runs after every override, so it must
 * be quick.
 */
export type Check = (computed: Computed) => Finding[];

/** How a workbook's formulas compare with the values saved for them. The rest add up to `formulas`. */
export interface SavedAgreement {
  readonly formulas: number;
  readonly agreeing: number;
  readonly differing: number;
  readonly takenAsSaved: number;
  /** Computed, with no saved value to compare. */
  readonly unsaved: number;
}

/** What a calculation comes to. */
export interface Results {
  /** The main figure first. */
  readonly headline: readonly Figure[];
  readonly rates: readonly Rate[];
  readonly agreement?: SavedAgreement;
  /** Sentences for whoever loads the review. They need no answer, unlike findings. */
  readonly notes?: readonly string[];
}

/**
 * For a program whose figures are places in a table, so that the table's next version can move
 * them. Verification does this again: what it gives is part of the method version.
 */
export interface Versioning {
  readonly table: string;
  compare(earlier: Computed, next: TableData): TableSuccession;
}

/** Results that are too many to be figures. They are worked out when asked for, and not recorded. */
export interface Download {
  readonly name: string;
  readonly description: string;
  /** Not for a regulator. */
  readonly confidential?: boolean;
  table(computed: Computed): TableData;
}

/** Where a program takes the previous change that a state did not approve. */
export interface OffLevel {
  /** The rows whose column `coverage` names a coverage that takes it. */
  readonly coverages: { readonly table: string; readonly where: KeyParts };
  readonly assumption: (coverage: string) => string;
}

/** A step of a method, in plain text for whoever receives a filing. */
export interface NarratedStep {
  readonly title: string;
  readonly text: string;
}

/** A ratemaking method, and what it tells the rest of the product about itself. */
export interface Program {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** The method in prose, for a report's memorandum. It must be true of any review's data. */
  readonly narrative?: readonly NarratedStep[];
  readonly tables: readonly TableDefinition[];
  /**
   * Version 1 first. A released version never changes: a change that moves a figure adds a version.
   */
  readonly methods: readonly Method[];
  /** They run under every method version. */
  readonly checks?: readonly Check[];
  /**
   * 1 unless given. Raise it in a release whose checks or warnings find more, or less, than the
   * last release's.
   */
  readonly checksVersion?: number;
  /** By how much of itself a figure may differ when it is computed again. By default, not at all. */
  readonly tolerance?: number;
  /**
   * For a method that fills its sheet from a model, where only the data says what the results and
   * exhibits are. It takes the place of `headline`, `rates` and `exhibits`.
   */
  readonly fromModel?: {
    results(computed: Computed): Results;
    /** All, each in its first window; or the one that is wanted, if there is such an exhibit. */
    exhibits(computed: Computed, wanted?: WindowRequest): LaidOutExhibit[];
  };
  readonly versions?: Versioning;
  /** The tables that each year's review renews together. They hold no present rates. */
  readonly experienceTables?: readonly string[];
  /** What people call its codes, figures, tables and assumptions. */
  readonly names?: Vocabulary;
  /** The figures that sum a review up. Keys may be patterns; the first is the main one. */
  readonly headline: readonly string[];
  /** In the order of a filing. Every figure is in at least one. */
  readonly exhibits: readonly Exhibit[];
  /**
   * The assumptions that are text, such as a triangle's name, and the figures whose formulas each
   * one picks. No formula holds text, so explanations list them from here. Both are key patterns.
   */
  readonly textAssumptions?: readonly {
    readonly name: string;
    readonly settles: readonly string[];
  }[];
  readonly downloads?: readonly Download[];
  /** The figures where an actuary usually selects, as key patterns. */
  readonly selectionPoints: readonly { readonly figure: string; readonly description: string }[];
  /** The kinds of rate that `rates` gives, with the pattern of their keys. */
  readonly publishes: readonly {
    readonly kind: RateKind;
    readonly figure: string;
    readonly description: string;
  }[];
  /**
   * Inputs other than the present rates that stand for what is in force, and the figures that next
   * year's review takes for them. A figure's key is filled in from the row's key columns.
   */
  readonly carriedForward?: readonly {
    readonly table: string;
    readonly column: string;
    readonly figure: string | ((row: KeyParts) => string);
  }[];
  /**
   * For loss costs that take a PMF in a package policy: which one, and the type of policy that
   * takes none.
   */
  readonly inPackages?: { readonly side: string; readonly monolineTop: string };
  readonly offLevel?: OffLevel;
  /** Classes that the manual shows as (a), in place of a loss cost. */
  judgmentRated?(inputs: Inputs): JudgedRate[];
  /** For a circular: which of the rates in force its own replace. */
  scopeOf?(inputs: Inputs): CircularScope;
  /** What a filing publishes, for inputs that compute. */
  rates(inputs: Inputs): Rate[];
}

type Defaulted = 'selectionPoints' | 'publishes' | 'rates';

/** A program as its author writes it. One that publishes no rates need not say so. */
export type ProgramDefinition = Omit<
  Program,
  Defaulted | 'tolerance' | 'fromModel' | 'versions' | 'scopeOf' | 'offLevel'
> &
  Partial<Pick<Program, Defaulted>>;
