import * as fc from 'fast-check';
import type { Adoption, Company, Election } from '#companies';
import type { PublishedRate, Stamp } from '#review';
import { uptakeOf } from '../src/company-uptake.js';
import { layOver } from '../src/layers.js';
import type { Publication } from '../src/rate-rows.js';

const DAYS = ['2020-01-01', '2020-02-01', '2020-03-01', '2020-04-01', '2020-05-01'];
const MARKET = { program: 'crime', state: 'MT' };

const day = fc.constantFrom(...DAYS);
const row = fc.record({
  coverage: fc.constantFrom('theft', 'fraud'),
  class: fc.constantFrom('1', '2', '3'),
  isJudged: fc.boolean(),
});
const decision = fc.record({ adoptsOn: fc.option(day), isApproved: fc.boolean() });
const revision = fc.record({
  advisoryDate: day,
  listed: fc.boolean(),
  rows: fc.uniqueArray(row, { minLength: 1, selector: (each) => each.coverage + each.class }),
  decisions: fc.array(decision, { maxLength: 3 }),
});
const election = fc.record({ effectiveDate: day, mode: fc.constantFrom('automatic', 'by-filing') });
const story = fc.record({
  revisions: fc.array(revision, { maxLength: 6 }),
  elections: fc.uniqueArray(election, { selector: (each) => each.effectiveDate }),
});
type Story = typeof story extends fc.Arbitrary<infer Value> ? Value : never;
type Told = Story['revisions'][number];

/** Each number tells which revision it is from. */
const shownOf = ({ isJudged }: Told['rows'][number], index: number) =>
  isJudged ? '(a)' : `${index + 1}`;

function naiveStart({ advisoryDate, decisions }: Told, { elections }: Story): string | null {
  const decided = decisions.findLast(({ isApproved }) => isApproved);
  if (decided) return decided.adoptsOn;
  const mode = DAYS.filter((each) => each <= advisoryDate)
    .flatMap((each) => elections.filter(({ effectiveDate }) => effectiveDate === each))
    .at(-1)?.mode;
  return mode === 'automatic' ? advisoryDate : null;
}

/** The method, word for word: start from an empty manual, and paste in each revision that applies. */
function naiveManual(told: Story, on: string): Record<string, string> {
  const manual = new Map<string, string>();
  for (const advisoryDate of DAYS) {
    for (const [index, each] of told.revisions.entries()) {
      const start = naiveStart(each, told);
      if (each.advisoryDate !== advisoryDate || start === null || start > on) continue;
      for (const key of each.listed ? [] : [...manual.keys()]) {
        if (each.rows.some(({ coverage }) => key.startsWith(coverage))) manual.delete(key);
      }
      for (const one of each.rows) manual.set(`${one.coverage} ${one.class}`, shownOf(one, index));
    }
  }
  return Object.fromEntries(manual);
}

function companyOf({ revisions, elections }: Story): Company {
  const adoptions = revisions.flatMap(({ decisions }, index) =>
    decisions.map(({ adoptsOn, isApproved }) => ({
      status: isApproved ? 'approved' : 'pending',
      terms: {
        review: `${index}`,
        isBaseline: false,
        state: MARKET.state,
        programs: [MARKET.program],
        ratesDigest: `${index}`,
        decision: adoptsOn ? 'adopt' : 'decline',
        effectiveDate: adoptsOn,
      },
    })),
  );
  return {
    code: 'EAST',
    name: 'East',
    naic: null,
    added: {} as Stamp,
    elections: elections.map((each) => ({ ...MARKET, ...each }) as Election),
    adoptions: adoptions as unknown as Adoption[],
  };
}

function layersOf(told: Story) {
  const uptake = uptakeOf(companyOf(told));
  return told.revisions.flatMap(({ advisoryDate, listed, rows }, index) =>
    [...new Set(rows.map(({ coverage }) => coverage))].flatMap((scope) => {
      const publication = {
        ...MARKET,
        kind: 'loss-cost',
        scope,
        listed,
        origin: 'circular',
        company: null,
        review: `${index}`,
        digest: `${index}`,
        effective_date: advisoryDate,
        known_from: index,
      } as Publication;
      const rates = rows
        .filter(({ coverage }) => coverage === scope)
        .map((each): PublishedRate => ({
          kind: 'loss-cost',
          of: { coverage: scope, class: each.class },
          shown: shownOf(each, index),
        }));
      const applying = uptake(publication);
      return applying ? { ...publication, ...applying, published: rates } : [];
    }),
  );
}

it("gives a company's manual as a naive model of the method does, by day and from its history", async () => {
  const property = fc.asyncProperty(story, async (told) => {
    const lay = (on?: string) => layOver(layersOf(told), async (layer) => layer.published, on);
    const history = await lay();
    for (const on of DAYS) {
      const laid = await lay(on);
      const entries = laid.map(({ rate }) => [`${rate.of.coverage} ${rate.of.class}`, rate.shown]);
      expect(entries.sort()).toEqual(Object.entries(naiveManual(told, on)).sort());
      const spanning = history.filter(
        ({ layer, until }) => layer.from <= on && (until === null || until > on),
      );
      expect(spanning).toEqual(laid);
    }
  });
  await fc.assert(property, { seed: 20, numRuns: 200 });
});
