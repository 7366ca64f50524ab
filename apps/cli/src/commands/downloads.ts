import { existsSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import type { Download } from '#programs';
import type { DetailFlags } from '#review-folder';
import type { ReadOptions } from '#tables';
import { connectToReview } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { noteWarnings } from '../describe.js';
import { withDetails } from '../detail-options.js';
import { asOfOption, refuseAsOfOnDisk, type SaveOptions } from '../options.js';
import { note, printTable } from '../output.js';
import { catalogueOf, programsOption, type ProgramsOptions } from '../programs-option.js';
import { save } from '../show.js';

type DownloadFlags = SaveOptions & ReadOptions & DetailFlags & ProgramsOptions;

export function addDownloadCommand(program: Command): void {
  withDeclarations(withDetails(program.command('download <review-or-folder> [name]')))
    .description("list a review's downloads, or write one as CSV; of a folder, offline")
    .addOption(asOfOption())
    .option('--output <file>', 'default: standard output')
    .addOption(programsOption())
    .action((review: string, name: string | undefined, flags: DownloadFlags) =>
      existsSync(review) ? fromFolder(review, name, flags) : fromReview(review, name, flags),
    );
}

async function fromReview(
  review: string,
  download: string | undefined,
  { asOf, output }: DownloadFlags,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const query = { asOf };
  if (download === undefined) {
    const { items } = await client.list('/reviews/{review}/downloads', { path, query });
    return printDownloads(items);
  }
  const request = { path: { ...path, download }, query };
  await save(await client.download('/reviews/{review}/downloads/{download}', request), output);
}

async function fromFolder(
  path: string,
  name: string | undefined,
  flags: DownloadFlags,
): Promise<void> {
  refuseAsOfOnDisk(path, flags);
  const { requireDownload } = await import('#indication');
  const { calculateFolder, readReviewFolder } = await import('#review-folder');
  const { tableAsCsv } = await import('#tables');
  const folder = readReviewFolder(path, flags, await catalogueOf(flags));
  if (name === undefined) return printDownloads(folder.program.downloads ?? []);

  const download = requireDownload(folder.program, name);
  const calculation = calculateFolder(folder);
  noteWarnings([...folder.warnings, ...calculation.findings]);
  const bytes = tableAsCsv(download.table(calculation));
  if (flags.output) writeFileSync(flags.output, bytes);
  else process.stdout.write(bytes);
}

function printDownloads(downloads: readonly Pick<Download, 'name' | 'description'>[]): void {
  const rows = downloads.map(({ name, description }) => [name, description]);
  if (rows.length > 0) printTable(null, rows);
  else note('The review has no downloads.');
}
