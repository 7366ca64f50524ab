import { existsSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { FilledSheet, Finding } from '#figures';
import { sha256 } from '#proofs';
import type { Particulars, ReportForm } from '#reports';
import {
  calculateFolder,
  readReviewFolder,
  type DetailFlags,
  type ReviewFolder,
} from '#review-folder';
import type { ReadOptions } from '#tables';
import { connect, connectToReview } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { withDetails } from '../detail-options.js';
import { optionalReviewId } from '../names.js';
import { asOfOption, refuseAsOfOnDisk, type SaveOptions } from '../options.js';
import { catalogueOf, programsOption, type ProgramsOptions } from '../programs-option.js';
import { save } from '../show.js';
import { withEventFilters } from './audit.js';

const REPORT_FORMATS = ['html', 'pdf', 'xlsx'] as const;
const AUDIT_FORMATS = ['csv', 'pdf'] as const;

interface Saving<FileFormat> extends SaveOptions {
  readonly format?: FileFormat;
}

interface ReportFlags
  extends Saving<ReportForm['format']>, ReadOptions, DetailFlags, ProgramsOptions {
  readonly short?: boolean;
}

interface AuditFlags extends Saving<'csv' | 'pdf'> {
  readonly review?: string;
}

function saving(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(asOfOption())
    .addOption(
      new Option(
        '--format <format>',
        `default: by the name of the output, or ${formats[0]}`,
      ).choices(formats),
    )
    .option('--output <file>', 'default: standard output');
}

/** The format asked for, or else that of the output's name, or else the first. */
function formatOf<FileFormat extends string>(
  { format, output = '' }: Saving<FileFormat>,
  formats: readonly [FileFormat, ...FileFormat[]],
): FileFormat {
  const extension = extname(output).toLowerCase().replace('.xlsm', '.xlsx');
  const byName = formats.find((each) => `.${each}` === extension);
  return format ?? byName ?? formats[0];
}

export function addReportCommands(program: Command): void {
  withDeclarations(
    saving(withDetails(program.command('report <review-or-folder>')), REPORT_FORMATS),
  )
    .description('write the report or the workbook; of a folder, offline and marked as unrecorded')
    .option('--short', 'without supporting exhibits')
    .addOption(programsOption())
    .action((name: string, flags: ReportFlags) =>
      existsSync(name) ? reportOnFolder(name, flags) : reportOnReview(name, flags),
    );

  withEventFilters(saving(program.command('audit-report'), AUDIT_FORMATS))
    .description('write all changes in a period, with before and after')
    .action(saveAuditReport);
}

async function reportOnReview(review: string, flags: ReportFlags): Promise<void> {
  const { client, path } = await connectToReview(review);
  const report = await client.download('/reviews/{review}/report', {
    path,
    query: {
      asOf: flags.asOf,
      format: formatOf(flags, REPORT_FORMATS),
      form: flags.short ? 'short' : 'full',
    },
  });
  await save(report, flags.output);
}

async function reportOnFolder(path: string, flags: ReportFlags): Promise<void> {
  const { output, short = false } = flags;
  refuseAsOfOnDisk(path, flags);
  const folder = readReviewFolder(path, flags, await catalogueOf(flags));
  const calculation = calculateFolder(folder);
  const findings = [...folder.warnings, ...calculation.findings];

  const { renderReport, subjectOf } = await import('#reports');
  const subject = subjectOf(
    unrecorded(folder, calculation.sheet, findings),
    folder.program,
    calculation,
  );
  const form = { format: formatOf(flags, REPORT_FORMATS), short };
  const files = folder.tables.map(({ file }) => file.bytes);
  const bytes = await renderReport(subject, form, (digest) =>
    Promise.resolve(files.find((file) => sha256(file) === digest)),
  );
  if (output) writeFileSync(output, bytes);
  else process.stdout.write(bytes);
}

async function saveAuditReport(flags: AuditFlags): Promise<void> {
  const { output, ...filters } = flags;
  const client = connect();
  const review = await optionalReviewId(client, filters.review);
  const query = { ...filters, review, format: formatOf(flags, AUDIT_FORMATS) };
  await save(await client.download('/audit-report', { query }), output);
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
