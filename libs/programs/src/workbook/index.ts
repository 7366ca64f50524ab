import type { Inputs, Sheet } from '#figures';
import { WORKBOOK_TABLE } from '#workbooks';
import { priorRevisions } from '../common-tables.js';
import type { Program } from '../program.js';
import { checks } from './checks.js';
import { exhibitsOf } from './exhibits.js';
import { WorkbookModel } from './model.js';
import { narrative } from './narrative.js';
import { OUTPUTS_TABLE } from './outputs-table.js';
import { resultsOf } from './results.js';
import { Study } from './study.js';
import { versions } from './versioning.js';

/** Version 1 of the evaluator, as in docs/methods/workbook.md. */
function version1(inputs: Inputs, sheet: Sheet): void {
  const study = Study.of(inputs.table(WORKBOOK_TABLE.name));
  sheet.fillFrom((overrides) => WorkbookModel.of(study, overrides));
}

export const workbook: Program = {
  name: 'workbook',
  title: 'Own workbook',
  description: "An actuary's own Excel workbook, recomputed cell by cell.",
  narrative,
  tables: [WORKBOOK_TABLE, OUTPUTS_TABLE, priorRevisions],
  methods: [version1],
  checks,
  // Twelve digits reach the last bits, in which powers and logarithms differ between machines.
  tolerance: 1e-9,
  fromModel: { results: resultsOf, exhibits: exhibitsOf },
  versions,
  headline: [],
  exhibits: [],
  selectionPoints: [
    { figure: 'cell/{sheet}/{cell}', description: 'Any cell that holds a number.' },
  ],
  publishes: [
    {
      kind: 'loss-cost',
      figure: 'cell/{sheet}/{cell}',
      description: 'Each row of a range of rates.',
    },
  ],
  rates: () => [],
};
