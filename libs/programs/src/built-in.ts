import { businessowners } from './businessowners/index.js';
import { Catalogue } from './catalogue.js';
import { circular } from './circular/index.js';
import { companyIndication } from './company-indication/index.js';
import { generalLiability } from './general-liability/index.js';
import { lossCostMultiplier } from './loss-cost-multiplier/index.js';
import { packageModification } from './package-modification/index.js';
import type { Program } from './program.js';
import { rateImpact } from './rate-impact/index.js';
import { workbook } from './workbook/index.js';

/** The programs of this release. Code that serves reviews is handed a catalogue instead. */
export const builtInCatalogue = new Catalogue([
  businessowners,
  generalLiability,
  packageModification,
  companyIndication,
  lossCostMultiplier,
  rateImpact,
  workbook,
  circular,
]);

/**
 * A built-in program.
 *
 * @throws RangeError if this release has none of that name.
 */
export function programNamed(name: string): Program {
  const program = builtInCatalogue.find(name);
  if (!program) throw new RangeError(`This release has no program ${name}`);
  return program;
}
