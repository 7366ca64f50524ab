import type { LeftOut } from '#figures';
import type { Catalogue, ModuleIdentity, Program } from '#programs';
import type { Calculator } from '../calculator.js';
import type { VersionChanges } from '../change-shapes.js';
import type { ReviewFact } from '../events.js';
import type { Doubt } from '../findings/finding-shapes.js';
import type { ReviewFile, TableDeclarations } from '../declarations.js';
import { compositionOf } from '../links/table-parts.js';
import type { Provenance } from '../load-shapes.js';
import { outputsTable, type Outputs } from '../outputs.js';
import { requireNotReceived } from '../received.js';
import { Refusal } from '../refusal.js';
import type { Warning } from '../shapes.js';
import type { Review } from '../review.js';
import { basisOf, digestsByName } from '../state.js';
import { only, requireOpen, type ReviewDecision } from './decision.js';
import { indicateAfter } from './indicate.js';
import { latestMethod, requireProgram } from './program-rules.js';
import { storeTables, type IncomingTable, type StoredTables } from './store-tables.js';

/** Refuses declarations for a table that the program does not have. */
export function requireTablesOf(program: Program, reading: TableDeclarations = {}): void {
  const names = program.tables.map(({ name }) => name);
  const unknown = Object.keys(reading).find((table) => !names.includes(table));
  if (unknown === undefined) return;
  throw new Refusal(
    'invalid',
    `reading: ${JSON.stringify(unknown)} is not one of ${names.join(', ')}`,
  );
}

/**
 * Opens a review, pinned to the method version, and the module, of this day. Refuses an unknown
 * program, and declarations for a table that it does not have. A headline or rates among the
 * details are loaded at once, as the table `outputs`.
 */
export function openReview(file: ReviewFile, catalogue: Catalogue): ReviewDecision {
  const { headline, rates, ...details } = file;
  const program = requireProgram(catalogue, details.program);
  requireTablesOf(program, details.reading);
  const payload = { ...details, ...latestMethod(catalogue, details.program) };
  const opening = { type: 'ReviewOpened', payload } as const;
  const outputs = outputsFor(program, { headline, rates });
  if (!outputs) return only(opening);

  const { tables, contents } = storeTables([outputs]);
  const load = { ...OF_OPENING, tables, warnings: [] };
  return { facts: [opening, { type: 'TablesLoaded', payload: load }], contents };
}

const OF_OPENING: Provenance = {
  source: "The review's details",
  reason: 'Says which cells are the results',
  informationDate: null,
  limitations: null,
};

/** The table that names these outputs, if any are named. Refuses a program that has its own. */
export function outputsFor(program: Program, outputs: Outputs): IncomingTable | undefined {
  const table = outputsTable(outputs);
  if (!table || program.fromModel) return table;
  throw new Refusal(
    'invalid',
    `headline, rates: these are for a workbook. The program ${program.name} has its own.`,
  );
}

/** Where a review is to move, and why. */
export interface Upgrade {
  readonly to: number;
  /** For a company's own program: the current edition of its module. */
  readonly module?: ModuleIdentity | undefined;
  readonly reason: string;
}

/**
 * Moves an open review to a later method version, or to another edition of its module, and computes
 * it again. Refuses a move that changes neither, or that goes back a version.
 */
export function upgradeMethod(
  review: Review,
  { to, module, reason }: Upgrade,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOpen(review);
  const from = review.methodVersion;
  const isSameModule = module?.digest === review.module?.digest;
  if (to <= from && isSameModule) {
    throw new Refusal('conflict', `The review already uses the latest method, version ${from}.`);
  }
  if (to < from) {
    throw new Refusal(
      'conflict',
      `The review uses method version ${from}, but the module that is loaded ends at ${to}.`,
    );
  }
  const basis = { ...basisOf(review), methodVersion: to, module };
  const payload = { from, to, reason, ...(module && { module }) };
  return indicateAfter(review, { basis, fact: { type: 'MethodUpgraded', payload } }, calculator);
}

/** Stored tables, with what their reader doubted and left out. */
export interface TablesToLoad extends StoredTables {
  readonly warnings: readonly Warning[];
  readonly leftOut?: readonly LeftOut[];
  readonly changes?: VersionChanges;
}

/**
 * Replaces the loaded part of each table of the same name, whole, and computes the review if it is
 * complete. Links stay.
 *
 * Refuses a frozen review, a load of nothing, a key that a link has, and tables with which a
 * complete review would no longer compute.
 */
export function loadTables(
  review: Review,
  provenance: Provenance,
  { tables, contents, warnings, leftOut, changes }: TablesToLoad,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOpen(review);
  if (review.tables.size > 0) requireNotReceived(review);
  if (tables.length === 0) {
    throw new Refusal('malformed', 'A load needs at least one file, named after its table.');
  }
  const composed = tables.flatMap((loaded) => {
    const links = review.tables.get(loaded.name)?.links ?? [];
    const content = compositionOf({ loaded, links });
    return content ? { name: loaded.name, digest: content.digest, content } : [];
  });
  const before = basisOf(review);
  const basis = {
    ...before,
    tables: { ...before.tables, ...digestsByName([...tables, ...composed]) },
  };
  const payload = {
    ...provenance,
    tables,
    warnings,
    leftOut,
    ...(changes && { changes }),
    ...(composed.length > 0 && { compositions: digestsByName(composed) }),
  };
  const fact = { type: 'TablesLoaded', payload } as const;
  const fresh = [...contents, ...composed.map(({ content }) => content)];
  return indicateAfter(review, { basis, fact, contents: fresh }, calculator);
}

/** Adds doubts to a load. Any other fact is returned as it is. */
export function withDoubts(fact: ReviewFact, doubts: readonly Doubt[]): ReviewFact {
  if (fact.type !== 'TablesLoaded') return fact;
  const warnings = [...fact.payload.warnings, ...doubts];
  return { ...fact, payload: { ...fact.payload, warnings } };
}
