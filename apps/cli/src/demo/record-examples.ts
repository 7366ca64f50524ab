import type { Role, TokenReceipt } from '#api';
import { Client } from '../client.js';
import { importFolder } from '../import-folder.js';
import { note } from '../output.js';
import { packageFile } from '../package-files.js';
import { readReviewFolder } from '../review-folder.js';
import type { DemoState } from './demo-state.js';

export const DEMO_USERS: readonly { role: Role; name: string; states?: string[] }[] = [
  { role: 'actuary', name: 'Actuary' },
  { role: 'approver', name: 'Approver' },
  { role: 'compliance', name: 'Compliance officer' },
  { role: 'regulator', name: 'Montana regulator', states: ['MT'] },
  { role: 'reader', name: 'Rating system' },
];

const EXAMPLES = [
  { folder: 'mt-bop-2019', source: 'Insurance Services Office circular LI-BP-2019-017' },
  { folder: 'mt-gl-2020', source: 'Insurance Services Office circular LI-GL-2020-013' },
  { folder: 'mt-cpp-2019', source: 'Insurance Services Office circular LI-ML-2019-031' },
  { folder: 'synthetic-bop', source: 'Made-up data' },
];

const LIMITATIONS = 'An example, not for rating. Inputs that the source omits are inferred; the method lists them.';

/** Records the demo's users and reviews through the ordinary HTTP API. */
export async function recordExamples(url: string, state: DemoState): Promise<void> {
  const as = (role: Role): Client => new Client(url, state.token(role));

  for (const { role, name, states } of DEMO_USERS) {
    await state.once(role, async () => {
      const user = await as('admin').post<TokenReceipt>('/users', { name, roles: [role], states }, `demo/${role}`);
      const { token } = user.token ? user : await as('admin').post<TokenReceipt>(`/users/${user.id}/tokens`, {});
      state.setToken(role, token ?? '');
    });
  }

  for (const { folder, source } of EXAMPLES) {
    await state.once(folder, async () => {
      note(`Recording the example ${folder}`);
      const idempotencyKey = `demo/${folder}`;
      const load = { source, reason: 'First load of the review', limitations: LIMITATIONS, idempotencyKey };
      const { id, proposals } = await importFolder(
        as('actuary'),
        readReviewFolder(packageFile(`examples/${folder}`)),
        load,
      );
      for (const proposal of proposals) {
        await as('approver').post(`/reviews/${id}/overrides/${proposal.id}/approval`, {}, `demo/${proposal.id}`);
      }
    });
  }
}
