import {
  CalculationError,
  Inputs,
  type Marks,
  type Figure,
  type Table,
  type TableData,
} from '#figures';
import {
  calculate,
  carriedCells,
  IncompleteError,
  exhibitsOf,
  levelChanges,
  recalculate,
  trendPlots,
  type Calculation,
  type Case,
  type Catalogue,
  type CellUpdate,
  type LaidOutExhibit,
  type LevelChange,
  type Program,
  type TrendPlot,
  type WindowRequest,
} from '#programs';
import type { Content } from '#proofs';
import {
  inputsDigestOf,
  Refusal,
  requirePinnedProgram,
  withSelections,
  type Assessment,
  type Advisory,
  type Basis,
  type Calculator,
  type Complete,
  type Incomplete,
  type NextVersion,
  type PresentRate,
  type Recomputed,
  type RevisedRate,
  type Selection,
} from '#review';
import { completeIndication } from './complete-indication.js';
import { requireDownload } from './downloads.js';
import type { ContentReader } from './figure-record.js';
import { figuresAmong, shownByKey } from './figure-values.js';
import {
  correspondenceIn,
  nextVersionOf,
  type Correspondence,
  type VersionCase,
} from './next-version.js';
import { advisoryOf, presentFiguresOf, presentRatesOf, revisedRatesOf } from './rates.js';
import { Recent } from './recent.js';
import { recomputedOf } from './recomputed.js';
import { RecordedTables } from './recorded-tables.js';
import { assessmentOf, selectedFigures } from './selected-figures.js';
import { standingFigures, type StandingFigures } from './standing-figures.js';
import { traceReaderOf } from './trace-reader.js';
import { traceFigure, type Trace, type TraceRequest } from './trace.js';
import { trialOf, type Trial, type TrialRequest } from './trial.js';
import { unknownFigure } from './unknown-figure.js';

const CALCULATIONS_KEPT = 4;

/**
 * Computes reviews from recorded content, under the method version and module of each basis.
 * Every method refuses a basis whose program the catalogue lacks. `fresh` is content that is not
 * stored yet. `Calculator` has the contracts of the methods that have none here.
 */
export class ReviewCalculator implements Calculator {
  private readonly tables: RecordedTables;
  private readonly calculations = new Recent<Calculation>(CALCULATIONS_KEPT);

  constructor(
    read: ContentReader,
    private readonly catalogue: Catalogue,
  ) {
    this.tables = new RecordedTables(read);
  }

  async indicate(
    basis: Basis,
    figures: readonly string[],
    fresh?: readonly Content[],
  ): Promise<Complete | Incomplete> {
    const calculation = await this.attempt(basis, fresh);
    if (calculation instanceof CalculationError) {
      const cause = calculation.message;
      const lacks = calculation instanceof IncompleteError ? calculation.lacks : [cause];
      return { complete: false, cause, lacks };
    }
    return completeIndication(this.programOf(basis), basis.methodVersion, calculation, figures);
  }

  async assess(
    basis: Basis,
    asked: readonly Selection[],
    fresh?: readonly Content[],
  ): Promise<Assessment> {
    const before = await this.calculate(basis, fresh);
    const figures = selectedFigures(before.sheet, asked);
    const selections = figures.map(({ selection }) => selection);
    const after = await this.attempt(withSelections(basis, selections), fresh);
    if (after instanceof CalculationError) {
      throw new Refusal(
        'invalid',
        `With that value the review would not compute. ${after.message}`,
      );
    }
    return assessmentOf(figures, before, after);
  }

  async values(
    basis: Basis,
    figures: readonly string[],
  ): Promise<ReadonlyMap<string, string> | undefined> {
    const calculation = await this.attempt(basis);
    if (calculation instanceof CalculationError) return undefined;
    return shownByKey(figuresAmong(calculation, figures));
  }

  async nextVersion(
    basis: Basis,
    loaded: Basis['tables'],
    figures: readonly string[],
    fresh: readonly Content[] = [],
  ): Promise<NextVersion> {
    return nextVersionOf(await this.versionCase(basis, loaded, fresh), figures);
  }

  /** How the figures of one basis that computes carry over to another's version of their table. */
  async correspondence(from: Basis, to: Basis): Promise<Correspondence> {
    return correspondenceIn(await this.versionCase(from, to.tables, []));
  }

  async rates(basis: Basis, fresh?: readonly Content[]): Promise<RevisedRate[]> {
    return revisedRatesOf(await this.calculate(basis, fresh));
  }

  async advisory(basis: Basis, fresh?: readonly Content[]): Promise<Advisory> {
    return advisoryOf(this.programOf(basis), await this.calculate(basis, fresh));
  }

  /** The present rates of a basis that computes. It runs no method if tables hold them. */
  async presentRates(basis: Basis, fresh?: readonly Content[]): Promise<PresentRate[]> {
    const program = this.programOf(basis);
    if (program.fromModel) {
      return presentFiguresOf(await this.calculate(basis, fresh), program.tables[0]?.name ?? '');
    }
    const inputs = new Inputs(basis.state, program.tables, await this.tablesOf(basis, fresh));
    return presentRatesOf(program, inputs);
  }

