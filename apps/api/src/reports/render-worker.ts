import type { FilledSheet } from '#figures';
import { agrees, readFigures, recordFigures, ReviewCalculator } from '#indication';
import {
  renderAudit,
  renderReport,
  renderSubmission,
  subjectOf,
  type Audit,
  type Particulars,
  type RateInForce,
  type ReportForm,
} from '#reports';
import { requirePinnedProgram, type Basis } from '#review';
import { readContent, serveJobs } from '../platform/threads/serve-jobs.js';
import { workerCatalogue } from '../platform/threads/worker-catalogue.js';

export type RenderJob =
  | { readonly audit: Audit }
  | {
      readonly particulars: Particulars;
      /** `submission` gives the documents of a submission's zip. */
      readonly form: ReportForm | 'submission';
      /** For a submission: the rates that its manual pages mark their changes against. */
      readonly inForce?: readonly RateInForce[];
      readonly basis: Basis;
      readonly figuresDigest: string;
    };

const catalogue = await workerCatalogue();
const calculator = new ReviewCalculator(readContent, catalogue);

/** Formulas need the expressions, but a report must show the record. */
async function requireRecorded(
  sheet: FilledSheet,
  figuresDigest: string,
  tolerance: number | undefined,
): Promise<void> {
  if (recordFigures(sheet.figures.values()).digest === figuresDigest) return;
  // The record also holds labels, which a later release may have reworded.
  const recorded = await readFigures(readContent, figuresDigest);
  for (const { figure, shown } of recorded.values()) {
    if (!agrees(shown, sheet.find(figure)?.shown, tolerance)) {
      throw new Error(`${figure} no longer computes to its recorded ${shown}`);
    }
  }
}

async function readFile(digest: string): Promise<Uint8Array | undefined> {
  const [bytes] = await readContent([digest]);
  return bytes;
}

serveJobs(async (job: RenderJob) => {
  if ('audit' in job) return renderAudit(job.audit);
  const calculation = await calculator.calculate(job.basis);
  const program = requirePinnedProgram(catalogue, job.basis);
  await requireRecorded(calculation.sheet, job.figuresDigest, program.tolerance);
  const subject = subjectOf(job.particulars, program, calculation);
  if (job.form === 'submission') return renderSubmission(subject, readFile, job.inForce);
  return renderReport(subject, job.form, readFile);
});
