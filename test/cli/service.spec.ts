import { createClient } from '#client';
import { Caller, team } from '../support/api.js';
import { rateledger, serve } from '../support/cli.js';
import { missesOfPrinted } from '../support/examples.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { descendantsOf, killAll, until } from '../support/processes.js';

const running: Awaited<ReturnType<typeof serve>>[] = [];
const start = async (...args: Parameters<typeof serve>) =>
  running[running.push(await serve(...args)) - 1];
afterEach(() => Promise.all(running.splice(0).map((service) => service.stop())));

it('starts again after kill -9 during writes, with every acknowledged write', async () => {
  const args = ['serve', '--data', scratchFolder()];
  let service = await start(args);
  const { actuary } = await team(service.url);
  const acknowledged = new Map<number, string>();

  for (const victims of [(pid: number) => [pid], (pid: number) => [pid, ...descendantsOf(pid)]]) {
    const caller = actuary.at(service.url);
    const target = acknowledged.size + 40;
    const writers = Array.from({ length: 4 }, async (_, writer) => {
      for (let count = 0; count < 2000; count++) {
        const details = {
          program: 'businessowners',
          state: 'MT',
          reference: `${writer}-${count}`,
          title: 'T',
        };
        const answer = await caller.post('/reviews', details).catch(() => undefined);
        if (!answer) return;
        if (answer.status === 201) acknowledged.set(answer.body.position, answer.body.id);
      }
    });
    await until(() => acknowledged.size >= target);
    killAll(victims(service.pid));
    await Promise.all(writers);

    service = await start(args);
    const { items } = await actuary.at(service.url).read('/events', { limit: 10_000 });
    expect(items.map(({ position }) => position)).toEqual(items.map((_, index) => index + 1));
    for (const [position, id] of acknowledged) expect(items[position - 1].review).toBe(id);
  }
});

it('is checked by the doctor beside it, who never starts its embedded database', async () => {
  const data = scratchFolder();
  const doctor = async () => (await rateledger(['doctor', '--data', data])).stdout;
  const service = await start(['serve', '--data', data]);
  expect(await doctor()).toMatch(/^ok +log +Its \d+ events agree/m);
  await service.stop();
  expect(await doctor()).toMatch(/^warning +log +.*embedded database is stopped/m);
});

it("prints the first admin's token once, and another only when asked", async () => {
  const env = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: '' };
  const data = scratchFolder();
  const tokenFrom = async (...flags: string[]) => {
    const service = await start(['serve', '--data', data, ...flags], env);
    const token = /rl_\S+/.exec(service.output.stdout)?.[0];
    const { body } = await new Caller(service.url, token).get('/me');
    const { status, stderr } = await service.stop();
    expect([status, stderr]).toEqual([0, expect.stringContaining('/api/v1/me')]);
    expect(stderr).not.toContain('rl_');
    return body.roles;
  };
  expect([await tokenFrom(), await tokenFrom(), await tokenFrom('--recover-admin')]).toEqual([
    ['admin'],
    undefined,
    ['admin'],
  ]);
});

it('refuses a short admin token before it starts', async () => {
  await expect(
    serve(['serve', '--data', scratchFolder()], { RATELEDGER_ADMIN_TOKEN: 'short' }),
  ).rejects.toThrow('RATELEDGER_ADMIN_TOKEN must be 32');
});

async function expectMontanaAsPrinted({ url, token }: Caller): Promise<void> {
  const client = createClient({ url, token });
  const { items } = await client.list('/reviews');
  const path = { review: items.find(({ reference }) => reference === 'GL-2020-BGL1').id };
  const links = await client.list('/reviews/{review}/links', { path });
  expect(links.items.find(({ table }) => table === 'triangles').rows).toBe(7284);
  const figures = await client.list('/reviews/{review}/figures', { path });
  const shown = Object.fromEntries(figures.items.map(({ figure, shown }) => [figure, shown]));
  expect(missesOfPrinted('mt-gl-2020', shown)).toEqual([]);
}

describe('the demo', () => {
  it('records the examples once, in a ledger of its own', async () => {
    const args = ['demo', '--data', scratchFolder()];
    const run = async () => {
      const service = await start(args, { DATABASE_URL: 'not for the demo' });
      const compliance = new Caller(
        service.url,
        /compliance +(\S+)/.exec(service.output.stdout)?.[1],
      );
      const [head, listed] = [await compliance.head(), await rateledger(['reviews'], compliance)];
      await expectMontanaAsPrinted(compliance);
      return {
        head,
        listed: listed.stdout,
        welcome: (await service.stop()).stdout.replaceAll(service.url, ''),
      };
    };
    const first = await run();
    expect(first.welcome).toMatch(/BP-2019-RLA1 .* -2\.4% indicated, -1\.3% selected/);
    expect(first.welcome).toMatch(/GL-2020-ZZ .*% selected/);
    expect(first.welcome).toMatch(/IMPACT-CASUALTY .* -1\.0% selected/);
    expect(first.welcome).toMatch(/CA-WORKBOOK .*% SelectedChange/);
    for (const role of ['actuary', 'approver', 'compliance', 'regulator', 'reader', 'admin']) {
      expect(first.welcome).toMatch(new RegExp(`^${role} +rl_`, 'm'));
    }
    expect(await run()).toEqual(first);
  });
});
