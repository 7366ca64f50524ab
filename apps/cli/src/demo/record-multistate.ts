import type { Client } from '#client';
import type { CellValue } from '#figures';
import { NO_STATE } from '#programs';
import { readReviewFolder, type ReviewFolder } from '#review-folder';
import type { NamedFile } from '#tables';
import { importFolder, type Imported } from '../import-folder.js';
import { loadForm, type Provenance } from '../load-form.js';
import { note } from '../output.js';
import { packageFile } from '../package-files.js';
import { csvFile, dataOf, SHARED_TABLES, splitMultistate, withFiles } from './multistate-split.js';

/** The example whose multistate rows are held in a review of their own. */
export const LINKED_EXAMPLE = 'mt-gl-2020';

const MULTISTATE = {
  program: 'data:general-liability',
  state: NO_STATE,
  reference: 'GL-2020-MULTISTATE',
  title: 'General liability multistate experience',
};

const SECOND_STATE = {
  program: 'general-liability',
  state: 'ZZ',
  reference: 'GL-2020-ZZ',
  title: 'General liability in a made-up state, which disapproved the last local products change',
  effectiveDate: '2020-07-01',
};
/** The made-up state is Montana, but for this filing, of which it implemented nothing. */
const DISAPPROVED = { reference: 'GL-2019-ZZ', day: '2019-07-01', coverage: 'lpco', filed: 0.048 };

type Load = Provenance & { readonly idempotencyKey: string };

/**
 * Imports the example with only its state's rows, and links the rest from a review that holds them.
 * An earlier release may have begun to import it whole, and then that goes on.
 */
export async function importLinked(
  actuary: Client,
  folder: ReviewFolder,
  load: Load,
): Promise<Imported> {
  const isBegun = (await idOf(actuary, folder.details.reference)) !== undefined;
  const isLinked = (await idOf(actuary, MULTISTATE.reference)) !== undefined;
  if (isBegun && !isLinked) return importFolder(actuary, folder, load);

  const { multistate, state } = splitMultistate(folder);
  const source = await holdMultistate(actuary, multistate, load);
  return importWithLinks(actuary, { ...folder, files: state }, source, load);
}

/** A draft for a made-up state, on the same multistate review. A demo that has none gets no draft. */
export async function recordSecondState(actuary: Client): Promise<void> {
  const source = await idOf(actuary, MULTISTATE.reference);
  if (source === undefined) return;
  note('Recording a second state');
  const folder = readReviewFolder(packageFile(`examples/${LINKED_EXAMPLE}`));
  const files = withFiles(splitMultistate(folder).state, afterDisapproval(folder));
  const madeUp = { ...folder, details: SECOND_STATE, files, overrides: [] };
  await importWithLinks(actuary, madeUp, source, {
    source: "Made up, from Montana's rows",
    reason: 'First load of the review',
    idempotencyKey: 'demo/second-state',
  });
}

function afterDisapproval(folder: ReviewFolder): NamedFile[] {
  const { reference, day, coverage, filed } = DISAPPROVED;
  const revision: CellValue[] = [reference, day, coverage, filed, filed, 0];
  const offLevel: CellValue[] = [`relativity/${coverage}/off-level`, filed];
  const assumptions = dataOf(folder, 'assumptions');
  return [
    csvFile('prior-revisions', { ...dataOf(folder, 'prior-revisions'), rows: [revision] }),
    csvFile('assumptions', { ...assumptions, rows: [...assumptions.rows, offLevel] }),
  ];
}

async function idOf(client: Client, reference: string): Promise<string | undefined> {
  const { items } = await client.list('/reviews');
  return items.find((review) => review.reference === reference)?.id;
}

async function holdMultistate(
  actuary: Client,
  files: readonly NamedFile[],
  provenance: Provenance,
): Promise<string> {
  const { id } = await actuary.post('/reviews', {
    body: MULTISTATE,
    idempotencyKey: 'demo/multistate/open',
  });
  await actuary.post('/reviews/{review}/loads', {
    path: { review: id },
    body: loadForm(files, provenance),
    idempotencyKey: 'demo/multistate/load',
  });
  return id;
}

function importWithLinks(
  actuary: Client,
  folder: ReviewFolder,
  source: string,
  load: Load,
): Promise<Imported> {
  const link = async (review: string): Promise<void> => {
    for (const { table } of SHARED_TABLES) {
      await actuary.post('/reviews/{review}/links', {
        path: { review },
        body: {
          table,
          review: source,
          reason: 'The multistate experience that every state shares',
        },
        idempotencyKey: `${load.idempotencyKey}/links/${table}`,
      });
    }
  };
  return importFolder(actuary, folder, load, link);
}
