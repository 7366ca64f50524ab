import { Log } from './support.js';

const STREAM = 'company-acme';
const PAST = '2029-06-01';
const FUTURE = '2030-06-01';

let log: Log;
beforeEach(() => {
  log = new Log();
  log.record('Officer', STREAM, ['CompanyAdded', { company: 'ACME', name: 'Acme' }]);
});

const elect = (effectiveDate: string, state = 'MT') =>
  log.record('Approver', STREAM, [
    'ElectionMade',
    { company: 'ACME', program: 'crime', state, mode: 'automatic', effectiveDate },
  ]);

/** Adopts from a day, or declines if there is none. */
function decide(effectiveDate: string | null, advisoryDate = PAST) {
  const subject = { programs: ['crime'], state: 'MT', review: 'r', reference: 'R', advisoryDate };
  const decision = effectiveDate ? 'adopt' : 'decline';
  const terms = { ...subject, id: `${log.position}`, company: 'ACME', decision, effectiveDate };
  log.record('Actuary', STREAM, ['AdoptionProposed', terms]);
  return log.record('Approver', STREAM, ['AdoptionApproved', terms]);
}

it('lists a backdated election, and refuses it only after the first of its program and state', () => {
  expect([elect(PAST), log.refusal]).toEqual([['backdated-election'], undefined]);
  expect([elect(FUTURE), log.refusal]).toEqual([[], undefined]);
  expect([elect(PAST, 'ID'), log.refusal]).toEqual([['backdated-election'], undefined]);
  expect(elect('2029-07-01')).toEqual(['backdated-election']);
  expect(log.refusal).toContain('already has an election for crime in MT');
});

it('takes a day as past only once it has ended everywhere', () => {
  log.time = '2030-01-01T11:59:59.999Z';
  expect(elect('2029-12-31')).toEqual([]);
  log.time = '2030-01-01T12:00:00.000Z';
  expect(elect('2029-12-31')).toEqual(['backdated-election']);
});

it('lists a decision that changes what applied on a past day, and refuses none', () => {
  expect([decide(null), decide(FUTURE)]).toEqual([[], []]);
  expect([decide(PAST), log.refusal]).toEqual([['backdated-adoption'], undefined]);
  expect(decide(PAST)).toEqual([]);
  expect(decide(FUTURE)).toEqual(['backdated-adoption']);
  expect(log.watch.exceptions.at(-1).message).toContain(`what applied from ${PAST}`);
});

it('lists a refusal of a revision that already applies automatically', () => {
  elect('2029-01-01');
  expect(decide(null)).toEqual(['backdated-adoption']);
});

it('lets an automatic company decline in time', () => {
  elect('2029-01-01');
  expect(decide(null, FUTURE)).toEqual([]);
});
