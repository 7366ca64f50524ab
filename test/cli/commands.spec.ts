import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { createClient } from '#client';
import { writeWorkbook } from '#xlsx';
import { loadForm } from '../support/api.js';
import { launch, rateledger } from '../support/cli.js';
import { exampleFolder, missesOfPrinted } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const MONTANA = exampleFolder('mt-bop-2019');

function withBadOverride() {
  const folder = scratchFolder();
  cpSync(MONTANA, folder, { recursive: true });
  appendFileSync(`${folder}/overrides.csv`, 'no/such/figure,1,Why not\n');
  return folder;
}

describe('calculate', () => {
  it('gives every printed figure, and a summary by default', async () => {
    const [header, ...rows] = parse(
      (await rateledger(['calculate', MONTANA, '--format', 'csv'])).stdout,
    );
    expect([header, missesOfPrinted('mt-bop-2019', Object.fromEntries(rows))]).toEqual([
      ['figure', 'value'],
      [],
    ]);
    expect((await rateledger(['calculate', MONTANA])).stdout).toMatch(
      /Selected loss cost level change: All coverages +-1\.3%\nIndicated .* +-2\.4%/,
    );
  });

  it('exits with 1 for bad data and 2 for a wrong call, with nothing on standard output', async () => {
    expect(await rateledger(['calculate', withBadOverride()])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('overrides.csv, row 26, column figure'),
    });
    for (const call of [
      ['calculate'],
      ['calculate', MONTANA, '--format', 'pdf'],
      ['nonsense'],
      ['reviews'],
      [],
    ]) {
      expect(await rateledger(call)).toMatchObject({ status: 2, stdout: '' });
    }
  });

  it('ends as a process with the same status and output', async () => {
    for (const folder of [[MONTANA], [withBadOverride()], []]) {
      const call = ['calculate', ...folder];
      expect(await launch(call).ended).toEqual(await rateledger(call));
    }
  });
});

it('goes from a triangle file to its development, and from one filled-in workbook to an indication', async () => {
  const folder = scratchFolder();
  const triangle = [
    ['Accident year', 12, 24],
    [2024, 400, 600],
    [2025, 500],
  ];
  writeFileSync(`${folder}/paid.csv`, triangle.join('\n'));
  expect(
    (await rateledger(['triangle', `${folder}/paid.csv`, '--format', 'csv'])).stdout,
  ).toContain('development/losses/ultimate/2025,750\n');
  const sheets = {
    review: [
      ['program', 'state', 'reference', 'title'],
      ['company-indication', 'ZZ', 'Mine', 'Mine'],
    ],
    premiums: [
      ['Year', 'Earned premium', 'Claims'],
      [2024, 1000, 600],
      [2025, 1000, 600],
    ],
    triangles: triangle,
    assumptions: [
      ['name', 'value'],
      ['dates/effective', '1/1/2027'],
      ['expense/fixed', '7.5%'],
      ['expense/variable', 0.35],
      ['expense/profit', 0.05],
    ],
  };
  writeFileSync(
    `${folder}/mine.xlsx`,
    writeWorkbook(
      Object.entries(sheets).map(([name, rows]) => ({
        name,
        rows: rows.map((row) => row.map((value) => ({ value }))),
      })),
    ),
  );
  expect((await rateledger(['calculate', `${folder}/mine.xlsx`])).stdout).toMatch(
    /Indicated rate level change +\+25\.0%/,
  );
});

