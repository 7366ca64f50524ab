import type { Calculation, Program } from '#programs';
import { checksVersionOf, findingsToRecord, type Recomputed } from '#review';
import { shownByKey } from './figure-values.js';
import { advisoryOf, revisedRatesOf } from './rates.js';

/** All that verification compares with the record. */
export function recomputedOf(program: Program, calculation: Calculation): Recomputed {
  return {
    figures: shownByKey(calculation.sheet.figures.values()),
    rates: revisedRatesOf(calculation),
    advisory: program.scopeOf && advisoryOf(program, calculation),
    ...recordedBesideFigures(program, calculation),
    tolerance: program.tolerance,
  };
}

/** What an indication records of a calculation, other than its figures. */
export function recordedBesideFigures(
  program: Program,
  { findings, agreement }: Calculation,
): Pick<Recomputed, 'findings' | 'checksVersion' | 'agreement'> {
  return {
    findings: findingsToRecord(findings),
    checksVersion: checksVersionOf(program),
    agreement,
  };
}
