import { aboutFigure, basisText, codeAndName, counted, displayProduct } from '#figures';

it('counts in the singular only for one', () => {
  expect([0, 1, 1204].map((count) => counted(count, 'event'))).toEqual([
    '0 events',
    '1 event',
    '1,204 events',
  ]);
});

it.each([
  ['selected/12 is low.', 'Link', '“Link” is low.'],
  ['Override selected/12.', undefined, 'Override selected/12.'],
  ['It is low.', 'Link', 'Link: It is low.'],
  ['It is low.', undefined, 'selected/12: It is low.'],
  ['It is under selected/120.', 'Link', 'Link: It is under selected/120.'],
  ['selected/12 is low.', 'In $&', '“In $&” is low.'],
])('says which figure "%s" is about', (message, figureName, expected) => {
  expect(aboutFigure({ figure: 'selected/12', figureName, message })).toBe(expected);
});

it.each([
  ['31', 'Motel/hotel', '31 Motel/hotel'],
  ['702', 'Territory 702', 'Territory 702'],
  ['premops', 'Premises/operations', 'Premises/operations'],
  ['31', undefined, '31'],
])('keeps the code %s only where a rater looks it up', (code, name, expected) => {
  expect(codeAndName(code, name)).toBe(expected);
});

it('shows a rate with separators and every digit, and what is known of its basis', () => {
  expect([1234.5, 0.244509].map(displayProduct)).toEqual(['1,234.500', '0.244509']);
  expect([basisText({}), basisText({ exposureBase: 'per $100', limit: 'basic' })]).toEqual([
    '',
    'per $100, basic',
  ]);
});
