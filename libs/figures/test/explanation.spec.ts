import * as f from '#figures';

/** Each figure's name is its label. */
function scene() {
  const sheet = f.Sheet.create();
  let count = 0;
  const given = (label: string, value: f.Operand, format = f.factor(3)) =>
    sheet.figure(`k${count++}`, label, format, value);
  const explained = (formula: f.Operand, label = 'Result') =>
    f.explain(given(label, formula), (leaf) => (leaf as f.Figure).label);
  return { given, explained };
}

describe('an explanation', () => {
  const { given, explained } = scene();
  const present = given('Present: Sales', 2);
  const cap = present.times(f.onePlus(given('Largest change', 0.25, f.change(2))));

  it('gives words, then numbers as shown, without what the figure itself says', () => {
    const losses = given('Losses: Sales, 2019', 1234567, f.money(0));
    const trend = given('Trend: Sales', -0.034, f.change(3));
    expect(explained(losses.times(f.onePlus(trend)), 'Trended: Sales')).toEqual({
      words: 'Losses (2019) × (1 + Trend)',
      numbers: '1,234,567 × (1 + (-3.4%))',
      notes: [],
      tables: [],
    });
  });

  it.each([
    ['a bound', (value: f.Figure) => f.min([value, cap])],
    ['a condition', (value: f.Figure) => f.when(value.above(cap), cap, value)],
  ])('says whether %s held it', (_, held) => {
    expect(explained(held(given('Indicated', 3)), 'Proposed: Sales')).toMatchObject({
      words: 'Present × (1 + Largest change)',
      numbers: '2.000 × (1 + 25%)',
      notes: ['Held at the +25% cap: Indicated is 3.000.'],
    });
    expect(explained(held(given('Indicated', 2.1)))).toMatchObject({
      words: 'Indicated',
      notes: ['The +25% cap is not reached.'],
    });
  });

  it('keeps what tells two inputs of a kind apart', () => {
    const link = given('Amount: 2019, at 24', 3).over(given('Amount: 2019, at 12', 2));
    expect(explained(link, 'Link: 2019, at 12').words).toBe('Amount (at 24) / Amount (at 12)');
  });

  it('says where a constant holds a value', () => {
    expect(explained(f.min([1, given('Root', 1.2)]))).toMatchObject({
      numbers: '1',
      notes: ['Root, at 1.200, is above 1, so it is held there.'],
    });
  });

  it('mentions a guard only when it comes into play', () => {
    expect(explained(f.quotient(1, present, 9))).toMatchObject({ numbers: '1 / 2.000', notes: [] });
    expect(explained(f.quotient(1, given('Volume', 0), 9))).toMatchObject({
      numbers: '9',
      notes: ['Volume is 0, so the method takes 9.'],
    });
  });

  it('says what is carried unrounded', () => {
    const third = given('Third', 1 / 3, f.unrounded(f.factor(2)));
    expect(explained(third.times(3))).toMatchObject({
      numbers: '0.33 × 3',
      notes: [
        'Carried unrounded, so the numbers shown may miss the last digit: Third is 0.333333.',
      ],
    });
  });

  it('gives a long sum as one table', () => {
    const years = [1, 2, 3, 4, 5];
    const ratios = years.map((year) => given(`Ratio: 202${year}`, year / 10));
    const weights = years.map((year) => given(`Weight ${year}`, year, f.count(0)));
    const { words, numbers, tables } = explained(f.weightedMean(ratios, weights));
    expect([words, numbers]).toEqual(['(sum of Ratio × Weight) / (sum of Weight)', '5.5 / 15']);
    expect(tables).toMatchObject([{ columns: ['Ratio', 'Weight', 'Product'], result: '5.5' }]);
    expect(tables[0].rows[4]).toEqual({ label: '2025', values: ['0.500', '5', '2.5'] });
  });

  it('says what a solver looks for, and from what', () => {
    const inputs = [given('Losses: 1', 1), given('Losses: 2', 2), given('Tolerance', 0.001)];
    const { words, notes } = explained(new f.Solver('minimum bias', inputs).result(1.1));
    expect([words, ...notes]).toEqual([
      'solved by minimum bias',
      expect.stringMatching(/^It solves for the relativities /),
      'It works from Losses (2 values); Tolerance (0.001).',
    ]);
  });
});

describe('formula text for people', () => {
  it('holds no binary noise', () => {
    const working = f.Sheet.create().working('w', 'A working', 2237164.999999999);
    expect(f.formulaWithValues(working.times(0.1 + 0.2))).toBe('2237165 × 0.3');
  });
});
