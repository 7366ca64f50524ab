import {
  annualChange,
  blend,
  exactMonths,
  exponentialFit,
  monthStart,
  shareEarnedSince,
  squareRootCredibility,
  trendFactor,
} from '#actuarial';
import {
  change,
  constant,
  factor,
  money,
  oneMinus,
  onePlus,
  plain,
  product,
  ratio,
  refuse,
  sum,
  unrounded,
  type Expression,
  type Figure,
  type Inputs,
  type Sheet,
} from '#figures';

export const SERIES = ['frequency', 'severity', 'premium'] as const;
const FIT_LENGTHS = [8, 12, 16, 20, 24];
const [CHANGE, RATIO, MONEY] = [unrounded(change(3)), unrounded(ratio(3)), unrounded(money(0))];

const assumed = (inputs: Inputs, name: string, usual: number): Expression =>
  inputs.optionalAssumption(name) ?? constant(usual);

export function onLevelFactors(inputs: Inputs, sheet: Sheet): void {
  const changes = inputs.table('rate-changes').rows;
  const levelAfter = (count: number): Expression =>
    product(changes.slice(0, count).map((row) => onePlus(row.cell('change'))));
  const term = assumed(inputs, 'dates/policy-term', 12);
  for (const premium of inputs.table('premiums').rows) {
    const start = monthStart(premium.cell('year'), 1);
    const earned = changes.map((row, index) =>
      levelAfter(index)
        .times(row.cell('change'))
        .times(shareEarnedSince(exactMonths(row.cell('effective_date')), start, term)),
    );
    const year = sheet.within(`on-level/${premium.text('year')}`);
    const average = year.working('average-level', 'Average rate level earned', sum([1, ...earned]));
    year.figure('factor', 'On-level factor', unrounded(factor(3)), levelAfter(changes.length).over(average));
  }
}

export function trends(inputs: Inputs, root: Sheet): void {
  for (const series of SERIES) {
    const sheet = root.within(`trend/${series}`);
    const rows = inputs.table('trend-series').where({ series });
    if (rows.length === 1) refuse(`The table trend-series has one point of ${series}; a trend needs two or more`);
    const points = rows.map((row) =>
      sheet.figure(
        `point/${row.text('date')}`,
        'Trend point',
        unrounded(plain(3)),
        row.cell('amount').over(row.cell('count')),
      ),
    );
    const times = rows.map((row) => exactMonths(row.cell('date')).over(12));
    for (const n of rows.length > 0 ? [...FIT_LENGTHS.filter((length) => length <= rows.length), 'all' as const] : []) {
      const from = n === 'all' ? 0 : -n;
      const fit = exponentialFit(points.slice(from), times.slice(from));
      sheet.figure(`fit/${n}`, 'Fitted annual trend', CHANGE, annualChange(fit));
      sheet.figure(`r-squared/${n}`, 'R² of the fit', RATIO, fit.rSquared);
    }
    sheet.figure('selected', 'Selected annual trend', CHANGE, sheet.find('fit/all') ?? 0);
  }
}

export function indication(inputs: Inputs, sheet: Sheet): void {
  const [frequency, severity, premiumTrend] = SERIES.map((series) => sheet.get(`trend/${series}/selected`)) as [
    Figure,
    Figure,
    Figure,
  ];
  const effective = exactMonths(inputs.assumption('dates/effective'));
  const future = effective
    .plus(assumed(inputs, 'dates/months-in-effect', 12).over(2))
    .plus(assumed(inputs, 'dates/policy-term', 12).over(2));
  const loads = onePlus(assumed(inputs, 'load/catastrophe', 0)).times(onePlus(assumed(inputs, 'load/ulae', 0)));

  const years = inputs.table('premiums').rows.map((row) => {
    const year = row.text('year');
    const own = sheet.within(`experience/${year}`);
    const span = own.working('span', 'Months of trend', future.minus(monthStart(row.cell('year'), 7)));
    const ultimate =
      sheet.find(`development/losses/ultimate/${year}`) ??
      refuse(`The triangle losses has no accident year ${year}, which premiums has`);
    return {
      claims: row.cell('claims'),
      premium: own.figure(
        'premium',
        'Trended premium at current rates',
        MONEY,
        row
          .cell('earned_premium')
          .times(sheet.get(`on-level/${year}/factor`))
          .times(trendFactor(premiumTrend, span)),
      ),
      losses: own.figure(
        'losses',
        'Trended ultimate losses',
        MONEY,
        ultimate.times(trendFactor(frequency, span)).times(trendFactor(severity, span)).times(loads),
      ),
    };
  });
  const total = (part: 'claims' | 'premium' | 'losses'): Expression => sum(years.map((year) => year[part]));

  const permissible = oneMinus(inputs.assumption('expense/variable')).minus(inputs.assumption('expense/profit'));
  if (permissible.value < 1e-9)
    refuse(
      'The assumptions expense/variable and expense/profit take all of the premium; they must add up to less than 1',
    );
  const lastChange = inputs.table('rate-changes').rows.at(-1)?.cell('effective_date');
  const sinceLast = lastChange && effective.minus(exactMonths(lastChange));
  if (sinceLast && sinceLast.value < 0) sheet.warn('The last rate change is later than dates/effective.');
  const netTrend = onePlus(frequency).times(onePlus(severity)).over(onePlus(premiumTrend));

  const lossRatio = sheet.figure(
    'indication/loss-ratio',
    'Projected loss ratio',
    RATIO,
    total('losses').over(total('premium')),
  );
  const raw = sheet.figure(
    'indication/raw',
    'Indication before credibility',
    CHANGE,
    lossRatio.plus(inputs.assumption('expense/fixed')).over(permissible).minus(1),
  );
  const credibility = sheet.figure(
    'indication/credibility',
    'Credibility',
    RATIO,
    squareRootCredibility(total('claims'), assumed(inputs, 'credibility/full-claims', 1082)),
  );
  const complement = sheet.figure(
    'indication/complement',
    'Complement of credibility',
    CHANGE,
    sinceLast ? netTrend.pow(sinceLast.over(12)).minus(1) : 0,
  );
  const indicated = sheet.figure(
    'summary/total/indicated',
    'Indicated change',
    CHANGE,
    blend(credibility, raw, complement),
  );
  sheet.figure('summary/total/selected', 'Selected change', CHANGE, indicated);
}
