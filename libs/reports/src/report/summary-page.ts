import { displayValue } from '#figures';
import { namesOf } from '#programs';
import {
  heading,
  large,
  PAGE_BREAK,
  section,
  table,
  type Block,
  type Fact,
  type Table,
} from '../document.js';
import { findingCount } from './finding-blocks.js';
import { signOffStanding } from './sign-off-blocks.js';
import { ruleOfApplication, type Subject } from './subject.js';
import { writtenText } from './written-text.js';

/** So that the summary keeps to a page. The exhibits have the rest. */
const MOST_HEADLINES = 8;
const MOST_ROWS = 12;

/** The leading exhibit, as the report prints it. */
export interface LeadingExhibit {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** The headline's figures by name, with the main one last. */
export function headlineOf({ program, calculation }: Subject): Fact[] {
  const names = namesOf(program, calculation.inputs);
  const figures = calculation.headline.slice(0, MOST_HEADLINES).toReversed();
  return figures.map((figure) => ({
    name: names.ofFigure(figure),
    value: displayValue(figure.shown, figure.format.unit, figure.format.numberFormat),
  }));
}

/** The review on one page, unless the actuary's own summary is longer. */
export function summaryPage(subject: Subject, leading: LeadingExhibit | undefined): Block[] {
  const { calculation, selections, details, sincePriorReview } = subject;
  const rule = calculation.rates.length > 0 && ruleOfApplication(details);
  const exhibit = leading ? briefly(leading) : [];
  const rows = [
    ...headlineOf(subject).map(({ name, value }) => [name, value]),
    ...(sincePriorReview
      ? [[`Since ${sincePriorReview.reference}`, sincePriorReview.movement]]
      : []),
    ...(calculation.rates.length > 0
      ? [['Rates published', calculation.rates.length.toLocaleString('en-US')]]
      : []),
    ...(rule ? [['Rule of application', rule]] : []),
    [
      'Selections',
      selections.length > 0 ? `${selections.length}. The memorandum gives the reasons` : 'None',
    ],
    ['Findings', findingCount(subject)],
    ['Sign-off', signOffStanding(subject)],
  ];
  return [
    section('Summary of the review'),
    ...writtenText(subject, 'summary'),
    large(table({ 'In brief': 'label', '': 'prose' }, rows)),
    // Without an exhibit, it is too short to have a page to itself.
    ...(exhibit.length > 0 ? [...exhibit, PAGE_BREAK] : []),
  ];
}

/** An exhibit's table, if it has just one and that is short. */
function briefly({ title, blocks }: LeadingExhibit): Block[] {
  const [only, ...others] = blocks.filter((block): block is Table => block.kind === 'table');
  if (!only || others.length > 0 || only.rows.length > MOST_ROWS) return [];
  return [heading(title), large(only)];
}
