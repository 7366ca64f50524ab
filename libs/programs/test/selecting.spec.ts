import { calculate, choicesIn, countedLinks, overridesFor } from '#programs';
import { compute, loadExample } from '../../../test/support/examples.js';
import { trialOf } from '../../indication/src/trial.js';
import { exampleReview } from './company-review.js';

const LOSSES = 'development/losses';
const keysOf = (figures: readonly { key: string }[]) => figures.map(({ key }) => key);

describe('picking among a company’s averages', () => {
  const plain = { tables: { 'excluded-links': '' } };
  const { sheet } = calculate(exampleReview(plain));
  const choice = choicesIn(sheet).find(({ target }) => target.key === `${LOSSES}/selected/12`);
  const link = choice.links.at(-2).key;

  it('leaves a link out of every average as the table excluded-links does', () => {
    const excluded = `triangle,origin,age\nlosses,${link.split('/')[3]},12`;
    const wanted = calculate(exampleReview({ tables: { 'excluded-links': excluded } })).sheet;
    const [picked] = overridesFor(sheet, { select: [], without: [link] });
    expect(picked.figure).toBe(`${LOSSES}/selected/12`);
    expect(picked.value.toFixed(6)).toBe(wanted.get(`${LOSSES}/average/volume/all/12`).shown);
    expect(Object.keys(picked.restated)).toHaveLength(25);
    for (const [key, shown] of Object.entries(picked.restated)) {
      expect([key, shown]).toEqual([key, wanted.get(key).shown]);
    }
    const again = choicesIn(wanted).find(({ target }) => target.key === picked.figure);
    expect(keysOf(countedLinks(wanted, again))).not.toContain(link);
  });

  it('takes the value of an average or a fit', () => {
    const average = sheet.get(`${LOSSES}/average/simple/3/24`);
    const trend = choicesIn(sheet).find(({ target }) => target.key.startsWith('trend/'));
    const fit = trend.options[0];
    expect(overridesFor(sheet, { select: [average.key, fit.key], without: [] })).toMatchObject([
      { figure: `${LOSSES}/selected/24`, value: Number(average.shown) },
      { figure: trend.target.key, value: Number(fit.value.toFixed(6)) },
    ]);
  });

  it.each([
    ['Select only one of', keysOf(choice.options.slice(0, 2)), []],
    ['not an average or a fit', [link], []],
    ['not a link behind any selection', [], [`${LOSSES}/link/1900/12`]],
    ['Too few links remain', [], keysOf(choice.links)],
  ])('refuses with "%s"', (message, select, without) => {
    expect(() => overridesFor(sheet, { select, without })).toThrow(message);
  });

  it('counts a typed link, and refuses a figure that is both typed and picked', async () => {
    const under = async (all) => {
      const overrides = Object.fromEntries(all.map(({ figure, value }) => [figure, value]));
      return calculate(exampleReview({ ...plain, overrides })).sheet;
    };
    const picks = { select: [`${LOSSES}/average/simple/2/12`], without: [], figures: [] };
    const trial = await trialOf({ ...picks, overrides: [{ figure: link, value: 3 }] }, under);
    expect(trial.picked[0].value).toBeCloseTo((3 + choice.links.at(-1).value) / 2, 6);
    const twice = [{ figure: choice.target.key, value: 2 }];
    await expect(trialOf({ ...picks, overrides: twice }, under)).rejects.toThrow('both typed');
  });
});

it.each(['mt-bop-2019', 'mt-gl-2020'])('averages the rest of the window in %s', (name) => {
  const { sheet } = compute(loadExample(name));
  const ages = choicesIn(sheet).filter(({ links }) => links.length > 0);
  expect(ages.filter((each) => countedLinks(sheet, each).length === 0)).toEqual([]);

  const choice = ages.find((each) => countedLinks(sheet, each).length === 5);
  const [first, ...rest] = countedLinks(sheet, choice);
  const [, second, third] = rest.map(({ value }) => value).toSorted((a, b) => a - b);
  const [picked] = overridesFor(sheet, { select: [], without: [first.key] });
  expect(picked.figure).toMatch(/\/average\/\d+$/);
  expect(Math.abs(picked.value - (second + third) / 2)).toBeLessThan(0.000501);
});
