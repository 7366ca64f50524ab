import type { Client } from '#client';
import { readReviewFolder, readSourceFile } from '#review-folder';
import { importFolder } from '../import-folder.js';
import { loadForm } from '../load-form.js';
import { note } from '../output.js';
import { packageFile } from '../package-files.js';

const DETAILS = {
  program: 'workbook',
  state: 'MT',
  reference: 'CA-WORKBOOK',
  title: "Commercial auto liability, from an actuary's own workbook",
};
const SOURCE = 'Made-up data';

/** Both versions of the example workbook. The second leaves an override for the approver. */
export async function recordWorkbook(actuary: Client): Promise<void> {
  note('Recording the example workbook');
  const first = readReviewFolder(packageFile('examples/indication-v1.xlsx'), DETAILS);
  const { id } = await importFolder(actuary, first, {
    source: SOURCE,
    reason: 'First load of the review',
    idempotencyKey: 'demo/workbook',
  });
  const file = readSourceFile(packageFile('examples/indication-v2.xlsx'));
  await actuary.post('/reviews/{review}/loads', {
    path: { review: id },
    body: loadForm([{ table: 'workbook', file }], {
      source: SOURCE,
      reason: 'Later losses, and the cost of reinsurance',
      rationale: 'Repair costs are rising faster than the fitted trend',
    }),
    idempotencyKey: 'demo/workbook/second-version',
  });
}
