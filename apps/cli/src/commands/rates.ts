import type { Command } from 'commander';
import type { ItemOf, Schemas, WholeList } from '#client';
import {
  basisText,
  codeAndName,
  decimalText,
  displayProduct,
  displayValue,
  roundTo,
} from '#figures/light';
import { listCommand, type ReadFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { nameOr, wantsKeys } from '../keys.js';
import type { ReadOptions } from '../options.js';
import { oneLine, print } from '../output.js';
import { asTable, show, showList, type Columns } from '../show.js';

const ON_HELP = 'the day a policy is written (default: today)';
const COMPANY_HELP = 'what this company uses, by its code';
const REFERENCE_HELP = 'only the values of this filing or circular, by either number';
const CHANGE_PLACES = 3;
const MULTIPLIER_PLACES = 3;

type Rate = Schemas['Rate'];
type CompanyRate = Schemas['CompanyRate'];
/** What a rate and a class that is (a) both have. */
type Entry = Schemas['JudgmentRated'];
type CostRoute = '/loss-costs' | '/loss-costs/history' | '/rates';
type CostQuery = Omit<ReadFlags<'/rates'>, 'format'>;

type Part = 'program' | 'coverage' | 'territory' | 'class' | 'top' | 'side';

interface Book {
  readonly name: 'loss-costs' | 'wind-credits' | 'pmfs';
  readonly description: string;
  /** What tells its rates apart. Each is a flag and a column. */
  readonly keys: readonly Part[];
}

const BOOKS: readonly Book[] = [
  {
    name: 'loss-costs',
    description: 'list the loss costs in force',
    keys: ['program', 'coverage', 'territory', 'class'],
  },
  {
    name: 'wind-credits',
    description: 'list the wind credits in force',
    keys: ['territory', 'class'],
  },
  {
    name: 'pmfs',
    description: 'list the package modification factors in force',
    keys: ['top', 'side'],
  },
];

export function addRateCommands(program: Command): void {
  for (const book of BOOKS) addBookCommand(program, book);

  listCommand(program, 'rates', 'list loss cost × multiplier × PMF, with the filing behind each')
    .requiredOption('--program <program>')
    .requiredOption('--state <code>')
    .option('--on <date>', ON_HELP)
    .option('--company <code>', COMPANY_HELP)
    .option('--reference <number>', REFERENCE_HELP)
    .option('--coverage <coverage>')
    .option('--territory <territory>')
    .option('--class <class>')
    .option('--top <top>', 'the type of package policy')
    .action(listCompanyRates);

  listCommand(program, 'level-changes', "list a state's changes: indicated, filed and implemented")
    .requiredOption('--state <code>')
    .option('--program <program>')
    .option('--coverage <coverage>', 'such as total')
    .action(listLevelChanges);
}

type BookFlags = ReadOptions & { state: string; company?: string; history?: boolean };

function addBookCommand(program: Command, book: Book): void {
  const command = listCommand(program, book.name, book.description)
    .requiredOption('--state <code>')
    .option('--on <date>', ON_HELP)
    .option('--company <code>', COMPANY_HELP)
    .option('--reference <number>', REFERENCE_HELP)
    .option('--history', 'every value over time');
  for (const key of book.keys) {
    const flag = `--${key} <${key}>`;
    if (key === 'program') command.requiredOption(flag);
    else command.option(flag);
  }
  command.action((flags: BookFlags) => listBook(book, flags));
}

async function listBook(
  { name, keys }: Book,
  { format, history, ...query }: BookFlags,
): Promise<void> {
  const route = history ? (`/${name}/history` as const) : (`/${name}` as const);
  const columns: Columns<Entry> = {
    ...Object.fromEntries(
      keys.map((key) => [headingOf(key), (entry: Entry) => cellOf(entry, key)]),
    ),
    value: ({ shown }) => displayValue(shown, 'rate'),
    filing: ({ reference }) => reference,
    from: ({ effectiveDate }) => effectiveDate,
    until: ({ until, rescindedAt }) => (rescindedAt ? 'rescinded' : until),
    ...(query.company === undefined ? {} : USE_COLUMNS),
  };
  const printEntries = (entries: readonly Entry[]): void =>
    asTable({ ...columns, ...basisColumn(entries, (entry) => entry) })(entries);
  const hasCosts = route === '/loss-costs' || route === '/loss-costs/history';
  if (!hasCosts || format === 'csv')
    return showList(connect(), route, { query, format }, printEntries);

  const list = await listWithJudged(route, query as CostQuery);
  show(list, format, ({ items, judgmentRated }) => printEntries([...items, ...judgmentRated]));
}

const USE_COLUMNS: Columns<Entry> = {
  circular: ({ circularNumber }) => circularNumber,
  status: ({ status }) => status,
  decision: ({ decision }) => decision,
};

/** A whole list keeps only its items, so the classes that are (a) are asked for at its position. */
async function listWithJudged<Route extends CostRoute>(
  route: Route,
  query: CostQuery,
): Promise<WholeList<ItemOf<Route>> & { judgmentRated: Entry[] }> {
  const client = connect();
  const list = await client.list<CostRoute>(route, { query });
  const firstPage = { ...query, asOf: String(list.position), limit: 1 };
  // A service of an earlier release has no such field.
  const { judgmentRated = [] } = await client.get<CostRoute>(route, { query: firstPage });
  return { ...(list as WholeList<ItemOf<Route>>), judgmentRated };
}

async function listCompanyRates({ format, ...query }: ReadFlags<'/rates'>): Promise<void> {
  const printRates = (rates: readonly CompanyRate[]): void =>
    asTable({
      ...RATE_COLUMNS,
      ...(query.company === undefined ? {} : COMPANY_COLUMNS),
      ...basisColumn(rates, ({ lossCost }) => lossCost),
    })(rates);
  if (format === 'csv') return showList(connect(), '/rates', { query, format }, printRates);

  show(await listWithJudged('/rates', query), format, ({ items, judgmentRated }) => {
    if (items.length > 0 || judgmentRated.length === 0) printRates(items);
    for (const entry of judgmentRated) {
      print(
        oneLine(`${placeOf(entry)} is ${entry.shown}: rated by judgment (${entry.reference}).`),
      );
    }
  });
}

const RATE_COLUMNS: Columns<CompanyRate> = {
  for: ({ lossCost }) => placeOf(lossCost),
  rate: ({ value, lacks }) => (value === null ? `no ${lacks.join(' or ')}` : displayProduct(value)),
  'loss cost': ({ lossCost }) => withFiling(lossCost),
  multiplier: ({ multiplier }) => withFiling(multiplier),
  PMF: ({ pmf }) => withFiling(pmf),
  'per policy': ({ expenseConstant }) => expenseConstant,
};

const COMPANY_COLUMNS: Columns<CompanyRate> = {
  circular: ({ circularNumber }) => circularNumber,
  status: ({ lossCost }) => lossCost.status,
  statistical: ({ statisticalMultiplier: ratio }) =>
    typeof ratio === 'number'
      ? decimalText(roundTo(ratio, MULTIPLIER_PLACES), MULTIPLIER_PLACES)
      : '-',
};

function headingOf(part: Part): string {
  return part === 'top' ? nameOr('top', 'type of policy') : part;
}

/** Under the heading `territory`, the name `Territory 702` says no more than its code. */
function cellOf(entry: Entry, part: Part): string | undefined {
  return partOf(entry, part)?.replace(new RegExp(`^${part} (?=\\S+$)`, 'i'), '');
}

function partOf(entry: Entry, part: Part): string | undefined {
  const code = entry[part];
  if (code === undefined) return code;
  if (part === 'program') return nameOr(code, entry.programTitle);
  return nameOr(code, codeAndName(code, entry[`${part}Name`]));
}

function placeOf(entry: Entry): string {
  const parts = [partOf(entry, 'coverage'), partOf(entry, 'territory'), partOf(entry, 'class')];
  return parts.filter(Boolean).join(wantsKeys() ? ' ' : ', ');
}

/** Nothing unless the exposure base or the limit of some rate is known. */
function basisColumn<Item>(items: readonly Item[], entryOf: (item: Item) => Entry): Columns<Item> {
  const basis = (item: Item): string => basisText(entryOf(item));
  return items.some(basis) ? { basis } : {};
}

function withFiling(factor: Rate | null): string {
  return factor ? `${displayValue(factor.shown, 'rate')} (${factor.reference})` : '-';
}

function listLevelChanges({ format, ...query }: ReadFlags<'/level-changes'>): Promise<void> {
  return showList(connect(), '/level-changes', { query, format }, printLevelChanges);
}

const printLevelChanges = asTable<Schemas['LevelChange']>({
  filing: ({ reference }) => reference,
  effective: ({ effectiveDate }) => effectiveDate,
  coverage: ({ coverage, coverageName }) => nameOr(coverage, coverageName),
  indicated: ({ indicated }) => asPercent(indicated),
  filed: ({ filed }) => asPercent(filed),
  implemented: ({ implemented }) => asPercent(implemented),
  status: ({ status }) => status,
});

function asPercent(change: number | null): string {
  if (change === null) return '';
  return displayValue(decimalText(change, CHANGE_PLACES), 'change');
}
