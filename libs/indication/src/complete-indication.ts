import { showingOf } from '#figures';
import type { Calculation, Program } from '#programs';
import { checksVersionOf, findingsToRecord, warningsToRecord, type Complete } from '#review';
import { recordFigures } from './figure-record.js';
import { figuresAmong } from './figure-values.js';

/** A calculation as its event and content record it, with the formula values of `figures`. */
export function completeIndication(
  program: Program,
  methodVersion: number,
  calculation: Calculation,
  figures: readonly string[],
): Complete {
  const { sheet, headline, warnings, findings, agreement, notes } = calculation;
  const { digest, contents } = recordFigures(sheet.figures.values());
  const asked = figuresAmong(calculation, figures);
  return {
    complete: true,
    indication: {
      methodVersion,
      figuresDigest: digest,
      figureCount: sheet.figures.size,
      headline: headline.map(({ key, label, format, shown }) => ({
        figure: key,
        label,
        ...showingOf(format),
        shown,
      })),
      warnings: warningsToRecord(warnings),
      findings: findingsToRecord(findings),
      checksVersion: checksVersionOf(program),
      ...(agreement && { agreement }),
      ...(notes && { notes: [...notes] }),
    },
    formulaValues: new Map(asked.map(({ key, formulaShown }) => [key, formulaShown])),
    contents,
  };
}
