import { businessowners } from './businessowners/index.js';
import { companyIndication } from './company-indication/index.js';
import { generalLiability } from './general-liability/index.js';
import { lossCostMultiplier } from './loss-cost-multiplier/index.js';
import { packageModification } from './package-modification/index.js';
import type { Program } from './program.js';

export const programs: readonly Program[] = [
  businessowners,
  generalLiability,
  packageModification,
  companyIndication,
  lossCostMultiplier,
];

export function findProgram(name: string): Program | undefined {
  return programs.find((program) => program.name === name);
}

/** For a name that was checked when it was recorded. */
export function programNamed(name: string): Program {
  const program = findProgram(name);
  if (!program) throw new RangeError(`This release has no program ${name}`);
  return program;
}
