import { writeFileSync } from 'node:fs';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';

const PAID = ['Accident year,12,24,36', '2023,1000,1500,1800', '2024,2000,2700', '2025,1200'];

/** The lines that the command prints, with single spaces. */
async function exhibitOf(lines: string[], ...flags: string[]): Promise<string[]> {
  const file = `${scratchFolder()}/paid.csv`;
  writeFileSync(file, lines.join('\n'));
  const { stdout } = await rateledger(['triangle', file, ...flags]);
  return stdout.split('\n').map((line) => line.trim().replace(/ +/g, ' '));
}

it('lays a triangle out from its amounts to its ultimates', async () => {
  const expected = [
    'Origin 12 24 36',
    '2023 1,000 1,500 1,800',
    'Origin 12-24 24-36 36-Ult',
    '2024 1.350',
    'Volume-weighted, all 1.400 1.200',
    'Simple, all 1.425 1.200',
    'Selected 1.400 1.200 1.000',
    'To ultimate 1.680 1.200 1.000',
    '2025 12 1,200 1.680 2,016 816',
    'Total 5,700 7,056 1,356',
  ];
  const lines = await exhibitOf(PAID);
  expect(lines.filter((line) => expected.includes(line))).toEqual(expected);
});

it('gives every average and the keys on request', async () => {
  const lines = await exhibitOf(PAID, '--all-averages', '--keys');
  expect(lines.filter((line) => line.includes('/average/'))).toHaveLength(25);
  expect(lines).toContain(
    'Geometric, latest 2 1.423 1.200 development/losses/average/geometric/2/{age}',
  );
});

it('keeps the decimals of small amounts', async () => {
  const lines = await exhibitOf(['Accident year,12,24', '2024,0.4,0.6', '2025,0.5']);
  expect(lines).toContain('2025 12 0.500 1.500 0.750 0.250');
});

it('develops a part-year valuation from its own age', async () => {
  const file = 'test/cases/partial-diagonal/triangle.csv';
  const { stdout, status } = await rateledger(['triangle', file, '--part-year', 'interpolate']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Origin +9 +12 +21 +24 /);
  expect(stdout).toMatch(/\n2025 +9 /);
});