  async carryForward(basis: Basis): Promise<{ cells: CellUpdate[]; revisions: LevelChange[] }> {
    const calculation = await this.calculate(basis);
    const cells = carriedCells(this.programOf(basis), calculation);
    return { cells, revisions: levelChanges(calculation.sheet.figures) };
  }

  /** How a figure or working came about. Refuses a key that the review does not have. */
  async trace(basis: Basis, request: TraceRequest): Promise<Trace> {
    const calculation = await this.calculate(basis);
    const { sheet } = calculation;
    const find = (key: string): Figure => {
      const figure = sheet.findWithWorkings(sheet.keyOf(key));
      if (!figure) throw unknownFigure(key, sheet.figures.keys(), 'not-found');
      return figure;
    };
    const reader = traceReaderOf(this.programOf(basis), calculation);
    return traceFigure(find(request.figure), request, request.alongWith?.map(find), reader);
  }

  /** What stands on some cells and figures of a basis that computes. */
  async standing(basis: Basis, marks: Marks): Promise<StandingFigures> {
    const ofModel = this.programOf(basis).fromModel && (await this.calculate(basis));
    return standingFigures(await this.caseOf(basis), marks, ofModel?.rates);
  }

  /** The key that a figure's other name stands for, in a basis that computes. Else the text itself. */
  async keyOf(basis: Basis, keyOrName: string): Promise<string> {
    if (!this.programOf(basis).fromModel) return keyOrName;
    return (await this.calculate(basis)).sheet.keyOf(keyOrName);
  }

  /** The program's exhibits, laid out for this review's figures: all, or the one that is wanted. */
  async exhibits(basis: Basis, wanted?: WindowRequest): Promise<LaidOutExhibit[]> {
    return exhibitsOf(this.programOf(basis), await this.calculate(basis), wanted);
  }

  /** The points, fits and selection of each trend. */
  async trends(basis: Basis): Promise<TrendPlot[]> {
    return trendPlots((await this.calculate(basis)).sheet);
  }

  /** What picked averages, fits and links come to, and some figures under them. */
  trial(basis: Basis, request: TrialRequest): Promise<Trial> {
    return trialOf(
      request,
      async (all) => (await this.calculate(withSelections(basis, all))).sheet,
    );
  }

  /** Refuses a name that the program has no download of. */
  async download(basis: Basis, name: string): Promise<TableData> {
    return requireDownload(this.programOf(basis), name).table(await this.calculate(basis));
  }

  async recompute(basis: Basis): Promise<Recomputed> {
    return recomputedOf(this.programOf(basis), calculate(await this.caseOf(basis)));
  }

  /**
   * The whole calculation, with its expressions. It starts from a recent one of the same tables, if
   * there is one.
   */
  calculate(basis: Basis, fresh?: readonly Content[]): Promise<Calculation> {
    const ofTables = inputsDigestOf({ ...basis, overrides: {} });
    return this.calculations.get(ofTables + inputsDigestOf(basis), async () => {
      const earlier = this.calculations.latestUnder(ofTables);
      const wanted = await this.caseOf(basis, fresh);
      return earlier ? recalculate(earlier, wanted) : calculate(wanted);
    });
  }

  /** Takes a table that was just read, so that its content need not be parsed again. */
  keepTable(basis: Basis, digest: string, table: Table): Promise<void> {
    return this.tables.keep(this.programOf(basis), basis, digest, table);
  }

  /** The tables that the basis has, in the program's order. */
  async tablesOf(basis: Basis, fresh: readonly Content[] = []): Promise<Table[]> {
    return this.tables.of(this.programOf(basis), basis, fresh);
  }

  private async versionCase(
    basis: Basis,
    loaded: Basis['tables'],
    fresh: readonly Content[],
  ): Promise<VersionCase> {
    return {
      program: this.programOf(basis),
      basis,
      earlier: await this.calculate(basis),
      loaded,
      dataOf: (digest) => this.tables.dataOf(digest, fresh),
      attempt: (next, more) => this.attempt(next, [...fresh, ...more]),
    };
  }

  private programOf(basis: Basis): Program {
    return requirePinnedProgram(this.catalogue, basis);
  }

  /** A basis with its program and tables at hand, ready to compute. */
  async caseOf(basis: Basis, fresh?: readonly Content[]): Promise<Case> {
    const overrides = new Map(Object.entries(basis.overrides));
    return {
      ...basis,
      program: this.programOf(basis),
      overrides,
      tables: await this.tablesOf(basis, fresh),
    };
  }

  /** Data that does not compute is an answer here, and not a failure. */
  private attempt(
    basis: Basis,
    fresh?: readonly Content[],
  ): Promise<Calculation | CalculationError> {
    return this.calculate(basis, fresh).catch((error: unknown) => {
      if (error instanceof CalculationError) return error;
      throw error;
    });
  }
}
