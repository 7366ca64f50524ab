import {
  aboutFigure,
  basisText,
  codeAndName,
  counted,
  displayProduct,
  withNamesInText,
} from '#figures';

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

it('puts names for the keys in a message, and leaves assumptions and other words', () => {
  const nameOf = (key: string) => ({ 'trend/selected': 'Trend', 'tail/12': 'Tail' })[key];
  const message =
    'trend/selected and/or tail/120 exceed tail/12. Set the assumption trend/selected.';
  const namedMessage = withNamesInText(message, nameOf);
  expect(namedMessage).toBe(
    '“Trend” and/or tail/120 exceed “Tail”. Set the assumption trend/selected.',
  );
  expect(aboutFigure({ message, namedMessage, figure: 'tail/12', figureName: 'Tail' })).toBe(
    namedMessage,
  );
});
