import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startService } from '#api';
import { ADMIN_TOKEN } from '../support/api.js';
import { BRIEF_PROCESS_FLAGS, serve } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { testConfig } from '../support/service.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const END_OF_STEP = 'END OF STEP';
const CUT = '…';
const FILES = [
  'docs/tutorial',
  'docs/guides/circular',
  'examples/indication-v1.xlsx',
  'examples/indication-v2.xlsx',
  'examples/synthetic-book.csv',
];

interface Step {
  commands: string;
  /** What the page shows them to print. */
  shown: string;
}

/**
 * Each block of commands, with the block of output that follows it. The test starts the service
 * itself.
 */
function stepsOf(page: string): Step[] {
  const blocks = page.matchAll(/```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?/gs);
  const steps = [...blocks].map(([, commands, shown = CUT]) => ({ commands, shown }));
  return steps.filter(({ commands }) => !commands.includes('rateledger serve'));
}

/** The page narrows wide tables, so only the words are compared. */
const wordsOf = (text: string): string => text.trim().split(/\s+/).join(' ');

function patternOf(shown: string): RegExp {
  const parts = shown
    .split(CUT)
    .map((part) => wordsOf(part).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*?')}$`);
}

/** Runs the steps in one shell, which stops at the first failure, and gives what each printed. */
async function run(steps: Step[], url: string, tokens = {}): Promise<string[]> {
  const cwd = scratchFolder();
  for (const files of FILES) cpSync(`${ROOT}/${files}`, `${cwd}/${files}`, { recursive: true });
  const script = [
    'exec 2>&1',
    `npx() { shift; "$NODE" ${BRIEF_PROCESS_FLAGS.join(' ')} "$MAIN" "$@"; }`,
    ...steps.map(({ commands }) => `${commands}echo "${END_OF_STEP}"`),
  ];
  const env = {
    PATH: process.env.PATH,
    NODE: process.execPath,
    NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
    MAIN: `${ROOT}/dist/apps/cli/src/main.js`,
    RATELEDGER_URL: url,
    RATELEDGER_TOKEN: ADMIN_TOKEN,
    ...tokens,
  };
  const { stdout } = await promisify(execFile)('bash', ['-ec', script.join('\n')], {
    cwd,
    env,
  }).catch((error) => {
    throw new Error(`A command of the tutorial failed:\n${error.stdout}`);
  });
  return stdout.split(END_OF_STEP);
}

function expectShown(steps: Step[], printed: string[]): void {
  steps.forEach(({ shown }, index) => expect(wordsOf(printed[index])).toMatch(patternOf(shown)));
}

it.each([
  { page: 'tutorial.md', moreStepsThan: 10 },
  { page: 'tutorial-workbook.md', moreStepsThan: 5 },
])(
  'runs the commands of $page, which print what it shows',
  async ({ page, moreStepsThan }) => {
    const steps = stepsOf(readFileSync(`${ROOT}/docs/${page}`, 'utf8'));
    expect(steps.length).toBeGreaterThan(moreStepsThan);
    const service = await startService(await testConfig());
    try {
      expectShown(steps, await run(steps, service.url));
    } finally {
      await service.stop();
    }
  },
  180_000,
);

it('runs the guide to a circular on the demo', async () => {
  const steps = stepsOf(readFileSync(`${ROOT}/docs/guides/circular.md`, 'utf8'));
  expect(steps).toHaveLength(7);
  const demo = await serve(['demo', '--data', scratchFolder()]);
  const tokenOf = (role: string) => new RegExp(`^${role} +(\\S+)`, 'm').exec(demo.output.stdout)[1];
  try {
    const tokens = { ACTUARY: tokenOf('actuary'), APPROVER: tokenOf('approver') };
    expectShown(steps, await run(steps, demo.url, tokens));
  } finally {
    await demo.stop();
  }
}, 180_000);
