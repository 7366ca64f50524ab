import { describeAgreement } from '#programs';
import { facts, heading, large, note, subtitle, type Block, type Fact } from '../document.js';
import { findingCount } from './finding-blocks.js';
import { signOffStanding } from './sign-off-blocks.js';
import { describeState } from './state-names.js';
import { recordOf, ruleOfApplication, type Subject } from './subject.js';
import { headlineOf } from './summary-page.js';

/** What stands under a report's title: what is filed, by whom, and how to verify it. */
export function coverBlocks(subject: Subject, kind: string, howToRead: string): Block[] {
  const headline = headlineOf(subject);
  // No line's multiplier stands for the others.
  const isOfMultipliers = subject.calculation.rates.some(({ kind }) => kind === 'multiplier');
  const result = [
    ...(isOfMultipliers ? headline : headline.slice(-1)),
    { name: 'Findings', value: findingCount(subject).text },
    { name: 'Sign-off', value: signOffStanding(subject).text },
  ];
  return [
    subtitle(kind),
    large(facts([...filingFacts(subject), ...result])),
    heading('The record'),
    facts([...recordOf(subject), ...agreementOf(subject)]),
    note(howToRead),
  ];
}

function filingFacts({ details, program }: Subject): Fact[] {
  const { circularNumber, circularDate } = details;
  const circular = [circularNumber, circularDate && `issued ${circularDate}`].filter(Boolean);
  const known = {
    Filer: details.filer,
    Company: details.company,
    State: describeState(details.state),
    Line: details.line,
    Subject: program.title,
    'Filing number': details.reference,
    Circular: circular.join(', '),
    'Manual edition': details.edition,
    'Proposed effective date': details.effectiveDate ?? 'None',
    'Rule of application': ruleOfApplication(details),
  };
  return Object.entries(known).flatMap(([name, value]) => (value ? { name, value } : []));
}

function agreementOf({ calculation: { agreement } }: Subject): Fact[] {
  return agreement ? [{ name: 'Recomputed', value: describeAgreement(agreement) }] : [];
}
