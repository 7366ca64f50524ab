import * as fc from 'fast-check';
import { RoundingBands, stepwiseBuildBack } from '#actuarial';
import { cleared, constant } from '#figures';

fc.configureGlobal({ seed: 1, numRuns: 500 });

describe('banded rounding', () => {
  const bands = new RoundingBands(
    [
      [10, 0.1],
      [0, 0.001],
      [100, 1],
      [0.25, 0.01],
    ].map(([from, unit]) => ({ from: constant(from), unit: constant(unit) })),
  );
  const thousandths = fc.oneof(fc.nat(400), fc.nat(12_000), fc.nat(200_000));
  const percent = fc.oneof(fc.constantFrom(50, 80, 100, 125, 150), fc.nat(200));

  it('agrees with whole-number arithmetic in every direction', async () => {
    await fc.assert(
      fc.property(thousandths, percent, (present, factor) => {
        const exact = present * factor;
        const unit = exact >= 1e7 ? 1e5 : exact >= 1e6 ? 1e4 : exact >= 25_000 ? 1000 : 100;
        const amount = (present / 1000) * (factor / 100);
        const by = (whole: (units: number) => number) => (whole(exact / unit) * unit) / 1e5;
        expect(bands.round(cleared(amount), 'nearest').value).toBe(by(Math.round));
        expect(bands.round(cleared(amount), 'down').value).toBe(by(Math.floor));
        expect(bands.round(cleared(amount), 'up').value).toBe(by(Math.ceil));
        expect(bands.nearest(amount)).toBe(by(Math.round));
      }),
    );
  });

  it('is not misled by binary noise', () => {
    expect(bands.round(cleared(0.168 * 1.25), 'down').value).toBe(0.21);
    expect(bands.nearest(0.285)).toBe(0.29);
  });
});

describe('stepwise build-back', () => {
  const steps = { places: 3, lowest: 0.5, highest: 2 };

  it('finds the step closest to the root, or stops at a bound', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 3000, max: 25_000 }), (root) => {
        const { factor, reached } = stepwiseBuildBack((b) => Math.round(b * 10_000) - root, steps);
        // A tie goes to the step nearer 1.
        const closest = root > 10_000 ? Math.ceil(root / 10 - 0.5) : Math.round(root / 10);
        expect(factor).toBe(Math.min(2000, Math.max(500, closest)) / 1000);
        expect(reached).toBe(root >= 5000 && root <= 20_000);
      }),
      { numRuns: 200 },
    );
  });

  it('stops at the first of several factors without a miss', () => {
    expect(stepwiseBuildBack((b) => (b < 1.01 ? -1 : 0), steps).factor).toBe(1.01);
  });
});
