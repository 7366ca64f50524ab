import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { note, print, printTable } from '../apps/cli/src/output.js';
import { appends } from './appends.js';
import { bureau } from './bureau.js';
import { commandStart } from './command-start.js';
import { commands } from './commands.js';
import { computing, storing } from './general-liability.js';
import { claimsLoad, developingLoad, largeLoad } from './large-load.js';
import type { Line, Size } from './measure.js';
import { multistate } from './multistate.js';
import { rateImpact } from './rate-impact.js';
import { rateLookUps } from './rate-look-ups.js';
import { reviewPage } from './review-page.js';
import { largeLedger, longReview } from './scale.js';
import { start } from './start.js';
import { underLoad } from './under-load.js';
import { verification } from './verification.js';
import { workbook } from './workbook.js';

const PARTS: Record<string, (size: Size) => Promise<Line[]>> = {
  appends,
  commands,
  computing,
  storing,
  'large-load': largeLoad,
  'developing-load': developingLoad,
  'claims-load': claimsLoad,
  'rate-impact': rateImpact,
  'large-ledger': largeLedger,
  start,
  'long-review': longReview,
  'under-load': underLoad,
  'look-ups': rateLookUps,
  'review-page': reviewPage,
  bureau,
  verification,
  multistate,
  'command-start': commandStart,
  workbook: (size) => workbook(size, values.workbook),
};

const FULL: Size = {
  events: 1_000_000,
  seconds: 10,
  rounds: 3,
  states: 50,
  years: 5,
  tableRows: 249_000,
  claimRows: 1_000_000,
  bookRows: 200_000,
  formulas: 83_645,
};
const SHORT: Size = {
  events: 20_000,
  seconds: 1,
  rounds: 1,
  states: 1,
  years: 1,
  tableRows: 5000,
  claimRows: 20_000,
  bookRows: 8000,
  formulas: 5000,
};

const { values, positionals } = parseArgs({
  options: {
    short: { type: 'boolean' },
    child: { type: 'boolean' },
    workbook: { type: 'string' },
    states: { type: 'string' },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

/** Each part has a process of its own, so that none inherits another's memory. */
function run(name: string): Line[] {
  note(`Measuring ${name}`);
  const args = [import.meta.filename, name, '--child'];
  if (values.short) args.push('--short');
  if (values.states) args.push('--states', values.states);
  if (values.workbook) args.push('--workbook', values.workbook);
  const { status, stdout } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  if (status === 0) return JSON.parse(stdout) as Line[];
  // The other parts took minutes, and are still worth having.
  process.exitCode = 1;
  return [{ work: name, result: 'FAILED' }];
}

function rowOf({ work, result, baseline = '', ratio, target = '', met }: Line): string[] {
  const row = [work, result, baseline, ratio?.toFixed(2) ?? '', target];
  if (met === undefined) return row;
  return [...row, met ? 'met' : 'NOT MET'];
}

if (values.child) {
  const [name = ''] = positionals;
  const size = values.short ? SHORT : FULL;
  const ofBureau = values.states ? { states: Number(values.states), years: 1 } : {};
  const lines = await PARTS[name]?.({ ...size, ...ofBureau });
  print(JSON.stringify(lines));
} else {
  const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
  const lines = names.flatMap(run);
  print(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  printTable(['work', 'result', 'baseline', 'ratio', 'target', ''], lines.map(rowOf));
}
