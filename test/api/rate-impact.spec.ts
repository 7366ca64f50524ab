import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { sha256, Verifier } from '#proofs';
import { verifyPack } from '#verification';
import { LinkSources } from '../../apps/api/src/links/link-sources.js';
import { loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { runInProcess } from '../support/in-process.js';
import { startLedger, type TestLedger } from '../support/service.js';

const BOOK = `policy,coverage,territory,class,exposure,modification
SECRET-1,liability,001,100,1000,
SECRET-2,liability,001,200,100,0.5
SECRET-2,liability,001,300,100,
`;
const PROVISIONS = `program,modification,production,general,taxes,profit,other
auto,0,0.2,0.2,0.05,0.05,0`;
const MEASURE = 'rate-impact --company STOCK --review LI-CA-2020 --on 2020-07-01';

let ledger: TestLedger;
let revision: string;
let review: string;

async function open(details: object, tables: Record<string, string>): Promise<string> {
  const { id } = await ledger.actuary.write('/reviews', { state: 'MT', title: 'T', ...details });
  await ledger.actuary.write(`/reviews/${id}/loads`, loadForm(tables));
  return id;
}

async function receive(year: number, lossCosts: string[]): Promise<string> {
  const rows = lossCosts.map((cost, index) => `auto,liability,001,${index + 1}00,${cost}`);
  const id = await open(
    { program: 'circular', reference: `CA-${year}`, circularNumber: `LI-CA-${year}` },
    { 'loss-costs': ['program,coverage,territory,class,loss_cost', ...rows].join('\n') },
  );
  await ledger.approver.write(`/reviews/${id}/filing/receipt`, { effectiveDate: `${year}-07-01` });
  return id;
}

function measure(flags: string, book = BOOK) {
  const file = `${scratchFolder()}/policies.csv`;
  writeFileSync(file, book);
  return rateledger([...`${MEASURE} ${flags}`.split(' '), '--book', file], ledger.actuary);
}

async function verify() {
  const key = (await ledger.compliance.read('/verifier-key')).trim();
  return rateledger(['verify', '--key', key], ledger.compliance);
}

beforeAll(async () => {
  ledger = await startLedger();
  const { actuary, approver, compliance } = ledger;
  await compliance.write('/companies', { code: 'STOCK', name: 'Stock' });
  const earlier = await receive(2019, ['1.25', '2', '3']);
  revision = await receive(2020, ['1.5', '1.9', '(a)']);
  const adopt = { review: earlier, decision: 'adopt', reason: 'Sound' };
  const { id } = await actuary.write('/companies/STOCK/adoptions', adopt);
  await approver.write(`/companies/STOCK/adoptions/${id}/approval`);
  const multiplier = { program: 'loss-cost-multiplier', reference: 'LCM', company: 'STOCK' };
  const filing = `/reviews/${await open(multiplier, { provisions: PROVISIONS })}/filing`;
  await approver.write(`${filing}/submission`);
  await approver.write(`${filing}/implementation`, {
    effectiveDate: '2019-01-01',
    fileAndUseBasis: 'File and use',
  });
  const { stdout, stderr } = await measure('--cap-increase 15% --format json');
  if (!stdout) throw new Error(stderr);
  review = `/reviews/${JSON.parse(stdout).id}`;
});
afterAll(() => ledger.stop());

it("one command rates a book with a company's rates, without and with a revision", async () => {
  expect(await ledger.actuary.read(review)).toMatchObject({
    company: 'STOCK',
    reference: 'IMPACT-STOCK-CA-2020',
    headline: [{ shown: '0.135' }],
    findings: [{ kind: 'unrated-rows', message: expect.stringContaining('proposed rate is (a)') }],
  });
  const download = ['download', 'IMPACT-STOCK-CA-2020', 'policies'];
  expect((await rateledger(download, ledger.actuary)).stdout.split('\n').slice(1)).toEqual([
    'SECRET-1,2500,3000,0.200,2875,0.150,1,0',
    'SECRET-2,200,190,-0.050,190,-0.050,1,1',
    '',
  ]);
});

it('takes both tables of rates by link, and verification takes them again', async () => {
  const { items } = await ledger.actuary.read(`${review}/links`);
  expect(items).toMatchObject([
    { table: 'present-rates', rows: 3, source: { query: { declining: revision } } },
    { table: 'proposed-rates', rows: 3, source: { query: { adopting: revision } } },
  ]);
  expect(items[0].position).toBe(items[1].position);
  const { stdout } = await verify();
  expect(stdout).toContain('2 extracts of links are what their sources gave');
});

it('measures the same once the revision is adopted on the strength of it', async () => {
  const adopt = { review: revision, decision: 'adopt', reason: 'Mild', impact: review.slice(9) };
  const { id } = await ledger.actuary.write('/companies/STOCK/adoptions', adopt);
  await ledger.approver.write(`/companies/STOCK/adoptions/${id}/approval`);
  const { stdout } = await measure('--cap-increase 0.15 --reference AGAIN');
  expect(stdout).toContain('+13.5%');
});

it.each([
  ['--cap-increase 15', BOOK, 'as 0.15 or 15%'],
  ['--cap-decrease 0.1', BOOK, 'as -0.10 or -10%'],
  [
    '--on 2019-01-01',
    BOOK,
    'STOCK has no loss-cost that fits the query for auto in MT on 2019-01-01',
  ],
  ['--program crime', BOOK, 'CA-2020 has put no advisory rates in force for crime'],
  ['--reference UNRATED', BOOK.replaceAll(',001,', ',002,'), 'No row of the book has a rate'],
  ['--reference BAD', BOOK.replace('1000', 'many'), 'policies.csv, row 2'],
])('records nothing with %s', async (flags, book, message) => {
  const before = await ledger.compliance.head();
  expect((await measure(flags, book)).stderr).toContain(message);
  expect(await ledger.compliance.head()).toBe(before);
});

it('records the review whole in one command, and once however often it is sent', async () => {
  const before = await ledger.compliance.head();
  const send = () => measure('--reference ONCE --idempotency-key once --format json');
  const first = JSON.parse((await send()).stdout);
  expect(JSON.parse((await send()).stdout).id).toBe(first.id);
  expect(await ledger.compliance.head()).toBe(first.position);
  const atItsOpening = await ledger.actuary.read(`/reviews/${first.id}`, { asOf: before + 1 });
  expect(atItsOpening).toMatchObject({ complete: true, position: first.position });
});

it('supposes a decision only for staff, of a company and a revision that exist', async () => {
  const query = { state: 'MT', program: 'auto', company: 'STOCK', adopting: 'CA-2020' };
  const answers = await Promise.all([
    ledger.actuary.get('/rates', query),
    ledger.reader.get('/rates', query),
    ledger.actuary.get('/rates', { ...query, company: undefined }),
    ledger.actuary.get('/rates', { ...query, adopting: 'CA-1999' }),
    ledger.actuary.get('/rates', { ...query, declining: 'CA-2019' }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([200, 403, 422, 422, 422]);
});

describe('a regulator', () => {
  const unzipped = (bytes: Buffer) => Buffer.concat(Object.values(unzipSync(bytes))).toString();
  beforeAll(() => ledger.approver.write(`${review}/filing/submission`, { keepReport: true }));

  it.each([
    ['tables/book', {}, 403],
    ['tables/book/file', {}, 403],
    [`files/${sha256(Buffer.from(BOOK))}`, {}, 403],
    ['downloads/policies', {}, 403],
    ['downloads/unrated-rows', {}, 403],
    ['comparison', { from: 0 }, 200],
    ['report', { format: 'xlsx' }, 200],
    ['inputs', {}, 200],
  ])('gets no policy from %s, as staff do', async (route, query, status) => {
    const textFor = async (role: string) => {
      const answer = await ledger[role].get(`${review}/${route}`, query);
      return [answer.status, answer.text.startsWith('PK') ? unzipped(answer.bytes) : answer.text];
    };
    expect(await textFor('compliance')).toEqual([200, expect.stringContaining('SECRET')]);
    expect(await textFor('regulator')).toEqual([status, expect.not.stringContaining('SECRET')]);
  });

  it('reads the totals, their explanation and the rates', async () => {
    const routes = ['report', 'findings', 'loads', 'tables/proposed-rates', 'downloads'];
    const explanation = 'explanation?figure=summary/total/selected&depth=9';
    const answers = await Promise.all(
      [...routes, explanation].map((route) => ledger.regulator.read(`${review}/${route}`)),
    );
    expect(answers[0]).toContain('+13.5%');
    expect(JSON.stringify(answers)).toContain('book[*].exposure');
    expect(JSON.stringify(answers)).not.toMatch(/SECRET|"name":"policies"/);
  });

  it('is sent a zip without the book, even by staff, and may have the kept PDF', async () => {
    const zip = async (query = {}) =>
      unzipSync((await ledger.compliance.get(`${review}/filing/zip`, query)).bytes);
    const files = await zip();
    expect(files['evidence.zip']).toBeUndefined();
    expect(unzipped(Buffer.from(files['workbook.xlsx']))).not.toContain('SECRET');
    expect((await zip({ confidential: 'include' }))['evidence.zip']).toBeDefined();
    const kept = sha256(files['report-as-submitted.pdf']);
    expect((await ledger.regulator.get(`${review}/files/${kept}`)).status).toBe(200);
  });

  it('gets a pack that verifies, and that holds the book, as the docs warn', async () => {
    const key = new Verifier((await ledger.regulator.read('/verifier-key')).trim());
    const { bytes } = await ledger.regulator.get(`${review}/evidence`);
    expect((await verifyPack(bytes, [key])).join()).toContain('Rate impact +13.5%');
    expect(unzipped(bytes)).toContain('SECRET');
  });
});

describe('a link to rates', () => {
  const market = { state: 'MT', program: 'auto', on: '2020-07-01' };
  const reason = 'To build on';

  async function link(program: string, table: string, source: object) {
    const details = { program, state: 'MT', title: 'T', reference: randomUUID() };
    const { id } = await ledger.actuary.write('/reviews', details);
    const answer = await ledger.actuary.post(`/reviews/${id}/links`, { table, reason, ...source });
    if (answer.status >= 400) return answer.text;
    const csv = await ledger.actuary.get(`/reviews/${id}/tables/${table}`, { format: 'csv' });
    return csv.text.trim().split(/\r?\n/).slice(1).join(' ');
  }

  it('takes loss costs bare, or times the multiplier, as its column says', async () => {
    const rates = { ...market, company: 'STOCK' };
    expect(await link('circular', 'loss-costs', { rates })).toMatch(/100,1.5.*200,1.9.*300,\(a\)/);
    expect(await link('rate-impact', 'present-rates', { rates })).toMatch(
      /100,3\b.*200,3.8.*\(a\)/,
    );
  });

  it('takes the rates of a review that is frozen or open, as they were at a position', async () => {
    const header = 'program,coverage,territory,class,loss_cost';
    const lossCosts = (cost: number) => `${header}\nauto,a,1,1,${cost}\ncrime,a,1,2,9`;
    const draft = await open(
      { program: 'circular', reference: 'DRAFT' },
      { 'loss-costs': lossCosts(7) },
    );
    const asOf = await ledger.compliance.head();
    await ledger.actuary.write(`/reviews/${draft}/loads`, loadForm({ 'loss-costs': lossCosts(8) }));

    const of = (source: object) =>
      link('rate-impact', 'proposed-rates', { published: true, ...source });
    expect(await of({ review: revision })).toMatch(/100,1.5.*300,\(a\)/);
    expect(await of({ review: draft })).toContain('prices auto and crime');
    expect(await of({ review: draft, asOf, where: { program: 'auto' } })).toMatch(/^a,1,1,7\b/);
  });

  it.each([
    ['rate-impact', 'present-rates', {}, 'There is no multiplier for auto in MT'],
    ['rate-impact', 'present-rates', { class: '999' }, 'no loss-cost that fits the query'],
    ['rate-impact', 'book', {}, 'book cannot hold rates'],
    ['circular', 'loss-costs', { top: '31' }, 'the same in every type of policy'],
    ['general-liability', 'present-loss-costs', {}, 'needs share beside its rate, and CA-2020'],
  ])('is refused for %s %s with %j', async (program, table, query, message) => {
    expect(await link(program, table, { rates: { ...market, ...query } })).toContain(message);
  });

  it('fails verification if its extract is not what its source gave', async () => {
    const key = (await ledger.compliance.read('/verifier-key')).trim();
    const { data, databaseUrl } = ledger.config;
    const ofStorage = await runInProcess(['verify', '--key', key, '--data', data], {
      DATABASE_URL: databaseUrl,
    });
    expect(ofStorage.stdout).toContain('10 extracts of links');

    const sources = ledger.app.get(LinkSources);
    const extract = sources.extract.bind(sources);
    sources.extract = (source, _where, ...rest) => extract(source, { class: ['100'] }, ...rest);
    await link('circular', 'loss-costs', { review: revision });
    expect((await verify()).stderr).toContain('is not what its source gave at position');
  });
});
