import { programNamed } from '#programs';
import type { Content } from '#proofs';
import { renderAudit, renderReport, subjectOf, type Audit, type Particulars, type ReportForm } from '#reports';
import { readFigures, ReviewCalculator, type Basis } from '#review';
import { serveJobs } from '../threads/serve-jobs.js';

export type RenderJob =
  | { readonly audit: Audit }
  | {
      readonly particulars: Particulars;
      readonly form: ReportForm;
      readonly basis: Basis;
      readonly figuresDigest: string;
      readonly contents: readonly Content[];
    };

async function render(job: RenderJob): Promise<Uint8Array> {
  if ('audit' in job) return renderAudit(job.audit);
  const contents = new Map(job.contents.map(({ digest, bytes }) => [digest, bytes]));
  const read = (digests: readonly string[]): Promise<Uint8Array[]> =>
    Promise.resolve(digests.flatMap((digest) => contents.get(digest) ?? []));
  const calculation = await new ReviewCalculator(read).calculate(job.basis);
  // Formulas need the expressions, but a report must show the record.
  for (const { figure, shown } of (await readFigures(read, job.figuresDigest)).values()) {
    if (calculation.sheet.find(figure)?.shown !== shown)
      throw new Error(`${figure} no longer computes to its recorded ${shown}`);
  }
  return renderReport(subjectOf(job.particulars, programNamed(job.basis.program), calculation), job.form);
}

serveJobs(render);
