import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { stepBody } from '#client';
import { sha256 } from '#proofs';
import { loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { exampleFolder } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const CIRCULAR = Buffer.from('%PDF-1.7 the circular \xff\x00', 'latin1');
const NUMBER = 'LI-LCM-2020-001';

let ledger: TestLedger;
let folder: string;
let review: string;

const attaching = (name: string, bytes: string) => {
  const form = loadForm({});
  form.append('attachment', new Blob([bytes]), name);
  return form;
};

beforeAll(async () => {
  ledger = await startLedger();
  folder = scratchFolder();
  cpSync(exampleFolder('synthetic-multiplier'), folder, { recursive: true });
  rmSync(`${folder}/overrides.csv`);
  mkdirSync(`${folder}/attachments`);
  writeFileSync(`${folder}/attachments/circular.pdf`, CIRCULAR);
  writeFileSync(`${folder}/letter.txt`, 'A letter');
  const flags = ['--circular-number', NUMBER, '--circular-date', '2020-01-21', '--edition', '7-20'];
  const { stdout } = await rateledger(
    ['import', folder, ...flags, '--attach', `${folder}/letter.txt`, '--format', 'json'],
    ledger.actuary,
  );
  review = `/reviews/${JSON.parse(stdout).id}`;
});
afterAll(() => ledger.stop());

describe("a circular's number", () => {
  it('finds the review, as its reference does', async () => {
    const found = async (reference: string) =>
      (await ledger.compliance.read('/reviews', { reference })).items;
    expect(await found(NUMBER)).toMatchObject([{ reference: 'LCM-SYNTHETIC', edition: '7-20' }]);
    expect(await found('LCM-SYNTHETIC')).toHaveLength(1);
    expect(await found('LI-LCM')).toEqual([]);
    const { stdout } = await rateledger(['show', NUMBER], ledger.compliance);
    expect(stdout).toContain(`Circular ${NUMBER} of 2020-01-21. Edition 7-20`);
  });

  it("is not carried into next year's review, and nor are attachments", async () => {
    const next = await ledger.actuary.write(`${review}/successor`, { reference: 'N', title: 'N' });
    expect([next.circularNumber, next.edition, next.attachments]).toEqual([
      undefined,
      undefined,
      [],
    ]);
  });
});

describe("a review's company", () => {
  it('must be known to the ledger, and stays with the next review', async () => {
    const details = { program: 'businessowners', state: 'MT', reference: 'OWN', title: 'Own' };
    const refused = await ledger.actuary.post('/reviews', { ...details, company: 'MUTUAL' });
    expect([refused.status, refused.body.detail]).toEqual([
      422,
      'company: There is no company "MUTUAL".',
    ]);

    await ledger.compliance.write('/companies', { code: 'MUTUAL', name: 'A mutual' });
    const own = await ledger.open('synthetic-multiplier', { company: 'MUTUAL', reference: 'OWN' });
    const next = { reference: 'NEXT', title: 'Next' };
    expect((await ledger.actuary.write(`${own}/successor`, next)).company).toBe('MUTUAL');
    expect(
      (await ledger.actuary.post(`${own}/successor`, { ...next, company: 'NONE' })).status,
    ).toBe(422);
  });
});

describe('attachments', () => {
  it('come from the folder and the flag, and are given back as they came', async () => {
    expect((await ledger.compliance.read(`${review}/attachments`)).items).toMatchObject([
      {
        name: 'circular.pdf',
        mediaType: 'application/pdf',
        size: CIRCULAR.length,
        digest: sha256(CIRCULAR),
      },
      {
        name: 'letter.txt',
        mediaType: 'text/plain',
        attached: { actor: { name: expect.any(String) } },
      },
    ]);
    const copy = `${scratchFolder()}/copy.pdf`;
    await rateledger(['attachment', NUMBER, 'circular.pdf', '--output', copy], ledger.compliance);
    expect(readFileSync(copy)).toEqual(CIRCULAR);
  });

  it('are served only as downloads, under a safe name', async () => {
    const page = '<p>A page</p>';
    await ledger.actuary.write(`${review}/loads`, attaching('a\u202E page.html', page));
    const { headers } = await ledger.compliance.get(`${review}/files/${sha256(page)}`);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="a__page.html"; filename*=UTF-8''a_%20page.html`,
      'x-content-type-options': 'nosniff',
    });
  });

  it('leave an empty review lacking its tables, as a dry run says', async () => {
    const details = { program: 'loss-cost-multiplier', state: 'MT', reference: 'E', title: 'E' };
    const { id, lacks } = await ledger.actuary.write('/reviews', details);
    const trial = await ledger.actuary.write(
      `/reviews/${id}/load-previews`,
      attaching('a.txt', 'A'),
    );
    expect(lacks).not.toEqual([]);
    expect(trial).toMatchObject({ complete: false, lacks, attachments: [{ name: 'a.txt' }] });
  });

  it('are refused if empty, and then nothing is recorded', async () => {
    const before = await ledger.compliance.head();
    const { status, text } = await ledger.actuary.post(`${review}/loads`, attaching('e.pdf', ''));
    expect([status, text]).toEqual([
      422,
      expect.stringContaining('e.pdf: the attachment is empty'),
    ]);
    writeFileSync(`${folder}/attachments/empty.pdf`, '');
    expect((await rateledger(['import', folder], ledger.actuary)).stderr).toContain('empty.pdf');
    expect(await ledger.compliance.head()).toBe(before);
  });

  it('are listed in the report and the audit report', async () => {
    const report = await ledger.compliance.get(`${review}/report`, { format: 'html' });
    for (const text of [NUMBER, sha256(CIRCULAR)]) expect(report.text).toContain(text);
    const audit = await ledger.compliance.get('/audit-report', { format: 'csv' });
    expect(audit.text).toContain(`circular.pdf, SHA-256 ${sha256(CIRCULAR).slice(0, 8)}`);
  });

  it('reach a regulator, and their pack, only once they are submitted', async () => {
    const statusOf = async (bytes: string | Buffer) =>
      (await ledger.regulator.get(`${review}/files/${sha256(bytes)}`)).status;
    expect(await statusOf(CIRCULAR)).toBe(404);
    await ledger.approver.write(`${review}/filing/submission`);
    const draft = () => attaching('draft.txt', 'SECRET');
    expect((await ledger.actuary.post(`${review}/loads`, draft())).status).toBe(409);
    await ledger.regulator.write(`${review}/filing/objection`, { note: 'Why?' });
    await ledger.actuary.write(`${review}/filing/amendment`, { note: 'To answer' });
    await ledger.actuary.write(`${review}/loads`, draft());

    expect([await statusOf(CIRCULAR), await statusOf('SECRET')]).toEqual([200, 404]);
    expect((await ledger.regulator.read(`${review}/attachments`)).items).toHaveLength(3);
    const files = unzipSync((await ledger.regulator.get(`${review}/evidence`)).bytes);
    expect(Buffer.concat(Object.values(files)).toString()).not.toMatch(/SECRET|draft\.txt/);

    const key = (await ledger.regulator.read('/verifier-key')).trim();
    const verify = async (pack: typeof files) => {
      writeFileSync(`${folder}/pack.zip`, zipSync(pack));
      return (await rateledger(['verify', `${folder}/pack.zip`, '--key', key])).status;
    };
    const name = `files/${sha256(CIRCULAR).slice(0, 16)}-circular.pdf`;
    expect(Buffer.from(files[name])).toEqual(CIRCULAR);
    expect(await verify(files)).toBe(0);
    expect(await verify({ ...files, [name]: Buffer.from('Another circular') })).toBe(1);
  });
});

describe("a filing's record", () => {
  let filed: string;
  const run = (role: 'actuary' | 'approver' | 'regulator', ...words: string[]) =>
    rateledger(['filing', words[0], 'RECORD', ...words.slice(1)], ledger[role]);
  const due = async (query = {}) =>
    (await ledger.regulator.read('/objections', query)).items.filter(
      ({ reference }) => reference === 'RECORD',
    );

  beforeAll(async () => {
    filed = await ledger.open('synthetic-multiplier', { reference: 'RECORD' });
    const letter = ['--attach', `${folder}/letter.txt`];
    await run('approver', 'submit', '--business-date', '2020-02-03', ...letter);
    const items = ['--item', 'Why this profit?', '--item', '3=Why these expenses?'];
    await run(
      'regulator',
      'object',
      '--note',
      'Two',
      '--due-date',
      '2020-03-01',
      ...items,
      ...letter,
    );
    await run('actuary', 'respond', '--note', 'One', '--answer', '3=See the exhibit');
    const plan = stepBody({ note: 'Plan' }, [new File(['SECRET'], 'plan.txt')]);
    await ledger.actuary.write(`${filed}/filing/amendment`, plan);
  });

  it('shows dates, files and unanswered items, and hides an amendment from the regulator', async () => {
    expect(await ledger.regulator.read(`${filed}/filing`)).toMatchObject({
      status: 'objected',
      steps: [
        {
          businessDate: '2020-02-03',
          attachments: [{ name: 'RECORD-v1-as-submitted.pdf' }, { name: 'letter.txt' }],
        },
        { businessDate: null, attachments: [{ digest: sha256('A letter') }] },
        { attachments: [] },
      ],
      objections: [{ unanswered: [1], items: [{}, { answer: { text: 'See the exhibit' } }] }],
    });
    const plan = `${filed}/files/${sha256('SECRET')}`;
    expect((await ledger.regulator.get(plan)).status).toBe(404);
    expect((await ledger.actuary.get(plan)).status).toBe(200);
    for (const path of [`${filed}/report`, '/audit-report']) {
      expect((await ledger.compliance.get(path)).text).toContain('Item 3: Why these expenses?');
    }
  });

  it('lists what falls due', async () => {
    expect(await due({ dueBy: '2020-03-01' })).toMatchObject([{ objection: 1, unanswered: [1] }]);
    expect(await due({ dueBy: '2020-02-29' })).toEqual([]);
  });

  it('records a retried form once, and refuses other bytes under its key', async () => {
    const send = (bytes: string) =>
      ledger.actuary.post(
        `${filed}/filing/response`,
        stepBody({ note: 'More' }, [new File([bytes], 'more.txt')]),
        { 'idempotency-key': 'more' },
      );
    const { position } = (await send('A')).body;
    expect((await send('A')).body.position).toBe(position);
    expect((await send('B')).status).toBe(422);
  });

  it('gives a zip whose digests hold, with the kept PDF and nothing undisclosed', async () => {
    const before = await ledger.compliance.head();
    await run('actuary', 'zip', '--output', `${folder}/all.zip`);
    expect(await ledger.compliance.head()).toBe(before);
    const { SHA256SUMS: sums, ...files } = unzipSync(readFileSync(`${folder}/all.zip`));
    expect(Object.keys(files)).toEqual([
      'README.txt',
      'report-as-submitted.pdf',
      'memorandum.pdf',
      'exhibits.pdf',
      'manual-pages.pdf',
      'workbook.xlsx',
      'evidence.zip',
      'attachments/1-letter.txt',
    ]);
    const lines = Object.entries(files).map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`);
    expect(Buffer.from(sums).toString()).toBe(lines.join(''));

    const [{ report }] = (await ledger.regulator.read(`${filed}/filing`)).versions;
    expect(sha256(files['report-as-submitted.pdf'])).toBe(report.digest);
    await run('regulator', 'pdf', '--output', `${folder}/kept.pdf`);
    expect(sha256(readFileSync(`${folder}/kept.pdf`))).toBe(report.digest);

    const pack = unzipSync(files['evidence.zip']);
    expect(Object.values(pack).map((bytes) => sha256(bytes))).toContain(report.digest);
    expect(Buffer.concat(Object.values(pack)).toString()).not.toContain('SECRET');
    writeFileSync(`${folder}/pack.zip`, files['evidence.zip']);
    const key = (await ledger.regulator.read('/verifier-key')).trim();
    expect((await rateledger(['verify', `${folder}/pack.zip`, '--key', key])).status).toBe(0);
  });
});
