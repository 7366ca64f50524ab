import { builtInCatalogue } from '#programs';
import type { SignOff } from '#review';
import { loadExample } from '../../../test/support/examples.js';
import { subjectFor } from '../../../test/support/reports.js';
import { cellOf, type Block } from '../src/document.js';
import { partsOf, reportPart, reviewReport } from '../src/report/review-report.js';
import { signOffBlocks } from '../src/report/sign-off-blocks.js';
import { writtenText } from '../src/report/written-text.js';

const subject = subjectFor(loadExample('synthetic-indication'));

function textIn(blocks: readonly Block[]): string {
  const lines = blocks.flatMap((block) => {
    if (block.kind === 'table')
      return block.rows.map((row) => row.map((cell) => cellOf(cell).text).join(' | '));
    return 'text' in block ? block.text : [];
  });
  return lines.join('\n');
}

it.each(builtInCatalogue.programs.map(({ name }) => name))(
  '%s tells its method in prose',
  (name) => {
    expect(builtInCatalogue.find(name).narrative.length).toBeGreaterThan(0);
  },
);

it("takes the cover's rule of application from the actuary, or else from the effective date", () => {
  const coverWith = (given: object) =>
    textIn(reviewReport({ ...subject, details: { ...subject.details, ...given } }, true).cover);
  expect(coverWith({ effectiveDate: '2027-01-01' })).toContain('written on or after 2027-01-01');
  expect(coverWith({ ruleOfApplication: 'Renewals' })).toContain('Rule of application | Renewals');
  expect(coverWith({ effectiveDate: null })).not.toContain('Rule of application');
});

it('is cut into parts that together are the report', () => {
  const parts = partsOf(subject);
  expect(parts).toEqual(['memorandum', 'exhibits']);
  const bodies = parts.flatMap((part) => reportPart(subject, part, true).body);
  expect(bodies).toEqual(reviewReport(subject, true).body);
});

it('makes paragraphs of written text, and reads no mark in it', () => {
  const passages = [
    { section: 'data' as const, text: '# One\r\n*two*\r\n \r\n\r\n<b>Three</b>\n' },
  ];
  expect(writtenText({ ...subject, passages }, 'data')).toEqual([
    { kind: 'paragraph', text: '# One\n*two*' },
    { kind: 'paragraph', text: '<b>Three</b>' },
  ]);
});

describe('a sign-off', () => {
  const at = (position: number) => ({
    position,
    recordedAt: '2026-03-01T09:00:00Z',
    actor: { id: 'a', name: 'Actuary' },
  });
  const signOff: SignOff = {
    credentials: 'FCAS',
    acknowledgment: 'I qualify.',
    statement: 'Reasonable.',
    indication: 3,
    figuresDigest: 'abc',
    signed: at(5),
    lapsed: null,
  };

  it('says if the words changed after it', () => {
    const printed = (rewordedAt: number) =>
      textIn(signOffBlocks({ ...subject, signOff, rewordedAt }));
    expect(printed(4)).toContain('Statement | Reasonable.');
    expect(printed(4)).not.toContain('after this sign-off');
    expect(printed(6)).toContain('after this sign-off, last at position 6');
  });

  it('lends its words to no other figures', () => {
    const printed = textIn(signOffBlocks({ ...subject, signOff: { ...signOff, lapsed: at(8) } }));
    expect(printed).toContain('No sign-off stands');
    expect(printed).not.toContain('Reasonable.');
  });
});
