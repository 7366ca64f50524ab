import { writeFileSync } from 'node:fs';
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
