import type { Client } from '#client';
import { readReviewFolder, type ReviewFolder } from '#review-folder';
import { importFolder } from '../import-folder.js';
import { note } from '../output.js';
import { packageFile } from '../package-files.js';
import { fileAndImplement, type ClientOf, type DemoReview } from './demo-review.js';
import { DemoState, type Role } from './demo-state.js';
import { recordCompanies } from './record-companies.js';
import { writeAndSign, type DemoText } from './record-memorandum.js';
import { importLinked, LINKED_EXAMPLE, recordSecondState } from './record-multistate.js';
import { recordWorkbook } from './record-workbook.js';

interface DemoUser {
  readonly role: Role;
  readonly name: string;
  readonly states?: string[];
}

export const DEMO_USERS: readonly DemoUser[] = [
  { role: 'actuary', name: 'Actuary' },
  { role: 'approver', name: 'Approver' },
  { role: 'compliance', name: 'Compliance officer' },
  { role: 'regulator', name: 'Montana regulator', states: ['MT'] },
  { role: 'reader', name: 'Rating system' },
];

interface Example {
  readonly folder: string;
  readonly source: string;
  readonly outcome?: 'implemented' | 'informational';
  readonly text?: DemoText;
}

const EXAMPLES: readonly Example[] = [
  {
    folder: 'mt-bop-2019',
    source: 'Insurance Services Office circular LI-BP-2019-017',
    text: {
      filer: 'Example rating bureau',
      line: 'Businessowners',
      purpose: 'This filing revises the advisory loss costs for property and liability in Montana.',
    },
    outcome: 'implemented',
  },
  {
    folder: 'mt-gl-2020',
    source: 'Insurance Services Office circular LI-GL-2020-013',
    text: {
      filer: 'Example rating bureau',
      line: 'Commercial general liability',
      purpose: 'This filing revises the advisory basic limit loss costs in Montana.',
    },
    outcome: 'implemented',
  },
  {
    folder: 'mt-cpp-2019',
    source: 'Insurance Services Office circular LI-ML-2019-031',
    outcome: 'informational',
  },
  { folder: 'synthetic-bop', source: 'Made-up data' },
  { folder: 'synthetic-indication', source: 'Made-up data' },
  {
    folder: 'synthetic-multiplier',
    source: 'Made-up data',
    outcome: 'implemented',
    text: {
      filer: 'Example insurer',
      line: 'Commercial lines',
      purpose:
        "This filing sets the multipliers that turn advisory loss costs into the insurer's rates.",
    },
  },
];

const LIMITATIONS =
  'An example, not for rating. Inputs that the source omits are inferred; the method lists them.';

/** An example review that has been imported. */
interface Recording extends DemoReview {
  readonly folder: ReviewFolder;
}

/** Records the demo's users and reviews through the ordinary HTTP API. */
export async function recordExamples(url: string, state: DemoState): Promise<void> {
  const as: ClientOf = (role) => state.clientOf(role, url);
  for (const user of DEMO_USERS) {
    await state.once(user.role, async () => {
      state.setToken(user.role, await addUser(as('admin'), user));
    });
  }
  for (const example of EXAMPLES) {
    await state.once(example.folder, () => recordExample(example, as));
  }
  await state.once('workbook', () => recordWorkbook(as('actuary')));
  await state.once('companies', () => recordCompanies(as));
  await state.once('second-state', () => recordSecondState(as('actuary')));
}

/** Gives the user's token. */
async function addUser(admin: Client, { role, name, states }: DemoUser): Promise<string> {
  const added = await admin.post('/users', {
    body: { name, roles: [role], states },
    idempotencyKey: `demo/${role}`,
  });
  if (added.token) return added.token;
  // An earlier run added the user, and stopped before it had saved the token.
  const issued = await admin.post('/users/{user}/tokens', { path: { user: added.id }, body: {} });
  return issued.token ?? '';
}

async function recordExample(example: Example, as: ClientOf): Promise<void> {
  note(`Recording the example ${example.folder}`);
  const idempotencyKey = `demo/${example.folder}`;
  const folder = readReviewFolder(packageFile(`examples/${example.folder}`));
  const importExample = example.folder === LINKED_EXAMPLE ? importLinked : importFolder;
  const { id, proposals } = await importExample(as('actuary'), folder, {
    source: example.source,
    reason: 'First load of the review',
    limitations: LIMITATIONS,
    idempotencyKey,
  });
  const recording: Recording = {
    as,
    folder,
    path: { review: id },
    keyOf: (step) => `${idempotencyKey}/${step}`,
  };

  await setBaseline(recording);
  for (const proposal of proposals) await approve(recording, proposal.id);
  if (example.text) await writeAndSign(recording, example.text);
  if (example.outcome === 'informational') await close(recording);
  if (example.outcome === 'implemented') {
    await fileAndImplement(recording, folder.details.effectiveDate ?? '');
  }
}

/** Puts the present rates in force under the latest prior revision, if the example names one. */
async function setBaseline({ as, folder, path, keyOf }: Recording): Promise<void> {
  const prior = folder.tables.find(({ definition }) => definition.name === 'prior-revisions');
  const [reference, effectiveDate] = prior?.data.rows.at(-1) ?? [];
  if (!reference) return;
  await as('approver').post('/reviews/{review}/baseline', {
    path,
    body: { reference: String(reference), effectiveDate: String(effectiveDate) },
    idempotencyKey: keyOf('baseline'),
  });
}

async function approve({ as, path, keyOf }: Recording, override: string): Promise<void> {
  await as('approver').post('/reviews/{review}/overrides/{override}/approval', {
    path: { ...path, override },
    body: {},
    idempotencyKey: keyOf(`overrides/${override}/approval`),
  });
}

async function close({ as, path, keyOf }: Recording): Promise<void> {
  await as('approver').post('/reviews/{review}/filing/closure', {
    path,
    body: { note: 'For information only.' },
    idempotencyKey: keyOf('filing/closure'),
  });
}
