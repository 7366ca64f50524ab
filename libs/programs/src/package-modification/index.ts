import { distinct, groupBy, refuse, type Inputs, type Sheet } from '#figures';
import type { Program, Rate } from '../program.js';
import { checks } from './checks/index.js';
import { contextOf } from './context.js';
import { exhibits } from './exhibits.js';
import { implicitPmfs } from './implicit-pmfs.js';
import { narrative } from './narrative.js';
import { SIDES } from './names.js';
import { pmfsOfTop } from './pmfs.js';
import { statewide } from './statewide.js';
import { tables } from './tables.js';
import { warnOfUnusedInputs } from './unused-inputs.js';
import { names } from './vocabulary.js';

/**
 * The sections of docs/methods/package-modification.md. Section 4 runs sections 1 to 3 for each
 * coverage.
 */
function version1(inputs: Inputs, sheet: Sheet): void {
  const context = contextOf(inputs, sheet);
  const components = inputs
    .table('coverages')
    .rows.flatMap((coverage) => implicitPmfs(context, coverage));
  if (components.length === 0) {
    refuse('The table components has no row for any coverage of the table coverages');
  }
  for (const [top, members] of groupBy(components, (each) => each.top)) {
    pmfsOfTop(context, top, members);
  }
  statewide(context, components);
  warnOfUnusedInputs(context);
}

function rates(inputs: Inputs): Rate[] {
  const components = inputs.table('components');
  const hasComponent = (top: string, side: string): boolean =>
    components
      .where({ top })
      .some((row) => inputs.table('coverages').find({ coverage: row.text('coverage'), side }));
  return distinct(components.rows, 'top').flatMap((top) =>
    SIDES.filter((side) => hasComponent(top, side)).map((side): Rate => ({
      kind: 'pmf',
      of: { top, side },
      figure: `pmf/${top}/${side}/selected`,
      present: {
        table: 'current-pmfs',
        row: inputs.table('current-pmfs').get({ top, side }).index,
        column: 'current_pmf',
      },
    })),
  );
}

export const packageModification: Program = {
  name: 'package-modification',
  title: 'Package modification factors',
  description:
    "Compares each type of package policy's experience with monoline, coverage by coverage, and averages and caps the results into a property and a liability factor on monoline loss costs.",
  narrative,
  tables,
  methods: [version1],
  checks,
  names,
  textAssumptions: [{ name: 'monoline-top', settles: ['relativity/{coverage}/top/{top}/change'] }],
  headline: ['summary/total/selected', 'summary/total/indicated'],
  exhibits,
  experienceTables: ['cells', 'given-relativities'],
  selectionPoints: [
    {
      figure: 'pmf/{top}/{side}/selected',
      description:
        "The published PMF. It is not held to the maximum, and the side's implicit PMFs are scaled to it.",
    },
    {
      figure: 'implicit-pmf/{top}/{coverage}/selected',
      description:
        'The multistate implicit PMF of a given-top coverage. It moves that coverage in every type of policy.',
    },
    {
      figure: 'relativity/{coverage}/top/{top}/change',
      description:
        "One coverage's change against monoline. The differential and the limits still apply.",
    },
    {
      figure: 'relativity/{coverage}/top/{top}/credibility',
      description: "The weight given to a type of policy's own experience in one coverage.",
    },
    {
      figure: 'implicit-pmf/{top}/{coverage}/change',
      description: 'The change of one component. It comes after the limits and causes no rerun.',
    },
    {
      figure: 'implicit-pmf/{top}/{coverage}/indicated',
      description:
        'The implicit PMF of one component. It comes after the limits and causes no rerun.',
    },
  ],
  carriedForward: [
    { table: 'components', column: 'current_ipmf', figure: 'implicit-pmf/{top}/{coverage}/capped' },
    {
      table: 'current-pmfs',
      column: 'current_pmf',
      figure: ({ top, side }) =>
        `pmf/${top}/${side}/${top === 'statewide' || side === 'total' ? 'capped' : 'selected'}`,
    },
  ],
  publishes: [
    {
      kind: 'pmf',
      figure: 'pmf/{top}/{side}/selected',
      description:
        'The factor on monoline loss costs for the property or liability side of a type of policy.',
    },
  ],
  rates,
};
