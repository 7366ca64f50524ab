import type { Command } from 'commander';
import type { Schemas } from '#client';
import { lazily, listCommand, writeCommand, type ReadFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { repeatable } from '../key-options.js';
import { wholeNumber, type WriteOptions } from '../options.js';
import { oneLine } from '../output.js';
import { asTable, show, showList } from '../show.js';

const DEFAULT_WITNESS_PORT = 4810;
const DEFAULT_WITNESS_DATA = '.rateledger/witness';

export function addOutsiderCommands(program: Command): void {
  writeCommand(
    program,
    'attest',
    'have every witness and the time-stamp authority vouch for the ledger now',
  ).action(attest);

  listCommand(program, 'attestations', 'list what outsiders have vouched for').action(
    ({ format, ...query }: ReadFlags<'/attestations'>) =>
      showList(connect(), '/attestations', { query, format }, printAttestations),
  );

  program
    .command('witness')
    .description("run a witness, which cosigns a ledger's checkpoints as long as it only grows")
    .requiredOption(
      '--log <key>',
      "the ledger's verifier key, or a file that holds it; repeat it for more keys or ledgers",
      repeatable,
    )
    .option('--port <port>', '0 for any free one', wholeNumber, DEFAULT_WITNESS_PORT)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--data <folder>', 'holds its key and all that it has seen', DEFAULT_WITNESS_DATA)
    .option('--name <name>', 'the name of its key, such as example.com/audit, at the first start')
    .action(lazily(async () => (await import('../computing/witness.js')).witness));

  program
    .command('witnessed')
    .description('show what your witness has cosigned, and fail if it was ever shown a fork')
    .option('--data <folder>', "the witness's folder", DEFAULT_WITNESS_DATA)
    .action(lazily(async () => (await import('../computing/witness.js')).showWitnessed));
}

const printAttestations = asTable<Schemas['Attestation']>({
  position: ({ position }) => position,
  kind: ({ kind }) => kind,
  by: ({ by }) => by,
  size: ({ size }) => size,
  time: ({ time }) => time,
});

async function attest({ format, idempotencyKey }: WriteOptions): Promise<void> {
  const round = await connect().post('/attestations', { idempotencyKey });
  show(round, format, ({ items }) => printAttestations(items));
  const { describeOutsider } = await import('#proofs');
  const failures = round.failures.map((failure) =>
    oneLine(`No word from ${describeOutsider(failure)}. ${failure.reason}`),
  );
  if (failures.length > 0) throw new Error(failures.join('\n'));
}
