import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEPTHS } from '#verification/light';
import { lazily, writeCommand } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { repeatable } from '../key-options.js';
import { asOfOption, type SaveOptions, type WriteOptions } from '../options.js';
import { note, print, WrongCall } from '../output.js';
import { programsOption } from '../programs-option.js';
import { during } from '../progress.js';
import { save, show } from '../show.js';

const MOST_THREADS = 256;
const LEDGER_NAME = /^[^\s+,]{1,200}$/;

export function addProofCommands(program: Command): void {
  program
    .command('verify [pack]')
    .description('check an evidence pack offline or, without one, the whole ledger')
    .requiredOption('--key <key>', 'the verifier key to trust, or a file that holds it', repeatable)
    .option('--witness <key>', 'a witness that must vouch for it: its key, or a file', repeatable)
    .option(
      '--tsa-cert <file>',
      'the root certificate of a time-stamp authority that must vouch for it',
      repeatable,
    )
    .option(
      '--checkpoint <file>',
      'a checkpoint that you kept earlier, which the ledger must extend',
    )
    .option('--save-checkpoint <file>', 'keep the verified checkpoint, for next time')
    .option('--state <file>', 'go on from your last run, which this file keeps, and update it')
    .option('--threads <n>', 'how many compute at once (default: one for each core)', threadCount)
    .option('--whole-runs', 'run the whole method for every indication, and replay none')
    .addOption(
      new Option('--depth <depth>', 'each includes those before it')
        .choices(DEPTHS)
        .default('projections'),
    )
    .option('--data <folder>', 'check a stopped service, by its folder')
    .addOption(programsOption())
    .action(lazily(async () => (await import('../verifying/verify.js')).verify));

  program
    .command('evidence <review>')
    .description('save an evidence pack')
    .addOption(asOfOption())
    .requiredOption('--output <file>')
    .action(saveEvidence);

  program
    .command('checkpoint')
    .description('print the latest signed checkpoint')
    .action(async () => save(await connect().download('/checkpoint')));

  program
    .command('verifier-key')
    .description('print the key that signs checkpoints')
    .action(async () => save(await connect().download('/verifier-key')));

  writeCommand(
    program,
    'rotate-key',
    'sign with a new key from now on, and print its verifier key',
  ).action(rotateKey);

  program
    .command('keygen <name>')
    .description(
      'print a new signing key for RATELEDGER_SIGNING_KEYS; its name is the name of the ledger',
    )
    .action(generateKey);
}

function threadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}

async function saveEvidence(review: string, { output, ...query }: SaveOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  const pack = await during('Packing the evidence', () =>
    client.download('/reviews/{review}/evidence', { path, query }),
  );
  await save(pack, output);
  note(`Wrote ${output}`);
}

async function rotateKey({ format, idempotencyKey }: WriteOptions): Promise<void> {
  const rotation = await connect().post('/verifier-keys/rotation', { idempotencyKey });
  show(rotation, format, ({ verifierKey }) => print(verifierKey));
}

async function generateKey(name: string): Promise<void> {
  if (!LEDGER_NAME.test(name)) {
    throw new WrongCall('A name has no spaces, plus signs or commas: example.com/rates');
  }
  const { Signer } = await import('#proofs');
  const signer = new Signer(name);
  note(`Its verifier key: ${signer.verifier.text}`);
  print(signer.secret);
}
