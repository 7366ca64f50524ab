import { Verifier } from '#proofs';
import { verifyPack } from '#verification';
import { exampleFiles, loadForm } from '../support/api.js';
import { startLedger, type TestLedger } from '../support/service.js';

const files = exampleFiles('mt-gl-2020');

let ledger: TestLedger;
beforeAll(async () => {
  ledger = await startLedger();
});
afterAll(() => ledger.stop());

describe('a review that only holds data', () => {
  it('takes any of its tables, is never filed, and has a report and a pack that verifies', async () => {
    const { actuary, approver, compliance } = ledger;
    const details = { program: 'data:general-liability', state: 'US', reference: 'D', title: 'D' };
    const review = `/reviews/${(await actuary.write('/reviews', details)).id}`;
    await actuary.write(`${review}/loads`, loadForm({ 'class-groups': files['class-groups'] }));
    expect(await actuary.read(review)).toMatchObject({ complete: true, headline: [] });

    for (const step of ['submission', 'closure']) {
      const { status, text } = await approver.post(`${review}/filing/${step}`, { note: 'Done' });
      expect([status, text]).toEqual([409, expect.stringContaining('only holds data')]);
    }
    expect((await compliance.read(`${review}/report`)).includes('class-groups')).toBe(true);
    const key = new Verifier((await compliance.read('/verifier-key')).trim());
    const pack = await compliance.get(`${review}/evidence`);
    expect((await verifyPack(pack.bytes, [key])).join()).toContain('data:general-liability');
  });
});

describe('the review after a filing that was not implemented', () => {
  it('has a finding with the off-level value, until the filing is implemented', async () => {
    const { actuary, approver, regulator } = ledger;
    const earlier = await ledger.open('mt-gl-2020');
    await approver.write(`${earlier}/filing/submission`, {});
    await regulator.write(`${earlier}/filing/approval`, {});
    const details = { reference: 'GL-2021', title: 'Next', effectiveDate: '2021-07-01' };
    const { id } = await actuary.write(`${earlier}/successor`, details);
    const found = async () => {
      const { items } = await actuary.read(`/reviews/${id}/findings`);
      return items.filter(({ kind }) => kind === 'off-level').map(({ message }) => message);
    };
    expect(await found()).toEqual([
      expect.stringContaining(
        'relativity/lpco/off-level is 0, but should be -0.084: GL-2020-BGL1 filed -0.084 for lpco, and is approved and not',
      ),
    ]);

    await approver.write(`${earlier}/filing/implementation`, { effectiveDate: '2020-07-01' });
    expect(await found()).toEqual([]);
  });
});
