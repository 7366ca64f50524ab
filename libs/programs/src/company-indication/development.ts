import { LINK_AVERAGES, type LinkedCells } from '#actuarial';
import {
  distinct,
  factor,
  groupBy,
  money,
  product,
  refuse,
  unrounded,
  type Figure,
  type Inputs,
  type Row,
  type Sheet,
} from '#figures';

const WINDOWS = [2, 3, 4, 5, 'all'] as const;

/** Origins are years, months or plain numbers. An exclusion may name a year by its last day. */
const byOrigin = (a: string, b: string): number => Number(a) - Number(b) || (a < b ? -1 : 1);
const namesOrigin = (row: Row, origin: string): boolean =>
  row.text('origin') === origin ||
  (origin.length === 4 && new RegExp(`^${origin}-\\d\\d-\\d\\d$`).test(row.text('origin')));

/** Develops every triangle to ultimate. */
export function development(inputs: Inputs, sheet: Sheet): void {
  const unmatched = new Set(inputs.table('excluded-links').rows);
  for (const triangle of distinct(inputs.table('triangles').rows, 'triangle')) {
    develop(inputs, sheet.within(`development/${triangle}`), triangle, unmatched);
  }
  for (const row of unmatched) refuse(`${row.name} matches no link`);
}

function develop(inputs: Inputs, sheet: Sheet, triangle: string, unmatched: Set<Row>): void {
  const table = inputs.table('triangles');
  const rows = table.where({ triangle });
  const [origins, ages] = [distinct(rows, 'origin').sort(byOrigin), distinct(rows, 'age')];
  const carried =
    inputs.optionalTextAssumption('development/carry-rounded') === 'yes' ? factor(3) : unrounded(factor(3));

  const selections = ages.slice(0, -1).map((age, index) => {
    const linked = origins.flatMap((origin): LinkedCells[] => {
      const [from, to] = [age, ages[index + 1] ?? ''].map((each) =>
        table.find({ triangle, origin, age: each })?.cell('value'),
      );
      if (!from || !to) return [];
      if (from.value === 0) return [{ from, to, link: undefined }];
      const link = sheet.figure(`link/${origin}/${age}`, 'Link ratio', unrounded(factor(3)), to.over(from));
      const exclusions = inputs
        .table('excluded-links')
        .where({ triangle, age })
        .filter((row) => namesOrigin(row, origin));
      for (const row of exclusions) unmatched.delete(row);
      return exclusions.length > 0 ? [] : [{ from, to, link }];
    });
    for (const [kind, average] of Object.entries(LINK_AVERAGES)) {
      for (const n of WINDOWS) {
        const formula = average(n === 'all' ? linked : linked.slice(-n));
        if (formula)
          sheet.figure(`average/${kind}/${n}/${age}`, `Average link (${kind})`, unrounded(factor(6)), formula);
      }
    }
    return sheet.figure(`selected/${age}`, 'Selected link', carried, sheet.find(`average/volume/all/${age}`) ?? 1);
  });

  const tail = sheet.figure('tail', 'Tail factor', carried, 1);
  const toUltimate = new Map<string, Figure>(
    ages.map((age, index) => [
      age,
      sheet.figure(`to-ultimate/${age}`, 'Factor to ultimate', carried, product([...selections.slice(index), tail])),
    ]),
  );
  const cells = groupBy(rows, (row) => row.text('origin'));
  for (const origin of origins) {
    const latest = cells.get(origin)?.at(-1) as Row;
    sheet.figure(
      `ultimate/${origin}`,
      'Ultimate',
      unrounded(money(0)),
      latest.cell('value').times(toUltimate.get(latest.text('age')) as Figure),
    );
  }
}
