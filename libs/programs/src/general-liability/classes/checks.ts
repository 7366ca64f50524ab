import { distinct, groupBy, KeyPattern, refuse, type Inputs, type Row, type Sheet } from '#figures';
import { cellsOf, rowsOf, SCOPES, type Coverage, type PricingMethod } from './coverage.js';
import { coveragesOffLevel, offLevelOf } from './off-level.js';

const INDEX_METHODS: readonly PricingMethod[] = ['multistate-index', 'state-index'];

interface MethodColumns {
  readonly table: string;
  readonly columns: readonly string[];
  readonly methods: readonly PricingMethod[];
}

/** Columns that only some methods read. */
const READ_BY: readonly MethodColumns[] = [
  { table: 'given-relativities', columns: ['formula'], methods: ['state-index'] },
  { table: 'base-loss-costs', columns: ['base'], methods: ['differential'] },
  { table: 'class-groups', columns: ['state_loss_costs'], methods: ['multistate-index'] },
  {
    table: 'class-groups',
    columns: ['state_mix', 'within_variance', 'between_variance'],
    methods: INDEX_METHODS,
  },
  { table: 'classes', columns: ['differential'], methods: ['differential'] },
  {
    table: 'classes',
    columns: ['loss_costs', 'period_loss_costs', 'experience_ratio', 'follows'],
    methods: INDEX_METHODS,
  },
  { table: 'classes', columns: ['multistate_loss_cost'], methods: ['multistate-index'] },
];

/**
 * Refuses tables that contradict each other, and warns of what the coverage's method will not read.
 */
export function checkCoverage(coverage: Coverage): void {
  checkTerritories(coverage);
  if (coverage.method !== 'differential') checkIndexGroups(coverage);
  warnOfUnreadInput(coverage);
}

function warnOfUnreadInput(coverage: Coverage): void {
  const { sheet, name, method } = coverage;
  const warnOfUnread = (rows: readonly Row[], suffix = ''): void => {
    const [first] = rows;
    if (!first) return;
    const more = rows.length > 1 ? ` (and ${rows.length - 1} more)` : '';
    const message = `${first.name}${suffix}${more} is not used: ${name} is priced by the ${method} method`;
    sheet.warnOf('unused-input', message);
  };

  const scopes: readonly string[] = SCOPES[method];
  const cells = rowsOf(coverage, 'relativity-cells');
  warnOfUnread(cells.filter((row) => !scopes.includes(row.text('scope'))));

  for (const { table, columns, methods } of READ_BY) {
    if (methods.includes(method)) continue;
    for (const column of columns) {
      const filled = rowsOf(coverage, table).filter((row) => row.raw(column) !== null);
      warnOfUnread(filled, `.${column}`);
    }
  }
}

function checkTerritories(coverage: Coverage): void {
  const cells = SCOPES[coverage.method].flatMap((scope) => cellsOf(coverage, scope));
  const filled = cells.find((cell) => cell.text('territory'));
  if (!filled) return;
  if (coverage.method === 'state-index') {
    refuse(`${filled.name} has a territory, which the state-index method cannot fit`);
  }
  const empty = cells.find((cell) => !cell.text('territory'));
  if (empty) {
    refuse(`${empty.name} needs a territory, since other cells of ${coverage.name} have one`);
  }
}

function checkIndexGroups(coverage: Coverage): void {
  const groups = coverage.inputs.table('class-groups');
  const members = {
    classes: rowsOf(coverage, 'classes'),
    'multistate relativity-cells': cellsOf(coverage, 'multistate'),
  };
  for (const [what, rows] of Object.entries(members)) {
    const used = distinct(rows, 'group');
    for (const group of used) groups.get({ coverage: coverage.name, group });
    const unused = rowsOf(coverage, 'class-groups').find(
      (row) => !used.includes(row.text('group')),
    );
    if (unused) refuse(`${unused.name} has no rows in ${what}`);
  }
}

/**
 * A loss cost is published by subline and class, so a code belongs to one coverage of a subline.
 */
export function checkClassCodes(
  inputs: Inputs,
  sheet: Sheet,
  coverages: readonly Coverage[],
): void {
  for (const [subline, members] of groupBy(coverages, (coverage) => coverage.subline)) {
    const seen = new Map<string, Row>();
    for (const row of members.flatMap((coverage) => rowsOf(coverage, 'classes'))) {
      const other = seen.get(row.text('class'));
      if (other) refuse(`${row.name} repeats ${other.name}: a class can occur once in ${subline}`);
      seen.set(row.text('class'), row);
    }
    const lossCosts = members.flatMap((coverage) => rowsOf(coverage, 'present-loss-costs'));
    const priced = new Set(lossCosts.map((row) => row.text('class')));
    for (const row of inputs.table('judgment-rated-classes').where({ subline })) {
      if (priced.has(row.text('class'))) {
        sheet.warnOf('conflicting-input', `${row.name} also has a loss cost in present-loss-costs`);
      }
    }
  }
}

const NOT_STATE_INDEX = 'no such coverage is priced by the state-index method';
const OF_ANY_COVERAGE = new KeyPattern('{coverage}/full-credibility');
const OF_STATE_INDEX = new KeyPattern('{coverage}/{variable}/{name}');

/** A well-formed name can still point at nothing, often through a slip of the pen. */
export function warnOfUnusedAssumptions(inputs: Inputs, sheet: Sheet): void {
  const coverages = inputs.table('coverages');
  for (const coverage of coveragesOffLevel(inputs)) {
    if (coverages.find({ coverage, method: 'state-index' })) continue;
    const unused = `The assumption ${offLevelOf(coverage)} is not used`;
    sheet.warnOf('unused-input', `${unused}: ${NOT_STATE_INDEX}`);
  }
  for (const name of inputs.assumptionsUnder('relativity/')) {
    const unused = `The assumption relativity/${name} is not used`;
    const any = OF_ANY_COVERAGE.match(name)?.coverage;
    if (any && !coverages.find({ coverage: any })) {
      sheet.warnOf('unused-input', `${unused}: there is no such coverage`);
    }
    const coverage = OF_STATE_INDEX.match(name)?.coverage;
    if (coverage && !coverages.find({ coverage, method: 'state-index' })) {
      sheet.warnOf('unused-input', `${unused}: ${NOT_STATE_INDEX}`);
    }
  }
}
