import { writeFileSync } from 'node:fs';
import type { FilledSheet, Finding } from '#figures';
import { sha256 } from '#proofs';
import { renderReport, subjectOf, type Particulars, type ReportForm } from '#reports';
import { calculateFolder, readReviewFolder, type ReviewFolder } from '#review-folder';
import type { ReportFlags } from '../report-flags.js';
import { refuseAsOfOnDisk } from '../options.js';
import { catalogueOf } from '../programs-option.js';
import { during } from '../progress.js';

export async function reportOnFolder(
  path: string,
  flags: ReportFlags & Pick<ReportForm, 'format'>,
): Promise<void> {
  const { output, short = false } = flags;
  refuseAsOfOnDisk(path, flags);
  const catalogue = await catalogueOf(flags);
  const folder = await during('Reading the files', () => readReviewFolder(path, flags, catalogue));
  const calculation = await during('Calculating', () => calculateFolder(folder));
  const findings = [...folder.warnings, ...calculation.findings];

  const subject = subjectOf(
    unrecorded(folder, calculation.sheet, findings),
    folder.program,
    calculation,
  );
  const form = { format: flags.format, short };
  const files = folder.tables.map(({ file }) => file.bytes);
  const bytes = await during('Writing the report', () =>
    renderReport(subject, form, (digest) =>
      Promise.resolve(files.find((file) => sha256(file) === digest)),
    ),
  );
  if (output) writeFileSync(output, bytes);
  else process.stdout.write(bytes);
}

/** What a report says of a review that is only on disk. */
function unrecorded(
  folder: ReviewFolder,
  sheet: FilledSheet,
  findings: readonly Finding[],
): Particulars {
  const { details, program, overrides, overridesTable, leftOut } = folder;
  const tables = overridesTable ? [...folder.tables, overridesTable] : folder.tables;
  const provenance =
    'Files on disk. No source, information date or limitations have been recorded.';
  return {
    details,
    methodVersion: program.methods.length,
    module: folder.module,
    record: null,
    data: tables.map(({ definition, file, data, reading }) => ({
      table: definition.name,
      file: file.name,
      digest: sha256(file.bytes),
      rows: data.rows.length,
      provenance,
      reading,
    })),
    leftOut,
    selections: overrides.map(({ figure, rationale }) => ({
      figure: sheet.keyOf(figure),
      rationale,
      proposer: 'Unrecorded',
      approver: 'Nobody',
    })),
    sincePrevious: null,
    findings: findings.map((finding) => ({ ...finding, acknowledgment: null })),
    checked: true,
    warnings: [],
  };
}
