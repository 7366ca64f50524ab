import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readReviewFolder, type DetailFlags } from '#review-folder';
import { OVERRIDES_TABLE } from '#tables';
import type { LoadFlags } from '../load-flags.js';
import { connect } from '../connect.js';
import { accountOfFolder, noteAccount } from '../describe-load.js';
import { noteWarnings, printReview } from '../describe.js';
import { importFolder } from '../import-folder.js';
import { note } from '../output.js';
import { catalogueOf, type ProgramsOptions } from '../programs-option.js';
import { during } from '../progress.js';
import { show } from '../show.js';

export async function importReview(
  path: string,
  flags: LoadFlags & DetailFlags & ProgramsOptions & { reason: string },
): Promise<void> {
  const client = connect();
  const catalogue = await catalogueOf(flags);
  const folder = await during('Reading the files', () => readReviewFolder(path, flags, catalogue));
  const isBareWorkbook = folder.program.fromModel !== undefined && statSync(path).isFile();
  if (isBareWorkbook && !flags.state) {
    note('No --state was given, so the review is for ZZ, which no regulator sees.');
  }
  const source = flags.source ?? `${isBareWorkbook ? 'File' : 'Folder'} ${basename(resolve(path))}`;
  const { id } = await importFolder(client, folder, { ...flags, source });
  noteAccount(accountOfFolder(folder));
  noteWarnings(folder.warnings.filter(({ table }) => table === OVERRIDES_TABLE.name));
  const review = await client.get('/reviews/{review}', { path: { review: id } });
  show(review, flags.format, printReview);
}
