import { factor, type TableDefinition } from '#figures';
import type { Method, Program } from '#programs';
import {
  approveOverride,
  basisOf,
  evolveReview,
  loadTables,
  proposeOverride,
  readFigures,
  ReviewCalculator,
  storeTables,
  upgradeMethod,
  type Review,
  type ReviewDecision,
} from '#review';

const amounts: TableDefinition = {
  name: 'amounts',
  description: '',
  required: true,
  key: ['amount'],
  columns: [{ name: 'amount', type: 'number', description: '' }],
};
const method =
  (load: number, withExtra: boolean): Method =>
  (inputs, sheet) => {
    sheet.figure('total', 'Total', factor(2), inputs.table('amounts').rows[0].cell('amount').times(load));
    if (withExtra) sheet.figure('extra', 'Extra', factor(2), 1);
  };
const program = {
  name: 'toy',
  tables: [amounts],
  methods: [method(2, true), method(3, false)],
  headline: ['total'],
  rates: () => [],
};

const [actuary, approver] = [
  { id: 'a', name: 'Actuary' },
  { id: 'b', name: 'Approver' },
];

describe('a review of a program that has gained a method version', () => {
  const stored = new Map<string, Uint8Array>();
  const read = async (digests: readonly string[]) => digests.map((digest) => stored.get(digest));
  const calculator = new ReviewCalculator(read, () => program as unknown as Program);
  let review: Review;
  let position = 0;
  const record = ({ facts, contents = [] }: ReviewDecision, actor = actuary) => {
    for (const { digest, bytes } of contents) stored.set(digest, bytes);
    for (const fact of facts)
      review = evolveReview(review, { ...fact, actor, stream: 'review-1', position: ++position } as any);
    return facts.map(({ type }) => type);
  };
  const total = async () => (await readFigures(read, review.indication.figuresDigest)).get('total').shown;

  it('keeps its version until an upgrade, which recomputes it and lapses what is gone', async () => {
    record({ facts: [{ type: 'ReviewOpened', payload: { program: 'toy', state: 'ZZ', methodVersion: 1 } as any }] });
    const file = { name: 'amounts.csv', bytes: Buffer.from('amount\n5') };
    const table = { definition: amounts, file, data: { columns: ['amount'], rows: [[5]] }, sourceRows: [2] };
    record(await loadTables(review, {} as any, { ...storeTables([table]), warnings: [] }, calculator));
    record(
      await proposeOverride(
        review,
        { figure: 'extra', value: 4 },
        { id: 'o', actor: actuary, rationale: 'r' },
        calculator,
      ),
    );
    record(await approveOverride(review, { id: 'o', actor: approver, reason: null }, calculator), approver);
    expect(await total()).toBe('10.00');
    const before = basisOf(review);

    const types = record(await upgradeMethod(review, { to: 2, reason: 'A correction' }, calculator));
    expect(types).toEqual(['MethodUpgraded', 'OverrideLapsed', 'IndicationComputed']);
    expect(await total()).toBe('15.00');
    const { root } = await calculator.trace(before, { figure: 'total', depth: 1, offset: 0, limit: 10 });
    expect(root.formulaWithValues).toBe('5 × 2');
    expect(() => upgradeMethod(review, { to: 2, reason: 'Again' }, calculator)).toThrow('already uses the latest');
  });
});