describe('with a service', () => {
  let ledger: TestLedger;
  beforeAll(async () => (ledger = await startLedger()));
  afterAll(() => ledger.stop());
  const run = async (role: string, ...args: string[]) => {
    const { status, stdout, stderr } = await rateledger(args, ledger[role]);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };

  it('records nothing of a bad folder', async () => {
    const before = await ledger.compliance.head();
    expect((await rateledger(['import', withBadOverride()], ledger.actuary)).status).toBe(1);
    expect(await ledger.compliance.head()).toBe(before);
  });

  it('takes a review from a folder to an explained figure', async () => {
    const review = 'BP-2019-RLA1';
    const { position } = JSON.parse(await run('actuary', 'import', MONTANA, '--format', 'json'));
    await expect(run('actuary', 'approve', review, '--all')).rejects.toThrow(
      'needs the role approver',
    );
    await run('approver', 'approve', review, '--all');
    expect(await run('compliance', 'figures', review, '--format', 'csv')).toBe(
      await run('actuary', 'calculate', MONTANA, '--format', 'csv'),
    );
    expect(await run('compliance', 'show', review, '--as-of', `${position}`)).toMatch(
      /24 pending.*Indicated loss cost level change: All coverages +-2\.8%/s,
    );
    expect(await run('compliance', 'overrides', review)).not.toContain('another look');
    expect(await run('compliance', 'file', review, 'cells')).toBe(
      readFileSync(`${MONTANA}/data/cells.csv`, 'utf8'),
    );
    expect(await run('compliance', 'explain', review, 'trend/sales-severity/selected')).toMatch(
      /approved by Approver.*trend-series\.csv, rows 202-211.*loaded by Actuary/s,
    );

    const sales = 'indication/sales/selected';
    expect(await run('actuary', 'preview', review, `${sales}=10%`, '--keys')).toMatch(
      /702\/all\/proposed +1\.748 +1\.860/,
    );
    await run('actuary', 'propose', review, sales, '-4.5%', '--rationale', 'Red \x1b[31m\ntext');
    expect(await run('compliance', 'events', '--figure', sales)).toMatch(
      /proposed -4\.5% .* Red +\[31m text\n$/,
    );
    expect(await run('approver', 'reject', review, sales, '--reason', 'No')).toContain(
      'is rejected',
    );
  });

  it('approves with --if-match only what was shown', async () => {
    const folder = exampleFolder('synthetic-multiplier');
    const { id, headline } = JSON.parse(await run('actuary', 'import', folder, '--format', 'json'));
    const propose = async (value: number) => {
      const body = { figure: headline[0].figure, value, rationale: 'A trial' };
      return (await ledger.actuary.write(`/reviews/${id}/overrides`, body)).position;
    };
    const shown = await propose(1.5);
    const latest = await propose(1.6);

    await expect(run('approver', 'approve', id, '--all', '--if-match', `${shown}`)).rejects.toThrow(
      `the last change here was at position ${latest}`,
    );
    expect(await ledger.compliance.head()).toBe(latest);
    await run('approver', 'approve', id, '--all', '--if-match', `${latest}`);
    expect(await run('approver', 'show', id)).toContain(', 0 pending');
  });

  it('records a load once, although the client had to send it twice', async () => {
    const statuses: number[] = [];
    const client = createClient({
      url: ledger.url,
      token: ledger.actuary.token!,
      async fetch(request) {
        const response = await fetch(request);
        if (!request.url.endsWith('/loads') || request.method !== 'POST') return response;
        if (statuses.push(response.status) > 1) return response;
        throw new TypeError('The first answer was lost');
      },
    });
    const review = await client.post('/reviews', {
      body: { program: 'businessowners', state: 'MT', reference: 'TWICE', title: 'Twice' },
    });
    const path = { review: review.id };
    const body = new FormData();
    body.set('source', 'The circular');
    body.set('reason', 'First load');
    body.set('cells', new Blob([readFileSync(`${MONTANA}/data/cells.csv`)]), 'cells.csv');

    await client.post('/reviews/{review}/loads', { path, body, ifMatch: review.position });
    expect(statuses).toEqual([201, 201]);
    expect((await client.list('/reviews/{review}/loads', { path })).items).toHaveLength(1);
  });

  it('manages users and tokens', async () => {
    const { token, tokenId } = JSON.parse(
      await run('admin', 'add-user', 'Analyst', '--roles', 'actuary', '--format', 'json'),
    );
    const whoami = () => rateledger(['whoami'], { url: ledger.url, token } as any);
    expect((await whoami()).stdout).toBe('Analyst: actuary\n');
    await run('admin', 'revoke-token', tokenId.slice(0, 8));
    expect((await whoami()).status).toBe(1);
  });

  describe('finding things', () => {
    const ask = (command: string) => rateledger(command.split(' '), ledger.actuary);
    const printed = async (command: string) => (await ask(command)).stdout;

    beforeAll(async () => {
      const found = { title: 'Findable', state: 'WY' };
      await ledger.open('synthetic-indication', { ...found, reference: 'FOUND-1' });
      const circular = { ...found, program: 'circular', reference: 'FOUND-2' };
      const review = `/reviews/${(await ledger.actuary.write('/reviews', circular)).id}`;
      const costs = 'program,coverage,territory,class,loss_cost\nauto,liability,001,73915,1.25';
      await ledger.actuary.write(`${review}/loads`, loadForm({ 'loss-costs': costs }));
      await ledger.approver.write(`${review}/filing/receipt`, { effectiveDate: '2020-07-01' });
    });

    it('searches for a review, a figure, a class and a person', async () => {
      expect(await printed('search findable circular')).toMatch(/review +FOUND-2 +Findable/);
      expect(await printed('search 73915')).toMatch(
        /figure +FOUND-2 .* = 1\.250\nclass +WY auto +Class 73915\n$/,
      );
      expect(await printed('search 73915 --keys')).toMatch(/class +WY auto +73915\n$/);
      expect(await printed('search compliance officer')).toMatch(/person +Compliance officer/);
      expect(await ask('search 73915 elsewhere')).toMatchObject({
        status: 0,
        stdout: '',
        stderr: expect.stringContaining('Nothing fits.'),
      });
    });

    it('pages the reviews, and says how to go on', async () => {
      const page = 'reviews --search findable --order desc --limit 1';
      const first = await ask(page);
      const [, next] = /^1 of 2\. .* --after (\S+)/.exec(first.stderr);
      const last = await ask(`${page} --after ${next}`);
      const references = [first, last].map(({ stdout }) => stdout.match(/FOUND-\d/g));
      expect([references, last.stderr]).toEqual([[['FOUND-2'], ['FOUND-1']], '']);
      expect((await ask(`${page} --format csv`)).status).toBe(2);
    });

    it("lists a state's lines and codes", async () => {
      expect(await printed('rate-choices --state WY --program auto --keys')).toMatch(
        /WY +auto +loss-cost +2020-07-01.*coverages:\n +liability.*territories:\n +001.*classes:\n +73915/s,
      );
    });

    it('shows what leaving out a link comes to, and records nothing', async () => {
      const head = await ledger.actuary.head();
      // The example leaves out 2020 itself. The other four years give 8,475,000 / 5,716,900.
      expect(await printed('select FOUND-1 --without development/losses/link/2023/12')).toMatch(
        /^development\/losses\/selected\/12=1\.482447\n.*\+6\.3% +\+6\.5%/s,
      );
      expect((await ask('select FOUND-1')).status).toBe(2);
      expect(await ledger.actuary.head()).toBe(head);
    });

    it('gives the timeline, with the headline after each mark', async () => {
      const { items } = await ledger.actuary.read('/reviews', { reference: 'FOUND-1' });
      await ledger.override(`/reviews/${items[0].id}`, 'development/losses/selected/12', 1.482447);
      expect(await printed('timeline FOUND-1')).toMatch(
        /load +\+6\.3% +Actuary loaded .*\n +\d+ +selection +\+6\.5% +Approver approved .*\n$/,
      );
    });
  });
});
