import { namesOf, programNamed } from '#programs';
import { withCellNames } from '../src/reviews/cell-names.js';
import { keysIn, withFigureNames } from '../src/reviews/figure-names.js';

it('names the table, row and column of a cell that differs, beside their keys', () => {
  const program = programNamed('businessowners');
  const cell = { table: 'experience', row: 'property, 2013-12-31', column: 'losses', before: 1 };
  const unclear = { ...cell, row: 'property' };
  const names = { tableName: 'Experience', columnName: 'Losses' };
  expect(withCellNames({ cells: [cell, unclear] }, namesOf(program), program.tables)).toEqual({
    cells: [
      { ...cell, ...names, rowName: 'Property, 2013-12-31' },
      { ...unclear, ...names },
    ],
  });
});

it('names the figures that an answer lists by key', () => {
  const answer = { lapsing: ['trend/selected', 'gone/selected'] };
  const figures = new Map([['trend/selected', { name: 'Trend', unit: 'change' }]]);
  expect([...keysIn(answer)]).toEqual(answer.lapsing);
  expect(withFigureNames(answer, figures)).toEqual({
    ...answer,
    figureNames: { 'trend/selected': 'Trend', 'gone/selected': 'gone/selected' },
  });
});
