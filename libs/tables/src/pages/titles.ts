import type { PageLayout } from '#figures';
import { codeFor, readPhrase, TERRITORY, type Mention } from './phrases.js';

/** What one line above or between the rows of a page says. */
export interface Title {
  readonly mentions: readonly Mention[];
  /** Whether it has words that could name a coverage or territory that is not known. */
  readonly hasUnknownWords: boolean;
}

const FOOTNOTE = /^([*†‡§#©¹²³⁴]|\(\w\)|[–—-]+\s*[:=]|(notes?|sources?|copyright|a dash)\b)/i;
const CLAUSE_END = /\s[–—-]+\s|[,;|\n]/;
const STATED = /^(?<label>program|coverage|subline)\s*[:=]\s*(?<name>\D.*)$/i;
/** With one of these, a line may speak of what the page is not. */
const RESERVATION =
  /\b(not|except|excluding|excludes?|other|than|see|refer|use|formerly|replaces?|same|also|appl(y|ies))\b/i;
const FURTHER_TERRITORY = /\bterr?[a-z]*\W*\w*\d\w*\s*(,|&|\/|and|or|to|through|thru)\s*\d{1,3}\b/i;
const STATES =
  'alabama alaska arizona arkansas california colorado connecticut delaware florida georgia ' +
  'hawaii idaho illinois indiana iowa kansas kentucky louisiana maine maryland massachusetts ' +
  'michigan minnesota mississippi missouri montana nebraska nevada hampshire jersey mexico york ' +
  'carolina dakota ohio oklahoma oregon pennsylvania rhode island tennessee texas utah vermont ' +
  'virginia washington wisconsin wyoming district columbia puerto rico new north south west';
const MASTHEAD =
  'commercial lines manual division six page pages edition effective continued cont d state ' +
  'statewide of for and by the class classes';
const HARMLESS = new Set(`${STATES} ${MASTHEAD}`.split(' '));

/** Whether a line starts as a footnote does. It says nothing of the rows below it. */
export const isFootnote = (line: string): boolean => FOOTNOTE.test(line);

/**
 * Reads a title. A name among unknown words, as in "Products Withdrawal", is mentioned with no
 * code: it is not taken, and neither is what an earlier page said.
 */
export function readTitle(line: string, layout: PageLayout): Title {
  if (isFootnote(line)) return { mentions: [], hasUnknownWords: false };
  const clauses = line.split(CLAUSE_END).map((clause) => readClause(clause.trim(), layout));
  const mentions = clauses.flatMap((clause) => clause.mentions);
  if (FURTHER_TERRITORY.test(line)) mentions.push({ part: TERRITORY, code: null });
  return {
    mentions: RESERVATION.test(line) ? mentions.map(withoutCode) : mentions,
    hasUnknownWords: clauses.some((clause) => clause.hasUnknownWords),
  };
}

const withoutCode = ({ part }: Mention): Mention => ({ part, code: null });

function readClause(clause: string, layout: PageLayout): Title {
  const { mentions, rest } = readPhrase(clause, layout);
  const hasUnknownWords = rest.some((word) => !HARMLESS.has(word) && !/^\d/.test(word));
  if (!hasUnknownWords) return { mentions, hasUnknownWords };

  const { label, name } = STATED.exec(clause)?.groups ?? {};
  const namesTerritory = mentions.some(({ part }) => part === TERRITORY);
  if (label && name && !namesTerritory) {
    const part = label.toLowerCase().replace('subline', 'coverage');
    return { mentions: [{ part, code: codeFor(name, part, layout) }], hasUnknownWords: false };
  }
  // A territory's code is often followed by the name of the place.
  const sure = mentions.map((each) => (each.part === TERRITORY ? each : withoutCode(each)));
  return { mentions: sure, hasUnknownWords };
}
