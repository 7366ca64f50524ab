import { calculate, exhibitsOf, programNamed, type Calculation } from '#programs';
import { edited, found, SPARE_TRIANGLES, unused, withRows, type Edit } from './edited-case.js';

const NAME = 'mt-gl-2020';

const offLevel = (coverage: string, value: number): Edit =>
  withRows('assumptions', (rows) =>
    [...rows, { name: `relativity/${coverage}/off-level`, value }].sort((a, b) =>
      String(a.name) < String(b.name) ? -1 : 1,
    ),
  );
const version1: Edit = (before) => ({ ...before, methodVersion: 1 });
const shownOf = ({ sheet }: Calculation) =>
  new Map([...sheet.figures].map(([key, { shown }]) => [key, shown]));
const exhibitIds = (calculation: Calculation) =>
  exhibitsOf(programNamed('general-liability'), calculation).map(({ id }) => id);

describe('the off-level factor', () => {
  const plain = calculate(edited(NAME));
  const before = shownOf(plain);

  it('is absent by default, which leaves the figures of version 1', () => {
    const old = shownOf(calculate(edited(NAME, version1)));
    expect([...before].join()).toBe([...old].join());
    expect(exhibitIds(plain)).not.toContain('off-level');
  });

  it("raises the coverage's indication and loss costs, and no other's", () => {
    const raised = calculate(
      edited(NAME, unused(...SPARE_TRIANGLES), offLevel('lpco', 0.048), offLevel('mc', 0.1)),
    );
    const after = shownOf(raised);
    expect(Object.fromEntries(after)).toMatchObject({
      'summary/lpco/before-off-level': '0.123',
      'summary/lpco/off-level-factor': '1.048',
      'summary/lpco/indicated': '0.177',
      'summary/lpco/achieved': '0.177',
      'capping/lpco/upper': '0.43',
    });
    const moved = [...after.keys()].filter((key) => after.get(key) !== before.get(key));
    expect(moved.filter((key) => !/\/(lpco|prodcops|total)\//.test(key))).toEqual([]);
    expect(exhibitIds(raised)).toContain('off-level');
    expect(raised.findings.map(({ kind, message }) => `${kind}: ${message}`)).toEqual([
      found('unused-input', 'relativity/mc/off-level is not used'),
    ]);
  });

  it('is refused under version 1', () => {
    expect(() => calculate(edited(NAME, version1, offLevel('lpco', 0.048)))).toThrow(
      /cannot take the assumption relativity\/lpco\/off-level. First upgrade/,
    );
  });
});
