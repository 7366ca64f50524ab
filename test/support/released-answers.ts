import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Caller } from './api.js';

export function readReleased<Value>(file: string): Record<string, Value> {
  return JSON.parse(
    readFileSync(new URL(`../fixtures/answers-0.1/${file}`, import.meta.url), 'utf8'),
  );
}

/** Each kept answer is still given. It may have more fields, and more columns after the others. */
export async function expectReleasedAnswers(caller: Caller): Promise<void> {
  const load = await caller.read('/events/169/change');
  expect(load.after).toContain('excluded-links: 1 rows, ');
  for (const [path, released] of Object.entries(readReleased<object | string>('answers.json'))) {
    const { body } = await caller.send('GET', path);
    if (typeof released !== 'string') {
      expect({ [path]: body }).toMatchObject({ [path]: released });
      continue;
    }
    const rows: string[][] = parse(released);
    const now = parse(body).map((row: string[]) => row.slice(0, rows[0].length));
    expect({ [path]: now }).toEqual({ [path]: rows });
  }
}
