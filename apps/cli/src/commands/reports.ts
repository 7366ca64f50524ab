import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { connect, connectToReview } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { withDetails } from '../detail-options.js';
import { optionalReviewId } from '../names.js';
import { asOfOption, type SaveOptions } from '../options.js';
import { programsOption } from '../programs-option.js';
import { during } from '../progress.js';
import type { ReportFlags } from '../report-flags.js';
import { save } from '../show.js';
import { withEventFilters } from './audit.js';

const REPORT_FORMATS = ['html', 'pdf', 'xlsx'] as const;
const AUDIT_FORMATS = ['csv', 'pdf'] as const;

interface Saving<FileFormat> extends SaveOptions {
  readonly format?: FileFormat;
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
      existsSync(name) ? reportOffline(name, flags) : reportOnReview(name, flags),
    );

  withEventFilters(saving(program.command('audit-report'), AUDIT_FORMATS))
    .description('write all changes in a period, with before and after')
    .action(saveAuditReport);
}

async function reportOnReview(review: string, flags: ReportFlags): Promise<void> {
  const { client, path } = await connectToReview(review);
  const report = await during('Writing the report', () =>
    client.download('/reviews/{review}/report', {
      path,
      query: {
        asOf: flags.asOf,
        format: formatOf(flags, REPORT_FORMATS),
        form: flags.short ? 'short' : 'full',
      },
    }),
  );
  await save(report, flags.output);
}

async function reportOffline(path: string, flags: ReportFlags): Promise<void> {
  const { reportOnFolder } = await import('../computing/folder-report.js');
  await reportOnFolder(path, { ...flags, format: formatOf(flags, REPORT_FORMATS) });
}

async function saveAuditReport(flags: AuditFlags): Promise<void> {
  const { output, ...filters } = flags;
  const client = connect();
  const review = await optionalReviewId(client, filters.review);
  const query = { ...filters, review, format: formatOf(flags, AUDIT_FORMATS) };
  await save(
    await during('Writing the report', () => client.download('/audit-report', { query })),
    output,
  );
}
