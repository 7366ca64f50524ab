import type { Client, PostAnswer } from '#client';
import { CalculationError, lineageOf, type FilledSheet } from '#figures';
import { longText } from '#review';
import { calculateFolder, type FolderOverride, type ReviewFolder } from '#review-folder';
import { TableError } from '#tables';
import { readAttachments, type AttachFlags } from './attachments.js';
import { loadForm, type Provenance } from './load-form.js';
import { keyOfPart } from './options.js';
import { during } from './progress.js';

export interface Imported {
  readonly id: string;
  readonly proposals: PostAnswer<'/reviews/{review}/overrides'>[];
}

/**
 * Opens the review, loads its tables and proposes its overrides. With a key, a repeat goes on where
 * it stopped.
 *
 * @param beforeLoad Links the rows that the files lack, and may refer to.
 */
export async function importFolder(
  client: Client,
  folder: ReviewFolder,
  options: Provenance & AttachFlags & { readonly idempotencyKey?: string },
  beforeLoad?: (review: string) => Promise<void>,
): Promise<Imported> {
  const overrides = await during('Checking the review', () => checkedOverrides(folder));
  const attachments = readAttachments([...folder.attachments, ...(options.attach ?? [])]);
  const files = [...folder.files, ...attachments];
  const { idempotencyKey: key, source, reason, informationDate, limitations } = options;
  const { id } = await client.post('/reviews', {
    body: folder.details,
    idempotencyKey: keyOfPart(key, 'open'),
  });
  const path = { review: id };
  await beforeLoad?.(id);

  if (files.length > 0) {
    const fields = { source, reason, informationDate, limitations, ...folder.options };
    await during('Loading and calculating', () =>
      client.post('/reviews/{review}/loads', {
        path,
        body: loadForm(files, fields, folder.filesLeftOut),
        idempotencyKey: keyOfPart(key, 'load'),
      }),
    );
  }

  const proposals: Imported['proposals'] = [];
  for (const { figure, value, rationale, row } of overrides) {
    const doing = `Proposing override ${proposals.length + 1} of ${overrides.length}`;
    const proposal = await during(doing, () =>
      client.post('/reviews/{review}/overrides', {
        path,
        body: { figure, value, rationale },
        idempotencyKey: keyOfPart(key, `override/${row}`),
      }),
    );
    proposals.push(proposal);
  }
  return { id, proposals };
}

/**
 * Finds what the service would refuse midway, so that a bad folder records nothing. The overrides
 * come back in the order of the calculation: approved in that order, none moves the formula under
 * an earlier one.
 */
function checkedOverrides(folder: ReviewFolder): FolderOverride[] {
  const problems = folder.overrides.flatMap(faultsOfRationale);
  if (problems.length > 0) throw new TableError(problems);
  try {
    calculateFolder({ ...folder, overrides: [] });
    const rankOf = ranking(calculateFolder(folder).sheet);
    const ranked = folder.overrides.map((override) => ({
      override,
      rank: rankOf(override.figure),
    }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ override }) => override);
  } catch (error) {
    // A folder that only lacks tables is a good start, unless it has overrides, which need figures.
    const onlyLacksTables = error instanceof CalculationError && 'lacks' in error;
    if (onlyLacksTables && folder.overrides.length === 0) return [];
    throw error;
  }
}

/** Gives each figure a higher number than those that it stands on. */
function ranking(sheet: FilledSheet): (figure: string) => number {
  if (sheet.model) {
    // A workbook's cells are not listed in the order of their calculation.
    return (figure) =>
      lineageOf([sheet.get(sheet.keyOf(figure))], { pastOverrides: true }).figures.size;
  }
  const order = [...sheet.figures.keys()];
  return (figure) => order.indexOf(figure);
}

function faultsOfRationale({ rationale, file, row }: FolderOverride): TableError['problems'] {
  const issues = longText.safeParse(rationale).error?.issues ?? [];
  return issues.map(({ message }) => ({ file, row, column: 'rationale', message }));
}
