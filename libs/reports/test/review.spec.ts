import { namesOf } from '#programs';
import { reviewSheets, type ReportedFinding } from '#reports';
import { loadExample } from '../../../test/support/examples.js';
import { subjectFor } from '../../../test/support/reports.js';
import { cellOf, type Block } from '../src/document.js';
import { findingCount, findingLines, otherWarnings } from '../src/report/finding-blocks.js';
import { reviewReport } from '../src/report/review-report.js';
import { identityOf, runningHead } from '../src/report/subject.js';

const example = loadExample('synthetic-bop');
const subject = subjectFor(example);

const textsOf = (blocks: readonly Block[], kind: string) =>
  blocks.flatMap((block) => (block.kind === kind && 'text' in block ? block.text : []));

describe('findings', () => {
  const named = (key: string) => (key === 'trend/selected' ? 'Selected trend' : undefined);
  const open: ReportedFinding = { kind: 'gap', message: 'A year is missing', acknowledgment: null };
  const acknowledged: ReportedFinding = {
    kind: 'jump',
    figure: 'trend/selected',
    message: 'It is steep',
    acknowledgment: { by: 'actuary', time: '2025-01-31T09:30:00Z', reason: 'A law changed' },
  };

  it.each([
    ['None', false, [], true],
    ['Not checked', false, [], false],
    ['1 acknowledged', false, [acknowledged], true],
    ['2 open, 1 acknowledged', true, [open, acknowledged, open], true],
    ['1 open; otherwise not checked', true, [open], false],
  ])('are counted as "%s"', (text, marked, findings, checked) => {
    expect(findingCount({ ...subject, findings, checked })).toEqual({ text, marked });
  });

  it('are listed with the open ones first', () => {
    const lines = findingLines({ ...subject, findings: [acknowledged, open] }, named);
    expect(lines.map(({ finding }) => finding)).toEqual([
      'A year is missing',
      'Selected trend: It is steep\nAcknowledged by actuary on 2025-01-31: A law changed',
    ]);
  });

  it('are not repeated as warnings', () => {
    const warnings = [open, { message: 'Another' }];
    expect(otherWarnings({ ...subject, findings: [open], warnings }, named)).toEqual(['Another']);
  });
});

describe('a report', () => {
  it('says that it is unrecorded, or else how to verify it', () => {
    expect(runningHead(subject)).toContain('UNRECORDED');
    const record = {
      id: 'r1',
      position: 42,
      time: 'noon',
      root: 'abc',
      status: 'Filed',
      steps: [],
    };
    const recorded = { ...subject, record };
    expect(runningHead(recorded)).toMatch(/ · position 42$/);
    expect(identityOf(recorded).at(-1)?.value).toContain('rateledger evidence r1 --as-of 42 ');
  });

  it('keeps the main exhibits in its short form, under the same numbers', () => {
    const exhibitsIn = (short: boolean) =>
      textsOf(reviewReport(subject, short).body, 'heading').filter((text) =>
        text.startsWith('Exhibit'),
      );
    expect(exhibitsIn(false)).toHaveLength(subject.exhibits.length);
    expect(exhibitsIn(true)).toHaveLength(subject.exhibits.filter(({ main }) => main).length);
    expect(exhibitsIn(false)).toEqual(expect.arrayContaining(exhibitsIn(true)));
  });

  it('has every proposed rate on its manual pages', () => {
    const { body } = reviewReport(subject, true);
    const start = body.findIndex((block) => 'text' in block && block.text === 'Manual pages');
    const cells = body
      .slice(start)
      .flatMap((block) => (block.kind === 'table' ? block.rows.flat() : []))
      .map((cell) => cellOf(cell).text);
    const { rates, sheet } = subject.calculation;
    expect(rates.length).toBeGreaterThan(0);
    expect(cells).toEqual(
      expect.arrayContaining(rates.map(({ figure }) => sheet.get(figure).shown)),
    );
  });
});

describe('a workbook', () => {
  const [headline] = subject.calculation.headline;
  const headlineName = namesOf(subject.program, subject.calculation.inputs).ofFigure(headline);
  const selected = subjectFor({ ...example, overrides: { [headline.key]: 0.123 } });
  const selections = [
    { figure: headline.key, rationale: 'By judgment.', proposer: 'actuary', approver: 'reviewer' },
  ];
  const { sheets, addresses } = reviewSheets({ ...selected, selections });
  const rowsOf = (name: string) => sheets.find((sheet) => sheet.name === name)!.rows;
  const cellAt = (key: string) => {
    const { sheet, row, column } = addresses.get(selected.calculation.sheet.get(key))!;
    return rowsOf(sheet)[row]?.[column];
  };

  it("has every figure's value, with a formula unless it is listed as a constant", () => {
    const constants = new Set(rowsOf('Constants').map((row) => row?.[4]?.value));
    const wrong = [...selected.calculation.sheet.figures.values()].filter(({ key, value }) => {
      const cell = cellAt(key);
      return cell?.value !== value || (cell.formula === undefined && !constants.has(key));
    });
    expect(wrong.map(({ key }) => key)).toEqual([]);
  });

  it('has a selection as a constant, listed with its reason', () => {
    expect(cellAt(headline.key)).toEqual({
      value: 0.123,
      style: expect.objectContaining({ bold: true }),
    });
    const listed = rowsOf('Constants').find((row) => row?.[4]?.value === headline.key);
    expect(listed?.[0]?.value).toBe(headlineName);
    expect(listed?.[3]?.value).toMatch(/^Selected in place of [-+−]\d+\.\d%\. By judgment\.$/);
  });

  it('prints every sheet, and keeps the keys beside what is printed', () => {
    expect(sheets.filter(({ print }) => !print?.columns)).toEqual([]);
    const { sheet, row } = addresses.get(selected.calculation.sheet.get(headline.key))!;
    const { rows, print } = sheets.find(({ name }) => name === sheet)!;
    const unprinted = rows[row]!.slice(print!.columns).map((cell) => cell?.value);
    expect(unprinted.join(' ')).toContain(headline.key);
  });

  it('takes the headline of its first sheet from the exhibit', () => {
    const row = sheets[0].rows.find((cells) => cells?.[0]?.value === headlineName);
    expect(row?.[1]).toMatchObject({
      value: 0.123,
      formula: expect.stringMatching(/^'.+'![A-Z]+\d+$/),
    });
  });
});
