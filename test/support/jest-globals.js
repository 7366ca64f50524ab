// Stands in for `@jest/globals`, which works only inside Jest's sandbox.
import { ModernFakeTimers } from '@jest/fake-timers';
import { fn, spyOn } from 'jest-mock';

const timers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });

export const jest = {
  fn,
  spyOn,
  useFakeTimers: (options) => timers.useFakeTimers(options),
  advanceTimersByTime: (milliseconds) => timers.advanceTimersByTime(milliseconds),
  useRealTimers: () => timers.useRealTimers(),
  advanceTimersByTimeAsync: (milliseconds) => timers.advanceTimersByTimeAsync(milliseconds),
};
