import { exhibitInWords } from '#client';

it('names an exhibit, and leaves out the column that repeats the names', () => {
  const change = { shown: '0.012', unit: 'change' };
  const exhibit = exhibitInWords({
    position: 1,
    id: 'changes/mc',
    section: 'Summary',
    title: 'Changes: mc',
    name: 'Changes: Manufacturers and contractors',
    layout: 'table',
    main: true,
    note: null,
    stub: ['Group'],
    stubNames: ['Class group'],
    columns: [
      { number: 1, printedNumber: null, label: 'Description', name: 'Description' },
      { number: 2, printedNumber: 1, label: 'bi', name: 'Bodily injury' },
    ],
    rows: [
      {
        number: null,
        labels: ['30'],
        names: ['30 Light'],
        cells: [{ shown: 'Light', unit: 'text' }, change],
      },
    ],
  });
  expect(exhibit).toMatchObject({
    title: 'Changes: Manufacturers and contractors',
    stub: ['Class group'],
    columns: [{ number: 1, label: 'Bodily injury' }],
    rows: [{ number: null, labels: ['30 Light'], cells: [change] }],
  });
});
