import { areaToA1, calculateBook, fromA1, quoteSheet } from '#formulas';
import { bookOf, calculate, fixed, plain, shown, spill, spilled, TERRITORIES } from './books.js';

describe('operators', () => {
  test.each([
    ['1+2*3^2', 19],
    ['-B3^2', 4],
    ['0-B3^2', -4],
    ['2^3^2', 64],
    ['2^-1', 0.5],
    ['50%*4', 2],
    ['1+2&3', '33'],
    ['1&2="12"', true],
    ['"3"+TRUE+D9', 4],
    ['"1,200"+"5%"', 1200.05],
    ['"1/31/2020"+0', 43861],
    ['"1/31"+0', '#VALUE!'],
    ['""+1', '#VALUE!'],
    ['+A1', 'East'],
    ['D9', 0],
    ['D9&""', ''],
    ['1/0', '#DIV/0!'],
    ['#N/A+1/0', '#N/A'],
    ['0^0', '#NUM!'],
    ['(-4)^0.5', '#NUM!'],
    ['1E+308*10', '#NUM!'],
    ['0*-1', 0],
    ['1/3&""', '0.333333333333333'],
    ['1E+21&""', '1E+21'],
    ['-0.00001&""', '-0.00001'],
    ['"a"="A"', true],
    ['"a"<"B"', true],
    ['9<"1"', true],
    ['"z"<FALSE', true],
    ['1="1"', false],
    ['AND(D9=0,D9="",D9=FALSE)', true],
    ['0.1+0.2=0.3', true],
    ['1+1E-14=1', false],
    ['0.5-0.4-0.1', 0],
    ['(0.5-0.4-0.1)', 0.5 - 0.4 - 0.1],
    ['1*(0.5-0.4-0.1)', 0.5 - 0.4 - 0.1],
  ])('%s is %p', (formula, value) => {
    expect(plain(formula, TERRITORIES)).toBe(value);
  });
});

describe('references', () => {
  test.each([
    ['SUM(B:B)', 5],
    ['SUM(3:4)', 703],
    ['SUM(B1:B2:C3)', 504],
    ['SUM((B1,B3:B4))', 4.5],
    ['SUM(B1:C2 C2:C4)', 200],
    ['B1:B2 C1:C2', '#NULL!'],
    ['SUM(B1:INDEX(B:B,3))', 4],
    ['B1:B4*2', 1],
    ['B3:B4*2', '#VALUE!'],
    ['SUM(_xlfn.SINGLE(B:B))', 0.5],
    ['SUM(@B1:B4)', 0.5],
    ['SUM(B1:B4*2)', 1],
    ['SUM({1,2}*2)', 6],
    ['SUMPRODUCT((C:C=200)*B:B)', 2.5],
    ['SUMPRODUCT(--(B:B=""))', 1_048_572],
    ['Main!#REF!+1', '#REF!'],
    ['SUM(#REF!A1:A2)', '#REF!'],
    ['Gone!A1', '#REF!'],
    ['nothing', '#NAME?'],
    ['_xlfn.LET(_xlpm.x,B3,_xlpm.y,_xlpm.x+1,_xlpm.x*_xlpm.y)', 6],
    ['LET(x,B1:B4,SUM(x)/ROWS(x))', 1.25],
  ])('%s in row 2 is %p', (formula, value) => {
    expect(plain(formula, TERRITORIES)).toBe(value);
  });

  test('a 3-D reference takes in the sheets between', () => {
    const sheets = {
      All: { A1: "=SUM('Year 1:Year 3'!B2)" },
      'Year 1': { B2: 1 },
      Two: { B2: 2 },
      'Year 3': { B2: 4 },
    };
    expect(shown(calculateBook(bookOf({ ...sheets, After: { B2: 8 } })), 'A1')).toBe(7);
  });

  test('copies of a formula move their relative edges, and look-alikes are not confused', () => {
    const result = calculate({
      ...TERRITORIES,
      ...{ E1: '=SUM(B1:B$2)', E4: '=SUM(B$2:B4)', E3: '=SUM(B3:B$2)' },
      ...{ F1: '=SUM(B:B)', G1: '=SUM(B:B)', H1: '=b1', H2: '=b1', I1: '="B1"', I2: '="B2"' },
    });
    const values = ['E1', 'E3', 'E4', 'G1', 'H2', 'I2'].map((cell) => shown(result, cell));
    expect(values).toEqual([2, 2.5, 3.5, 5, 1.5, 'B2']);
  });

  test('a name such as S0 is not taken for a copy of the address S1', () => {
    const names = [{ name: 'S0', formula: '100' }];
    const result = calculateBook(
      bookOf({ First: { A1: '=Main!A2' }, Main: { A1: '=S0', A2: '=S1' } }, { names }),
    );
    expect(shown(result, 'A1', 1)).toBe(100);
  });

  test('a name may be local, a formula, or relative', () => {
    const names = [
      { name: 'Trend', formula: 'Main!$A$1' },
      { name: 'trend', sheet: 'Other', formula: '0.5' },
      { name: 'Doubled', formula: 'SUM(Main!$A$1:$A$2*2)' },
      { name: 'Above', formula: 'Main!A1048576' },
      { name: 'Left', formula: '!XFD1' },
    ];
    const Main = {
      A1: 3,
      A2: '=Above+1',
      B1: '=TREND',
      B2: '=Other!Trend',
      B3: '=Doubled',
      C3: '=Left',
    };
    const result = calculateBook(bookOf({ Main, Other: { A1: '=Trend' } }, { names }));

    expect(['A2', 'B1', 'B2', 'B3', 'C3'].map((cell) => shown(result, cell))).toEqual([
      4, 3, 0.5, 14, 14,
    ]);
    expect(shown(result, 'A1', 1)).toBe(0.5);
    expect(result.resolve('trend')).toEqual({ sheet: 0, top: 1, left: 1, bottom: 1, right: 1 });
    expect(result.resolve('Doubled')).toBeUndefined();
  });

  test.each([
    ['SUM(Losses[Paid])', 30],
    ['SUM(Losses)', 33],
    ['Losses[[#This Row],[Paid]]', 10],
    ['Losses[[#Totals],[Paid]]', 99],
    ['COUNTA(Losses[#All])', 7],
    ['COUNTA(Losses[[#Headers],[#Data],[Paid]:[Count @12]])', 6],
    ['SUM(Losses[Count @12])', 3],
    ['Losses[Incurred]', '#REF!'],
  ])('%s is %p', (formula, value) => {
    const cells = { A1: 'Paid', B1: 'Count @12', A2: 10, B2: 1, A3: 20, B3: 2, A4: 99 };
    const table = { name: 'Losses', sheet: 'Main', range: 'A1:B4', headerRows: 1, totalsRows: 1 };
    expect(plain(formula, cells, { tables: [{ ...table, columns: ['Paid', 'Count @12'] }] })).toBe(
      value,
    );
  });

  test('addresses are written as Excel writes them', () => {
    expect(fromA1('$XFD$7')).toEqual({ row: 7, column: 16_384 });
    expect(fromA1('XFE1')).toBeUndefined();
    expect(areaToA1({ sheet: 0, top: 1, left: 2, bottom: 1_048_576, right: 3 })).toBe('B:C');
    expect(['Loss', 'Q1', "It's"].map(quoteSheet)).toEqual(['Loss', "'Q1'", "'It''s'"]);
  });
});

