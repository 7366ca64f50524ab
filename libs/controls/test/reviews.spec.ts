import { Log, type Deed } from './support.js';

const BOOK = { state: 'MT', program: 'businessowners' };
const LOAD: Deed = ['TablesLoaded'];
const SUBMIT: Deed = ['FilingSubmitted', { version: 1, findings: [], signOff: 3 }];
const RESCIND: Deed = ['ImplementationRescinded', { version: 1 }];
const opening = (reference: string, more = {}): Deed => [
  'ReviewOpened',
  { ...BOOK, reference, ...more },
];
const baseline = (reference = 'BP-0', effectiveDate = '2018-01-01'): Deed => [
  'BaselineSet',
  { ...BOOK, reference, effectiveDate },
];
const dated =
  (type: string) =>
  (effectiveDate: string, version = 1): Deed => [
    type,
    { version, reference: 'BP-1', effectiveDate },
  ];
const implement = dated('FilingImplemented');
const propose = dated('CorrectionProposed');
const correct = dated('ImplementationCorrected');

let log: Log;
/** Whatever is an exception of a review, the strict policy refuses, and nothing else. */
function act(name: string, deed: Deed, review = 'a') {
  const kinds = log.record(name, `review-${review}`, deed);
  expect(log.refusal !== undefined).toBe(kinds.length > 0);
  return kinds;
}
beforeEach(() => {
  log = new Log();
  act('actuary', opening('BP-1'));
  act('actuary', LOAD);
});

it('refuses a submission without a sign-off, which is no exception', () => {
  expect(log.record('approver', 'review-a', ['FilingSubmitted', { version: 1 }])).toEqual([]);
  expect(log.refusal).toContain('rateledger sign-off');
});

describe('a baseline', () => {
  const openSuccessor = (of = 'a', review = 'b') =>
    act(
      'other',
      opening(`BP-${review}`, { basedOn: { review: of, position: log.position } }),
      review,
    );

  it('is an exception if its loader sets it', () => {
    expect(act('approver', baseline())).toEqual([]);
    expect(act('actuary', baseline())).toEqual(['baseline-by-loader']);
  });

  it.each(['TableLinked', 'LinkRefreshed'])(
    'is one after %s, for the linker and for the loaders of the source',
    (type) => {
      act('linker', [type, { loaders: [{ id: 'far', name: 'far' }] }]);
      expect(act('approver', baseline())).toEqual([]);
      expect(act('linker', baseline())).toEqual(['baseline-by-loader']);
      expect(act('far', baseline())).toEqual(['baseline-by-loader']);
    },
  );

  it("is one too if the loader's draft came by way of successors", () => {
    openSuccessor();
    openSuccessor('b', 'c');
    expect(act('actuary', baseline(), 'c')).toEqual(['baseline-by-loader']);
  });

  it('is none if that data was submitted first, unless more was loaded since', () => {
    act('approver', SUBMIT);
    openSuccessor();
    expect(act('actuary', baseline(), 'b')).toEqual([]);
    act('actuary', LOAD);
    openSuccessor('a', 'c');
    expect(act('actuary', baseline(), 'c')).toEqual(['baseline-by-loader']);
  });

  it('takes two people to move to another date, from whichever review', () => {
    act('approver', baseline());
    act('actuary', opening('BP-2'), 'b');
    expect(act('approver', baseline('bp 0', '2017-01-01'), 'b')).toEqual([
      'correction-by-one-person',
    ]);
    act('second', ['BaselineRescinded', { reference: 'bp 0' }], 'b');
    expect(act('approver', baseline('BP-0', '2016-01-01'))).toEqual([]);
  });
});

