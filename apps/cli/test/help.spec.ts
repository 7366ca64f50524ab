import { Command } from 'commander';
import { runInProcess } from '../../../test/support/in-process.js';
import { HANDFULS } from '../src/overview.js';
import { TOPICS } from '../src/topics.js';

const FILES = TOPICS.flatMap(({ files }) => files);
const NAMES = FILES.flatMap(({ names }) => names);

it('names in its topics just the commands that each file defines', async () => {
  for (const { names, load } of FILES) {
    const program = new Command();
    (await load())(program);
    expect(program.commands.map((command) => command.name())).toEqual(names);
  }
  expect(new Set(NAMES).size).toBe(NAMES.length);
});

it('gives each role a handful of commands that exist', () => {
  for (const handful of Object.values(HANDFULS).map(Object.keys)) {
    expect(NAMES).toEqual(expect.arrayContaining(handful));
    expect(handful.length).toBeLessThanOrEqual(6);
  }
});

it('opens with the three ways in, and names every command', async () => {
  const { status, stdout } = await runInProcess(['--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/built-in method.*own workbook.*circular you received.*An actuary:/s);
  expect(stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(NAMES));
  expect((await runInProcess(['help'])).stdout).toBe(stdout);
  expect(await runInProcess([])).toEqual({ status: 2, stdout: '', stderr: stdout });
});

it('describes every command under "commands", and one under "help"', async () => {
  const { stdout } = await runInProcess(['commands']);
  for (const name of NAMES) expect(stdout).toContain(`\n  ${name} `);
  expect((await runInProcess(['help', 'load'])).stdout).toContain('--dry-run');
});

it('says which command a slip meant', async () => {
  const { status, stderr } = await runInProcess(['revews']);
  expect(status).toBe(2);
  expect(stderr).toContain('Did you mean reviews?');
});
