import { Injectable } from '@nestjs/common';
import { Inputs, Table } from '#figures';
import { Recent } from '#indication';
import { Catalogue, namesOf, type Names, type Program } from '#programs';
import { allOverrides, basisOf, type Review } from '#review';
import { hasDifferences, withCellNames } from './cell-names.js';
import { keysIn, withFigureNames, type NamedFigure } from './figure-names.js';
import { Records } from './records.js';

const REVIEWS_KEPT = 32;
/** Descriptions are in short tables, and an answer should not wait for a long one to be read. */
const MOST_ROWS_READ = 10_000;
const MOST_FIGURES_READ = 100_000;

interface Labelled extends Omit<NamedFigure, 'name'> {
  readonly figure: string;
  readonly label: string;
}

/** What people call the things of a review. It reads the record, and computes nothing. */
@Injectable()
export class Naming {
  private readonly kept = new Recent<Names>(REVIEWS_KEPT);

  constructor(
    private readonly records: Records,
    private readonly catalogue: Catalogue,
  ) {}

  /** Nothing if the review's program is not loaded. */
  async of(review: Review): Promise<Names | undefined> {
    const basis = basisOf(review);
    const program = this.catalogue.findPinned(basis);
    if (!program) return undefined;
    const identity = JSON.stringify([basis.program, basis.module, basis.state, basis.tables]);
    return this.kept.get(identity, async () => {
      const tables = await this.shortTables(program, review);
      return namesOf(program, new Inputs(basis.state, program.tables, tables));
    });
  }

  /** A copy of an answer about a review, with names beside its keys. */
  async answer<Answer>(review: Review, answer: Answer): Promise<Answer> {
    const named = withFigureNames(answer, await this.figures(review, keysIn(answer)));
    const program = this.catalogue.findPinned(basisOf(review));
    // A workbook's differences are already of its own cells.
    if (!program || program.fromModel || !hasDifferences(answer)) return named as Answer;
    const names = await this.of(review);
    return (names ? withCellNames(named, names, program.tables) : named) as Answer;
  }

  /** Nothing if the program is not loaded. */
  titleOf(program: string): string | undefined {
    return this.catalogue.find(program)?.title;
  }

  /** By key. A key of no figure, past override or headline is left out. */
  async figures(review: Review, keys: ReadonlySet<string>): Promise<Map<string, NamedFigure>> {
    const named = new Map<string, NamedFigure>();
    if (keys.size === 0) return named;
    const names = await this.of(review);
    const atHand = labelledByEvents(review);
    const mustRead = [...keys].some((key) => !atHand.has(key));
    const canRead = (review.indication?.figureCount ?? 0) <= MOST_FIGURES_READ;
    const recorded = mustRead && canRead ? await this.records.figures(review) : undefined;
    for (const key of keys) {
      const found = atHand.get(key) ?? recorded?.get(key);
      if (!found) continue;
      const { label, unit, places, numberFormat } = found;
      const name = names?.ofFigure({ key, label }) ?? label;
      named.set(key, { name, unit, places, numberFormat });
    }
    return named;
  }

  private async shortTables(program: Program, review: Review): Promise<Table[]> {
    // A workbook names its own cells.
    if (program.fromModel) return [];
    const tables: Table[] = [];
    for (const definition of program.tables) {
      const held = review.tables.get(definition.name);
      if (!held || definition.confidential || held.rows > MOST_ROWS_READ) continue;
      tables.push(new Table(definition, await this.records.table(held)));
    }
    return tables;
  }
}

function labelledByEvents({ overrides, indication }: Review): Map<string, Labelled> {
  const proposals = allOverrides(overrides).map(({ proposal }) => proposal);
  const labelled = [...(indication?.headline ?? []), ...proposals];
  return new Map(labelled.map((each) => [each.figure, each]));
}
