import { exhibitsOf, type Calculation, type Program } from '#programs';
import type { IncomingFile } from '#review';
import { allowsMacros, writeWorkbook, XLSX_TYPE } from '#xlsx';
import { auditReport, type Audit } from './audit-report.js';
import type { Document } from './document.js';
import { renderHtml } from './html.js';
import { ownWorkbook, ownWorkbookIn } from './own-workbook/own-workbook.js';
import { manualDocument, type ManualOptions } from './report/manual-pages.js';
import { reportPart, reviewReport, type ReportPart } from './report/review-report.js';
import type { Particulars, Subject } from './report/subject.js';
import { reviewSheets } from './workbook/review-workbook.js';

export type { Audit, AuditedDecision, AuditedFinding, AuditEntry } from './audit-report.js';
export { submissionZip } from './submission-zip.js';
export type { ReportedStep } from './report/subject.js';
export { HTML_POLICY } from './html.js';
export type { Particulars, ReportedChanges, ReportedFinding } from './report/subject.js';
export type { RateInForce } from './report/manual-entries.js';
export { reviewSheets, type ManualOptions };
export { partsOf, type ReportPart } from './report/review-report.js';

/** The media type of each format. */
export const REPORT_TYPES = {
  html: 'text/html; charset=utf-8',
  pdf: 'application/pdf',
  xlsx: XLSX_TYPE,
};

export interface ReportForm {
  readonly format: keyof typeof REPORT_TYPES;
  /** Without supporting exhibits. A workbook needs them all. */
  readonly short: boolean;
  /** Only this part, as a document of its own. It does not apply to a workbook. */
  readonly part?: ReportPart | undefined;
}

/** Gives the bytes of one of the review's original files. */
export type FileReader = (digest: string) => Promise<Uint8Array | undefined>;

/** What a report is written from. `calculation` must be one of this `program`. */
export function subjectOf(
  particulars: Particulars,
  program: Program,
  calculation: Calculation,
): Subject {
  return {
    ...particulars,
    program,
    calculation,
    exhibits: exhibitsOf(program, calculation),
  };
}

/**
 * A review's report as a file. The same subject and form always give the same bytes. In xlsx, a
 * review of an actuary's own workbook is that workbook, which `readFile` gives by its digest.
 */
export async function renderReport(
  subject: Subject,
  { format, short, part }: ReportForm,
  readFile?: FileReader,
): Promise<Uint8Array> {
  if (format === 'xlsx') return workbookOf(subject, readFile);
  const report = part ? reportPart(subject, part, short) : reviewReport(subject, short);
  return format === 'html' ? renderHtml(report) : pdfOf(report);
}

/**
 * The manual pages alone, as a PDF: `{ markChanges: true }` for a submission. Nothing if the review
 * publishes no rates. The same subject and options always give the same bytes.
 */
async function renderManualPages(
  subject: Subject,
  options: ManualOptions = {},
): Promise<Uint8Array | undefined> {
  const manual = manualDocument(subject, options);
  return manual && pdfOf(manual);
}

/** The documents of a submission. A review that publishes no rates has no manual pages. */
export async function renderSubmission(
  subject: Subject,
  readFile: FileReader,
  inForce?: ManualOptions['inForce'],
): Promise<IncomingFile[]> {
  const documents: IncomingFile[] = [];
  for (const part of ['memorandum', 'exhibits'] as const) {
    const bytes = await renderReport(subject, { format: 'pdf', short: false, part });
    documents.push({ name: `${part}.pdf`, bytes });
  }
  const manual = await renderManualPages(subject, { markChanges: true, inForce });
  if (manual) documents.push({ name: 'manual-pages.pdf', bytes: manual });

  const workbook = await workbookOf(subject, readFile);
  const name = allowsMacros(workbook) ? 'workbook.xlsm' : 'workbook.xlsx';
  return [...documents, { name, bytes: workbook }];
}

/** The audit report as a PDF. The same audit always gives the same bytes. */
export function renderAudit(audit: Audit): Promise<Uint8Array> {
  return pdfOf(auditReport(audit));
}

async function workbookOf(subject: Subject, readFile: FileReader | undefined): Promise<Uint8Array> {
  const own = ownWorkbookIn(subject);
  if (!own) return writeWorkbook(reviewSheets(subject).sheets);
  const original = await readFile?.(own.digest);
  if (!original) throw new RangeError(`The report needs the file ${own.file}`);
  return ownWorkbook(subject, original);
}

/** The PDF library is slow to load. */
async function pdfOf(document: Document): Promise<Uint8Array> {
  const { renderPdf } = await import('./pdf/render-pdf.js');
  return renderPdf(document);
}