describe('arrays', () => {
  test.each([
    ['{1,2}*{10;20}', '10,20;20,40'],
    ['{1,2,3}+{1,2}', '2,4,#N/A'],
    ['IF(B1:B4>1,A1:A4,"-")', 'East;-;South;-'],
    ['IFERROR(1/{1,0},9)', '1,9'],
    ['ISTEXT(A1:B1)', 'true,false'],
    ['CHOOSE({2,1},A1:A2,B1:B2)', '1.5,East;0.5,North'],
    ['SUBTOTAL(9,OFFSET(B1,0,0,{1;2;3}))', '1.5;2;4'],
    ['C4:D4', '500,0'],
  ])('%s spills %s', (formula, values) => {
    expect(spilled(formula, TERRITORIES)).toBe(values);
  });

  test('a fixed array repeats one column, and has #N/A beyond its result', () => {
    const result = calculate({ A1: fixed('{1;2}', 3, 2), D1: fixed('ROW()', 2) });
    expect(['A1', 'B2', 'A3', 'D2'].map((cell) => shown(result, cell))).toEqual([1, 2, '#N/A', 2]);
  });

  test('a spill is read by # and by its cells, from cells that come before it', () => {
    const result = calculate({
      A1: '=SUM(_xlfn.ANCHORARRAY(C2))',
      B1: '=C4',
      C2: spill('SEQUENCE(3)'),
      D2: spill('C2#*2'),
    });
    expect(['A1', 'B1', 'D4'].map((cell) => shown(result, cell))).toEqual([6, 3, 6]);
  });

  test('a spill that meets a value is an error', () => {
    const result = calculate({ A1: spill('SEQUENCE(3)'), A3: 'note', B1: '=SUM(A1#)' });
    expect(['A1', 'A2', 'A3', 'B1'].map((cell) => shown(result, cell))).toEqual([
      '#SPILL!',
      null,
      'note',
      '#REF!',
    ]);
  });
});

test.each([
  ['0.00', 1234.57],
  ['0.0%', 1234.568],
  ['#,##0,"k"', 1000],
  ['0.0E+00', 1200],
  ['m/d/yyyy', 1234.5678],
])('under precision as displayed, the format %s keeps %p', (format, value) => {
  const result = calculate(
    { A1: { formula: '1234.5678', format } },
    { precisionAsDisplayed: true },
  );
  expect(shown(result, 'A1')).toBe(value);
});
