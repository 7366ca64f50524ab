import { lineOf } from './cells.js';
import type { PageContext, Place } from './context.js';
import { COVERAGE, PROGRAM, TERRITORY, type Part } from './phrases.js';
import type { Titles } from './title-keeper.js';

const EXAMPLES: Readonly<Record<Part, string>> = {
  [PROGRAM]: 'Program: NAME',
  [COVERAGE]: 'Coverage: NAME',
  [TERRITORY]: 'Territory 001',
};

/**
 * The code of each part for a column of rates: from `own`, which its heading or row gives, or else
 * from the titles, or else as declared. Nothing, and a refusal, if a needed one is in none of them.
 */
export function settleCodes(
  own: ReadonlyMap<Part, string>,
  titles: Titles,
  place: Place,
  context: PageContext,
): Map<Part, string> | undefined {
  const { parts, declared, definition } = context;
  const codes = new Map<Part, string>();
  let isComplete = true;
  doubtDisagreement(own, titles, place, context);
  for (const part of parts) {
    const code = own.get(part) ?? codeOfPage(part, codes.get(COVERAGE), titles, place, context);
    const isOptional = definition.columns.some(({ name, optional }) => name === part && optional);
    if (code !== undefined) {
      declared.confirm(part, code);
      codes.set(part, code);
    } else if (!isOptional) {
      context.refuse(place, whatToDeclare(part, titles));
      isComplete = false;
    }
  }
  return isComplete ? codes : undefined;
}

function codeOfPage(
  part: Part,
  coverage: string | undefined,
  titles: Titles,
  { row }: Place,
  context: PageContext,
): string | undefined {
  const { declared, account } = context;
  const isTerritory = part === TERRITORY && coverage !== undefined;
  const ofCoverage = isTerritory ? declared.take(part, coverage) : undefined;
  if (ofCoverage) return ofCoverage;

  const { code, despite } = titles.get(part) ?? {};
  const program = part === PROGRAM ? declared.take(part) : undefined;
  if (program && code && program !== code) {
    const message = `is read as the program ${program}, as declared, though its title says ${code}`;
    context.doubt('page-title', {}, message);
  }
  if (program) return program;

  const taken = code ?? declared.take(part);
  if (taken && despite) {
    const line = JSON.stringify(lineOf(despite.cells));
    const message = `${line} is not understood, so the rows below it have the ${part} ${taken}. If it begins another ${part}, say which in a title`;
    context.doubt('page-title', { row: despite.number }, message);
  }
  if (!code) return taken;

  account.state(`The ${part} ${code} is read from a title`);
  const statewide = isTerritory ? statewideOf(coverage, context) : undefined;
  if (statewide && statewide !== code) {
    const message = `${coverage} is read in the territory of each page's title, though it is usually statewide. If it is here, declare --page-territory ${coverage}=${statewide}`;
    context.doubt('page-statewide', { row }, message);
  }
  return code;
}

function statewideOf(coverage: string | undefined, { layout }: PageContext): string | undefined {
  return Object.entries(layout.statewide ?? {}).find(([name]) => name === coverage)?.[1];
}

/** A heading wins over a title, but the two differ for good reason only in a statewide rate. */
function doubtDisagreement(
  own: ReadonlyMap<Part, string>,
  titles: Titles,
  place: Place,
  context: PageContext,
): void {
  for (const [part, code] of own) {
    const titled = titles.get(part)?.code;
    if (!titled || titled === code || code === statewideOf(own.get(COVERAGE), context)) continue;
    const message = `is read as ${part} ${code}, though the page's title says ${titled}`;
    context.doubt('page-title', place, message);
  }
}

function whatToDeclare(part: Part, titles: Titles): string {
  const lack =
    titles.get(part)?.code === null
      ? `the page's titles do not name one ${part} beyond doubt`
      : `the page does not say its ${part}`;
  const example = EXAMPLES[part];
  if (!example) return `${lack}. Head each column of rates with its ${part}`;
  return `${lack}. Declare --page-${part}, or give the page a title such as "${example}"`;
}
