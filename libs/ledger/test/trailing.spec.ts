import { jest } from '@jest/globals';
import { Trailing } from '../src/projections/trailing.js';

let asked: number[];
let isBroken: boolean;
let trailing: Trailing;

beforeEach(() => {
  jest.useFakeTimers();
  asked = [];
  isBroken = false;
  trailing = new Trailing(async (position) => {
    asked.push(position);
    if (isBroken) throw new Error('Projection failed');
  });
});
afterEach(() => void jest.useRealTimers());

it('projects writes together, without being asked again', async () => {
  for (const position of [9001, 9003, 9002]) await trailing.add(position);
  expect(asked).toEqual([]);
  await jest.advanceTimersByTimeAsync(100);
  expect(asked).toEqual([9003]);
});

it('projects at once for a reader, and only once', async () => {
  await trailing.add(1);
  await trailing.settle();
  expect(asked).toEqual([1]);
  await trailing.settle();
  await jest.advanceTimersByTimeAsync(100);
  expect(asked).toEqual([1]);
});

it('makes a writer wait who is far ahead', async () => {
  await trailing.add(1);
  await trailing.add(2002);
  expect(asked).toEqual([2002]);
});

it('makes writers wait and fail from a failure until the next success', async () => {
  isBroken = true;
  await trailing.add(1);
  await jest.advanceTimersByTimeAsync(100);
  await expect(trailing.add(2)).rejects.toThrow('Projection failed');
  isBroken = false;
  await trailing.add(3);
  await trailing.add(4);
  expect(asked).toEqual([1, 2, 3]);
});
