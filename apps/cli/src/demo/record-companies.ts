import type { Client, PostBody } from '#client';
import { recordImpact } from '../commands/rate-impact.js';
import { loadForm } from '../load-form.js';
import { note } from '../output.js';
import { packageFile } from '../package-files.js';
import { fileAndImplement, type ClientOf } from './demo-review.js';

interface DemoCompany {
  readonly code: string;
  readonly name: string;
  readonly mode: 'automatic' | 'by-filing';
  /** The rows of its table `provisions`. */
  readonly provisions: readonly string[];
}

const STATE = 'MT';
const SOURCE = 'Made-up data';
/** Before the demo's first baseline. */
const START = '2015-01-01';
const PROGRAMS = ['businessowners', 'general-liability', 'package-modification'];
const PROVISIONS_HEADER = 'program,modification,production,general,taxes,profit,other';

const AUTOMATIC: DemoCompany = {
  code: 'MUTUAL',
  name: 'Example Mutual (made up)',
  mode: 'automatic',
  provisions: [
    'businessowners,0,0.15,0.07,0.03,0.05,0',
    'general-liability,0,0.17,0.08,0.03,0.05,0',
  ],
};

const LATE: DemoCompany = {
  code: 'CASUALTY',
  name: 'Example Casualty (made up)',
  mode: 'by-filing',
  provisions: [
    'businessowners,0.05,0.2,0.08,0.03,0.05,0',
    'general-liability,0,0.21,0.09,0.03,0.05,0',
  ],
};

/** What the late company started from: each baseline, and the review that set it. */
const BASELINES = [
  { reference: 'BP-2018-RLA1', setBy: 'BP-2019-RLA1' },
  { reference: 'GL-2019-BGL1', setBy: 'GL-2020-BGL1' },
  { reference: 'ML-15-RLA1', setBy: 'ML-2019-INFO' },
];
const LATE_ADOPTION = { revision: 'BP-2019-RLA1', effectiveDate: '2020-01-01' };

/**
 * Two companies with their multipliers. One follows the bureau automatically. The other adopts one
 * revision late, having measured it on its book, and has yet to decide on another.
 */
export async function recordCompanies(as: ClientOf): Promise<void> {
  note('Recording the example companies');
  for (const company of [AUTOMATIC, LATE]) {
    await addCompany(company, as);
    await fileMultipliers(company, as);
  }
  for (const { reference, setBy } of BASELINES) {
    const review = await exampleId(as('actuary'), setBy);
    await adopt(reference, { review, reference, reason: 'In use before the ledger began' }, as);
  }

  const { revision, effectiveDate } = LATE_ADOPTION;
  const review = await exampleId(as('actuary'), revision);
  const measured = await recordImpact(as('actuary'), {
    company: LATE.code,
    review,
    book: packageFile('examples/synthetic-book.csv'),
    on: effectiveDate,
    reference: 'IMPACT-CASUALTY',
    idempotencyKey: keyOf(LATE.code, 'impact'),
  });
  const impact = measured.id;
  const reason = 'Put off until the rating system could be changed';
  await adopt(revision, { review, effectiveDate, impact, reason }, as);
}

/** The first with its reference: in a demo of an earlier release, its user may have added more. */
async function exampleId(client: Client, reference: string): Promise<string> {
  const { items } = await client.list('/reviews');
  const example = items.find((review) => review.reference === reference);
  if (!example) throw new Error(`The demo lacks its review ${reference}.`);
  return example.id;
}

function keyOf(code: string, step: string): string {
  return `demo/${code}/${step}`;
}

async function addCompany({ code, name, mode }: DemoCompany, as: ClientOf): Promise<void> {
  await as('compliance').post('/companies', {
    body: { code, name },
    idempotencyKey: keyOf(code, 'company'),
  });
  for (const program of PROGRAMS) {
    await as('approver').post('/companies/{code}/elections', {
      path: { code },
      body: { program, state: STATE, mode, effectiveDate: START },
      idempotencyKey: keyOf(code, `elections/${program}`),
    });
  }
}

async function fileMultipliers(
  { code, name, provisions }: DemoCompany,
  as: ClientOf,
): Promise<void> {
  const { id } = await as('actuary').post('/reviews', {
    body: {
      program: 'loss-cost-multiplier',
      state: STATE,
      company: code,
      reference: `LCM-${code}`,
      title: `Loss cost multipliers of ${name}`,
      effectiveDate: START,
    },
    idempotencyKey: keyOf(code, 'open'),
  });
  const bytes = Buffer.from([PROVISIONS_HEADER, ...provisions].join('\n'));
  const files = [{ table: 'provisions', file: { name: 'provisions.csv', bytes } }];
  const path = { review: id };
  await as('actuary').post('/reviews/{review}/loads', {
    path,
    body: loadForm(files, { source: SOURCE, reason: 'First load of the review' }),
    idempotencyKey: keyOf(code, 'load'),
  });
  await fileAndImplement({ as, path, keyOf: (step) => keyOf(code, step) }, START);
}

type Terms = Omit<PostBody<'/companies/{code}/adoptions'>, 'decision'>;

async function adopt(revision: string, terms: Terms, as: ClientOf): Promise<void> {
  const { code } = LATE;
  const { id } = await as('actuary').post('/companies/{code}/adoptions', {
    path: { code },
    body: { ...terms, decision: 'adopt' },
    idempotencyKey: keyOf(code, `adoptions/${revision}`),
  });
  await as('approver').post('/companies/{code}/adoptions/{id}/approval', {
    path: { code, id },
    body: {},
    idempotencyKey: keyOf(code, `adoptions/${revision}/approval`),
  });
}
