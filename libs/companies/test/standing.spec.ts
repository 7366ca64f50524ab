import {
  addCompany,
  approveAdoption,
  changeSinceDecision,
  chooseSubject,
  citeImpact,
  deadlineOf,
  evolveCompany,
  makeElection,
  proposeAdoption,
  rejectAdoption,
  requireCompany,
  revisionsBehind,
  standing,
  withdrawAdoption,
  type Company,
  type CompanyFact,
  type ElectionMode,
  type NewAdoption,
  type Revision,
} from '#companies';
import type { Review } from '#review';

const actuary = { id: 'actuary', name: 'Actuary' };
const approver = { id: 'approver', name: 'Approver' };

const revision = (year: number, changes: Partial<Revision> = {}): Revision => ({
  program: 'auto',
  state: 'MT',
  review: `review-${year}`,
  reference: `CA-${year}`,
  isBaseline: false,
  advisoryDate: `${year}-07-01`,
  ratesDigest: `rates-${year}`,
  ...changes,
});
const [older, newer, newest] = [revision(2019), revision(2020), revision(2021)];
const all = [older, newer, newest];

let company: Company;
let position: number;
beforeEach(() => {
  position = 0;
  record(addCompany(undefined, { company: 'MUTUAL', name: 'Mutual', naic: null }));
});

function record(fact: CompanyFact, actor = approver) {
  company = evolveCompany(company, { ...fact, position: ++position, time: '', actor });
}
function elect(mode: ElectionMode, effectiveDate: string, market = {}) {
  record(makeElection(company, { program: 'auto', state: 'MT', mode, effectiveDate, ...market }));
}
function propose(on: Revision, terms: Partial<NewAdoption> = {}) {
  const id = `proposal-${position}`;
  const subject = chooseSubject([on], { review: on.review }, true);
  const proposal = { id, decision: 'adopt', reason: 'Why', impact: null, ...terms } as const;
  record(proposeAdoption(company, subject, proposal), actuary);
  return { id, actor: approver, note: null };
}
function decide(on: Revision, terms: Partial<NewAdoption> = {}) {
  const verdict = propose(on, terms);
  record(approveAdoption(company, verdict, [on]));
}
function shown(on: Revision) {
  const { status, effectiveDate } = standing(company, on);
  return `${status} ${effectiveDate}`;
}

describe("a company's standing", () => {
  it.each([
    [undefined, undefined, 'undecided null'],
    ['by-filing', undefined, 'undecided null'],
    ['automatic', undefined, 'automatic 2020-07-01'],
    ['by-filing', { decision: 'adopt' }, 'adopted 2020-07-01'],
    ['automatic', { effectiveDate: '2020-10-01' }, 'adopted 2020-10-01'],
    ['by-filing', { effectiveDate: '2020-06-01' }, 'adopted 2020-06-01'],
    ['by-filing', { decision: 'decline' }, 'declined null'],
    ['automatic', { decision: 'decline' }, 'declined null'],
  ] as const)('with the election %s and the decision %j is %s', (mode, terms, expected) => {
    if (mode) elect(mode, '2019-01-01');
    if (terms) decide(newer, terms);
    expect(shown(newer)).toBe(expected);
  });

  it('follows the election on each advisory date, in whatever order they were recorded', () => {
    elect('by-filing', '2020-07-02');
    elect('automatic', '2020-07-01');
    elect('automatic', '2019-01-01', { state: 'ID' });
    elect('automatic', '2019-01-01', { program: 'crime' });
    expect(all.map(shown)).toEqual(['undecided null', 'automatic 2020-07-01', 'undecided null']);
    elect('by-filing', '2020-07-01');
    expect(shown(newer)).toBe('undecided null');
    expect(() => elect('by-filing', '2020-07-01')).toThrow('already by-filing');
  });

  it('follows the latest approved decision, and no other proposal', () => {
    decide(newer);
    const rejected = propose(newer, { decision: 'decline' });
    expect(shown(newer)).toBe('adopted 2020-07-01');
    record(rejectAdoption(company, rejected));
    expect(shown(newer)).toBe('adopted 2020-07-01');
    decide(newer, { decision: 'decline' });
    expect(all.map(shown)).toEqual(['undecided null', 'declined null', 'undecided null']);
  });

  it('moves with a corrected date if automatic, and keeps an approved date', () => {
    const moved = { ...newer, advisoryDate: '2020-09-01' };
    elect('automatic', '2019-01-01');
    expect(shown(moved)).toBe('automatic 2020-09-01');
    decide(newer);
    expect(shown(moved)).toBe('adopted 2020-07-01');
    expect(changeSinceDecision(company, moved)).toContain('was 2020-07-01');
    expect(changeSinceDecision(company, newer)).toBeNull();
  });

  it('passes neither to other rates of the same name, nor to the baseline of the review', () => {
    const replaced = { ...newer, ratesDigest: 'amended' };
    decide(newer);
    expect(shown(replaced)).toBe('undecided null');
    expect(changeSinceDecision(company, replaced)).toContain('no longer holds');
    expect(shown({ ...newer, isBaseline: true })).toBe('undecided null');
  });

  it.each([
    ['automatic', { decision: 'decline' }, 'declined null', 'stands'],
    ['by-filing', { decision: 'decline' }, 'declined null', 'stands'],
    ['automatic', { effectiveDate: '2020-10-01' }, 'adopted 2020-10-01', 'stands'],
    ['by-filing', { effectiveDate: '2020-10-01' }, 'undecided null', 'no longer'],
    ['automatic', { effectiveDate: '2020-06-01' }, 'automatic 2020-07-01', 'no longer'],
  ] as const)('if %s, after %j and a change of rates, is %s', (mode, terms, expected, notice) => {
    const replaced = { ...newer, ratesDigest: 'amended' };
    elect('automatic', '2018-01-01');
    if (mode === 'by-filing') elect(mode, '2019-01-01');
    decide(newer, { decision: 'decline' });
    decide(newer, terms);
    expect(shown(replaced)).toBe(expected);
    expect(changeSinceDecision(company, replaced)).toContain(notice);
  });

  it('is behind by the revisions in force after the newest that it uses', () => {
    const behind = (day: string) => revisionsBehind(company, all, day);
    expect(['2019-06-30', '2019-07-01', '2021-07-01'].map(behind)).toEqual([0, 1, 3]);
    decide(newer, { effectiveDate: '2020-10-01' });
    decide(newest, { decision: 'decline' });
    expect(['2020-09-30', '2020-10-01', '2021-07-01'].map(behind)).toEqual([2, 0, 1]);
  });

  it.each([
    ['2020-05-01', 61, null],
    ['2020-05-02', 60, 'soon'],
    ['2020-07-01', 0, 'soon'],
    ['2020-07-02', -1, 'overdue'],
  ])('on %s has %i days left', (on, daysLeft, due) => {
    expect(deadlineOf(newer, on, 60)).toEqual({ daysLeft, due });
  });
});

