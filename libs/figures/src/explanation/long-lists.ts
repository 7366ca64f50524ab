import { Operation, type Expression } from '../expression.js';
import { BINDING } from '../formula-text.js';
import { columnsOf, inWords, LIST_WORDS, listInWords, type Phrase } from '../formula-words.js';
import { directInputs } from '../lineage.js';
import { numberOf, numberShown } from './numbers.js';
import type { ShortNames } from './short-names.js';

/** A list with more members than this is a table. */
const LONGEST_IN_A_LINE = 4;
const MOST_ROWS = 100;
/** Members of more kinds than this are called by the words that they all start with. */
const MOST_KINDS = 3;

/** A long sum, average or fit, a row to each member. */
export interface ListTable {
  /** As the formula in words has it, such as `sum of Weight × Loss ratio`. */
  readonly title: string;
  readonly columns: string[];
  /** The first 100. */
  readonly rows: { readonly label: string; readonly values: string[] }[];
  readonly rowCount: number;
  /** Of all the rows. */
  readonly result: string;
}

/** Whether a list is too long to be spelt out. */
export function isLong(list: Operation): boolean {
  const isList = LIST_WORDS[list.operator] !== undefined;
  return isList && (columnsOf(list)[0]?.length ?? 0) > LONGEST_IN_A_LINE;
}

/** In a formula with numbers, a long list is its result. */
export function resultIfLong(list: Operation): Phrase | undefined {
  return isLong(list) ? { text: numberOf(list), isLoose: list.evaluated < 0 } : undefined;
}

/** The long lists of one formula. Each is given a table as it is put in words. */
export class LongLists {
  private readonly byList = new Map<Operation, ListTable>();

  constructor(private readonly names: ShortNames) {}

  /** A list that an earlier table has as a column, such as its weights, is not given again. */
  get tables(): ListTable[] {
    const shown: (readonly Expression[])[] = [];
    const isShown = (column: readonly Expression[]): boolean =>
      shown.some(
        (each) =>
          each.length === column.length && each.every((member, row) => member === column[row]),
      );
    return [...this.byList].flatMap(([list, table]) => {
      const columns = columnsOf(list);
      if (columns.every(isShown)) return [];
      shown.push(...columns);
      return table;
    });
  }

  /** What a long list is called in a formula. */
  readonly summarise = (list: Operation): Phrase | undefined => {
    if (!isLong(list)) return undefined;
    const table = this.byList.get(list) ?? this.tableOf(list);
    this.byList.set(list, table);
    return { text: table.title, isLoose: true };
  };

  private tableOf(list: Operation): ListTable {
    const columns = columnsOf(list);
    const headings = columns.map((members) => this.headingOf(members));
    const members = columns[0] ?? [];
    const rows = members.slice(0, MOST_ROWS).map((_, index) => {
      return columns.map((column) => column[index] as Expression);
    });
    const labels = this.labelsOf(rows);
    const hasProducts = list.operator === 'dot';
    return {
      title: this.unlikeOthers(listInWords(list, headings)),
      columns: hasProducts ? [...headings, 'Product'] : headings,
      rows: rows.map((parts, index) => ({
        label: labels[index] as string,
        values: [...parts.map(workedOut), ...(hasProducts ? [productOf(parts)] : [])],
      })),
      rowCount: members.length,
      result: numberOf(list),
    };
  }

  private unlikeOthers(title: string): string {
    const isTaken = [...this.byList.values()].some((table) => table.title === title);
    return isTaken ? `${title}, list ${this.byList.size + 1}` : title;
  }

  /** What all the members are, without what tells them apart. */
  private headingOf(members: readonly Expression[]): string {
    const kindOf = (member: Expression): string =>
      inWords(member, (leaf) => this.names.ownPartsOf(leaf).what, ofNested, BINDING.product);
    const ofNested = (list: Operation): Phrase | undefined => {
      if (!isLong(list)) return undefined;
      const headings = columnsOf(list).map((each) => this.headingOf(each));
      return { text: listInWords(list, headings), isLoose: true };
    };
    const named = members.filter((member) => directInputs(member).length > 0);
    const kinds = [...new Set(named.map(kindOf))];
    if (kinds.length === 0) return 'Number';
    return kinds.length > MOST_KINDS ? commonStartOf(kinds) || 'Value' : kinds.join(' and ');
  }

  /** What tells each row from the others: by the first of its inputs that does. */
  private labelsOf(rows: readonly (readonly Expression[])[]): string[] {
    const inputs = rows.map((parts) => parts.flatMap(directInputs));
    const mostInputs = Math.min(Math.max(...inputs.map((each) => each.length)), MOST_ROWS);
    const candidates = Array.from({ length: mostInputs }, (_, place) => {
      const leaves = inputs.map((each) => each[place] ?? each[0]);
      const parts = leaves.map((leaf) => leaf && this.names.ownPartsOf(leaf));
      const isOneKind = new Set(parts.map((each) => each?.what)).size === 1;
      return leaves.map((leaf, row) => {
        const which = isOneKind ? parts[row]?.which.join(', ') : undefined;
        return which || (leaf ? this.names.of(leaf) : 'Constant');
      });
    });
    const telling = candidates.find((labels) => new Set(labels).size === rows.length);
    return telling ?? candidates[0] ?? rows.map((_, index) => String(index + 1));
  }
}

/** `Weight of year`, of `Weight of year 1` and `Weight of year 2`. Empty for unlike formulas. */
function commonStartOf(texts: readonly string[]): string {
  if (texts.some((text) => /[(×/]/.test(text))) return '';
  const [first = [], ...others] = texts.map((text) => text.split(' '));
  const end = first.findIndex((word, place) => others.some((words) => words[place] !== word));
  return first.slice(0, end < 0 ? undefined : end).join(' ');
}

/** `1.05`, or `2 × 3 = 6`. */
function workedOut(member: Expression): string {
  const [numbers, value] = [inWords(member, numberShown, resultIfLong), numberOf(member)];
  return numbers === value || !(member instanceof Operation) ? numbers : `${numbers} = ${value}`;
}

function productOf(parts: readonly Expression[]): string {
  return numberOf(new Operation('product', parts));
}