describe('a reference', () => {
  it('is repeated by one that looks like it in the same state', () => {
    expect(act('actuary', opening(' bp 1'), 'b')).toEqual(['repeated-reference']);
    expect(log.refusal).toContain('the MT review BP-1 (a)');
    expect(act('actuary', opening('BP-1', { state: 'ID' }), 'c')).toEqual([]);
  });

  it("is repeated by another review's baseline, and not by its own", () => {
    act('actuary', opening('BP-2'), 'b');
    expect(act('approver', baseline('BP-1'))).toEqual([]);
    expect(act('approver', baseline('bp-1'), 'b')).toEqual(['repeated-reference']);
  });
});

it('finds open findings at a submission, and none where release 0.1 recorded none', () => {
  expect(act('approver', ['FilingSubmitted', { version: 1, signOff: 3 }])).toEqual([]);
  expect(act('approver', ['FilingSubmitted', { version: 2, findings: [{ kind: 'gap' }] }])).toEqual(
    ['open-findings'],
  );
  expect(log.watch.exceptions).toMatchObject([
    { position: 4, review: 'a', message: 'approver submitted version 2 with 1 open finding (gap)' },
  ]);
});

it('finds an approval that is recorded by whoever submitted any version', () => {
  act('approver', SUBMIT);
  act('second', ['FilingSubmitted', { version: 2, signOff: 3 }]);
  const approval: Deed = ['FilingApproved', { version: 2 }];
  expect(act('compliance', approval)).toEqual([]);
  expect(act('second', approval)).toEqual(['approval-by-submitter']);
  expect(act('approver', approval)).toEqual(['approval-by-submitter']);
});

describe('a correction', () => {
  const ALONE = ['correction-by-one-person'];
  beforeEach(() => act('approver', implement('2019-08-01')));

  it('is no exception if someone else proposed that date', () => {
    act('actuary', propose('2019-09-01'));
    expect(act('approver', correct('2019-09-01'))).toEqual([]);
  });

  it.each<[string, [string, Deed][]]>([
    ['nobody proposed it', []],
    ['its maker proposed it', [['approver', propose('2019-09-01')]]],
    ['another date was proposed', [['actuary', propose('2019-10-01')]]],
    [
      'a later proposal replaced it',
      [
        ['actuary', propose('2019-09-01')],
        ['actuary', propose('2019-10-01')],
      ],
    ],
    [
      'a correction came since',
      [
        ['actuary', propose('2019-09-01')],
        ['approver', correct('2019-10-01')],
      ],
    ],
    [
      'a rescission came since',
      [
        ['actuary', propose('2019-09-01')],
        ['approver', RESCIND],
        ['approver', implement('2019-08-01')],
      ],
    ],
  ])('is one if %s', (_, earlier) => {
    for (const [name, deed] of earlier) act(name, deed);
    expect(act('approver', correct('2019-09-01'))).toEqual(ALONE);
  });

  it.each([
    ['approver', implement('2019-09-01'), ALONE],
    ['approver', implement('2019-08-01'), []],
    ['approver', implement('2019-09-01', 2), []],
    ['second', implement('2019-09-01'), []],
  ])('is also made by rescinding and implementing again: %s, %j', (name, deed, kinds) => {
    act('approver', RESCIND);
    expect(act(name, deed)).toEqual(kinds);
  });
});

describe("a circular's receipt", () => {
  const receive = dated('CircularReceived');

  it('takes two people to move to another date', () => {
    expect(act('approver', receive('2025-07-01'))).toEqual([]);
    expect(act('approver', correct('2025-08-01'))).toEqual(['correction-by-one-person']);
    act('approver', RESCIND);
    expect(act('approver', receive('2025-09-01'))).toEqual(['correction-by-one-person']);
    act('approver', RESCIND);
    expect(act('second', receive('2025-10-01'))).toEqual([]);
  });

  it('is an exception with open findings, until it has frozen them', () => {
    const findings = [{ kind: 'rates-withdrawn' }];
    const receipt: Deed = [
      'CircularReceived',
      { version: 1, effectiveDate: '2025-07-01', findings },
    ];
    expect(act('approver', receipt)).toEqual(['open-findings']);
    act('approver', RESCIND);
    expect(act('approver', receipt)).toEqual([]);
  });
});
