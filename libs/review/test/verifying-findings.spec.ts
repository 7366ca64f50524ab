import { Catalogue, type Check, type Program } from '#programs';
import { identify } from '#review';
import { ReviewChecker } from '#verification';
import { acknowledge, load, open, recorded, release, submit } from './support/commands.js';
import { after, type MemoryLedger } from './support/given.js';
import { losses, premiums, toy } from './support/toy-program.js';

const tooLarge: Check = ({ sheet }) => {
  const { value, shown } = sheet.get('premium');
  return value > 100
    ? [{ kind: 'too-large', figure: 'premium', message: `${shown} is large` }]
    : [];
};
const checked: Program = { ...toy, checks: [tooLarge] };

describe('the verification of findings', () => {
  let ledger: MemoryLedger;
  const payloadOf = (type: string): any =>
    ledger.events.find((event) => event.type === type).payload;
  async function verify(program = checked) {
    const checker = new ReviewChecker(ledger.read, new Catalogue([program]));
    for (const event of ledger.events) await checker.checkMeaning(event);
    return checker.counts;
  }

  beforeEach(async () => {
    const warnings = [{ kind: 'odd', message: 'Odd' }];
    const doubtedLoad = load({ ...premiums(500), ...losses(550) }, { warnings });
    ledger = await after(release([checked]), open(), doubtedLoad, acknowledge('odd'), submit());
  });

  it('passes an honest record', async () => {
    expect(payloadOf('FilingSubmitted').findings).toMatchObject([
      { kind: 'too-large', message: '500 is large' },
    ]);
    expect(await verify()).toMatchObject({ acknowledgments: 1, ofOtherChecks: 0 });
  });

  const invented = identify({ kind: 'odd', message: 'Invented' }, 'load');
  it.each<[string, (payload: any) => unknown, string]>([
    [
      'FindingAcknowledged',
      (payload) => (payload.finding = invented),
      'that the review did not have',
    ],
    [
      'FindingAcknowledged',
      (payload) => (payload.finding.message = 'Harmless'),
      'that the review did not have',
    ],
    ['FindingAcknowledged', (payload) => (payload.reason = ''), 'without a reason'],
    ['FilingSubmitted', (payload) => payload.findings.pop(), 'leaves out the finding'],
    [
      'FilingSubmitted',
      (payload) => payload.acknowledged.push(payload.findings.pop().id),
      'but it was open',
    ],
    [
      'FilingSubmitted',
      (payload) => (payload.findings[0].message = 'Harmless'),
      'that the review did not have',
    ],
    [
      'FilingSubmitted',
      (payload) => delete payload.findings,
      'does not say which findings were open',
    ],
    [
      'IndicationComputed',
      (payload) => payload.findings.pop(),
      'leaves out a finding: 500 is large',
    ],
    [
      'IndicationComputed',
      (payload) => payload.findings.push(invented),
      'that the checks do not give',
    ],
  ])('fails a forged %s (%#)', async (type, forge, fault) => {
    forge(payloadOf(type));
    await expect(verify()).rejects.toThrow(fault);
  });

  it('fails an acknowledgment that follows the submission', async () => {
    const [finding] = payloadOf('FilingSubmitted').findings;
    await ledger.run(recorded('FindingAcknowledged', { finding, reason: 'Late' }));
    await expect(verify()).rejects.toThrow('a review that was frozen');
  });

  it('fails an attachment that follows the submission', async () => {
    await ledger.run(recorded('FilesAttached', { attachments: [], source: 'S', reason: 'Late' }));
    await expect(verify()).rejects.toThrow('a review that was frozen');
  });

  it('passes under a release that adds or rewords checks, and counts what it did not compare', async () => {
    const added: Check = () => [{ kind: 'new', message: 'New' }];
    const reworded: Check = (computed) =>
      tooLarge(computed).map((finding) => ({ ...finding, message: 'Reworded' }));
    expect(await verify({ ...checked, checks: [tooLarge, added], checksVersion: 2 })).toMatchObject(
      {
        ofOtherChecks: 1,
      },
    );
    expect(await verify({ ...checked, checks: [reworded] })).toMatchObject({ ofOtherChecks: 1 });
  });
});