describe('a proposal', () => {
  it('is approved or rejected by another, withdrawn by its proposer, and settled once', () => {
    const verdict = propose(newer);
    const own = { ...verdict, actor: actuary };
    expect(() => approveAdoption(company, own, all)).toThrow('Nobody approves their own');
    expect(() => rejectAdoption(company, own)).toThrow('Withdraw your own');
    expect(() => withdrawAdoption(company, verdict)).toThrow('Only its proposer');
    expect(() => propose(newer)).toThrow(`${verdict.id} on CA-2020 is pending`);
    record(withdrawAdoption(company, own), actuary);
    expect(() => approveAdoption(company, verdict, all)).toThrow('withdrawn, not pending');
    expect(() => approveAdoption(company, { ...verdict, id: 'x' }, all)).toThrow('no proposal');
  });

  it.each([
    [[], 'rescinded or replaced'],
    [[{ ...newer, ratesDigest: 'amended' }], 'rescinded or replaced'],
    [[{ ...newer, advisoryDate: '2020-09-01' }], 'moved from 2020-07-01 to 2020-09-01'],
  ])('is not approved once its revision has changed (%#)', (revisions, message) => {
    const verdict = propose(newer);
    expect(() => approveAdoption(company, verdict, revisions)).toThrow(message);
  });

  it('has no date if it declines', () => {
    const terms = { decision: 'decline', effectiveDate: '2020-07-01' } as const;
    expect(() => propose(newer, terms)).toThrow('effectiveDate');
  });

  it("is about the review's own rates in all its programs, unless it says otherwise", () => {
    const baseline = { ...newer, isBaseline: true, reference: 'OLD' };
    const revisions = [older, baseline, newer, { ...newer, program: 'crime' }];
    const choose = (choice = {}, among = revisions, meansBaseline = false) =>
      chooseSubject(among, { review: newer.review, ...choice }, meansBaseline);

    expect(choose()).toMatchObject({ reference: 'CA-2020', programs: ['auto', 'crime'] });
    expect(choose({ program: 'crime' }).programs).toEqual(['crime']);
    expect(choose({ reference: 'OLD' })).toMatchObject({ isBaseline: true, programs: ['auto'] });
    expect(choose({}, [baseline], true).reference).toBe('OLD');
    expect(() => choose({}, [baseline])).toThrow('give its reference: OLD');
    const two = [baseline, { ...baseline, reference: 'OLDER' }];
    expect(() => choose({}, two, true)).toThrow('OLD, OLDER');
    expect(() => choose({ program: 'fire' })).toThrow('covers only auto, crime');
    expect(() => choose({ reference: 'NEW' })).toThrow('only OLD, CA-2020');
    expect(() => choose({}, [older])).toThrow('no advisory rates in force');
  });

  it('cites only a complete impact review of its state and company', () => {
    const cite = (details = {}, changes = {}) => {
      const usual = { program: 'rate-impact', state: 'MT', reference: 'I-1', ...details };
      const review = { id: 'id', details: usual, indication: {}, changed: { position: 7 } };
      return citeImpact({ ...review, ...changes } as Review, { company: 'MUTUAL', state: 'MT' });
    };
    expect(cite({ company: 'MUTUAL' })).toEqual({ review: 'id', position: 7 });
    expect(() => cite({ program: 'circular' })).toThrow('is a circular review');
    expect(() => cite({ state: 'ID' })).toThrow('is for ID');
    expect(() => cite({ company: 'STOCK' })).toThrow('is for STOCK');
    expect(() => cite({}, { indication: undefined })).toThrow('no figures yet');
  });
});

it("a company's code is taken once, and must be given exactly", () => {
  expect(() => addCompany(company, { company: 'mutual', name: 'B', naic: null })).toThrow('MUTUAL');
  expect(() => requireCompany(company, 'mutual')).toThrow('Did you mean MUTUAL?');
});
