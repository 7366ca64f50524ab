import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { TOPICS } from '../../apps/cli/src/topics.js';
import { launch } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';

const REFUSE = `require('node:module').registerHooks({
  resolve(name, context, next) {
    if (/^(@nestjs|@kurrent|fastify|kysely|pg$)/.test(name)) throw new Error('Loaded ' + name);
    return next(name, context);
  },
});`;

function withoutTheService(args: string[]) {
  const hook = `${scratchFolder()}/refuse.cjs`;
  writeFileSync(hook, REFUSE);
  return launch(args, { NODE_OPTIONS: `--require "${hook}"` }).ended;
}

it.each([
  'calculate examples/synthetic-bop',
  'report examples/synthetic-multiplier',
  'verify test/fixtures/ledger-0.1/evidence.zip --key test/fixtures/ledger-0.1/verifier-key',
])('runs "%s" without loading Nest or a database', async (command) => {
  expect(await withoutTheService(command.split(' '))).toMatchObject({ status: 0 });
});

it('would notice: the service cannot start that way', async () => {
  const { stderr } = await withoutTheService(['serve', '--port', '0', '--data', scratchFolder()]);
  expect(stderr).toContain('Loaded ');
});

const ENGINE = /\/zod\/|\/@nestjs\/|\/libs\/(programs|review|figures)\/src\/index\.js/;
/** Each file costs about half a millisecond, and a start has some ninety to spend. */
const MOST_FILES = 80;
const REVIEW = { id: '7b1f0c52-3d4e-4a6b-8c9d-0e1f2a3b4c5d', reference: 'BP' };

/** The files that a call loads, and how it ends. */
async function loadedBy(args: string[], env: Record<string, string> = {}) {
  const folder = scratchFolder();
  const list = `${folder}/loaded`;
  const hook = `require('node:module').registerHooks({
    load(url, context, next) {
      if (url.startsWith('file:')) require('node:fs').appendFileSync(${JSON.stringify(list)}, url + '\\n');
      return next(url, context);
    },
  });`;
  writeFileSync(`${folder}/list.cjs`, hook);
  const ended = await launch(args, { ...env, NODE_OPTIONS: `--require "${folder}/list.cjs"` })
    .ended;
  return { ...ended, files: readFileSync(list, 'utf8').trim().split('\n') };
}

it.each(['--help', '--version'])('answers %s without the code of any command', async (flag) => {
  const { status, files } = await loadedBy([flag]);
  expect(status).toBe(0);
  expect(files.filter((file) => /\/(commands|libs)\//.test(file))).toEqual([]);
});

const oneOfEachFile = TOPICS.flatMap(({ files }) => files).flatMap(({ names }) =>
  names.slice(0, 1),
);

it.each(oneOfEachFile)('starts "%s" without zod, the programs or Nest', async (name) => {
  const { status, files } = await loadedBy([name, '--help']);
  expect(status).toBe(0);
  expect(files.filter((file) => ENGINE.test(file))).toEqual([]);
  expect(files.length).toBeLessThanOrEqual(MOST_FILES);
});

it('sends a load without them', async () => {
  const service = createServer((request, response) => {
    request.resume().on('end', () => {
      const answer = request.method === 'POST' ? { id: 'loaded', tables: [] } : { items: [REVIEW] };
      response.end(JSON.stringify(answer));
    });
  });
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(service.address() as AddressInfo).port}`;
  const call = `load ${REVIEW.id} --attach README.md --source File --reason Kept --format json`;
  const { stdout, files } = await loadedBy(call.split(' '), {
    RATELEDGER_URL: url,
    RATELEDGER_TOKEN: 'any',
  }).finally(() => service.close());
  expect(JSON.parse(stdout)).toMatchObject({ id: 'loaded' });
  expect(files.filter((file) => ENGINE.test(file))).toEqual([]);
});

it('would notice: a command that computes loads them', async () => {
  const { files } = await loadedBy(['programs']);
  expect(files.some((file) => ENGINE.test(file))).toBe(true);
});

it("keeps compiled code in the user's cache, and runs where there can be none", async () => {
  const cache = scratchFolder();
  await launch(['--help'], { NODE_COMPILE_CACHE: '', XDG_CACHE_HOME: cache }).ended;
  expect(readdirSync(`${cache}/rateledger`, { recursive: true }).length).toBeGreaterThan(1);

  writeFileSync(`${cache}/file`, '');
  const blocked = launch(['--help'], { NODE_COMPILE_CACHE: '', XDG_CACHE_HOME: `${cache}/file` });
  expect(await blocked.ended).toMatchObject({ status: 0, stderr: '' });
});
