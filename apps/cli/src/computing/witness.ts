import { WitnessFolder, type TrustedLog } from '#outsiders';
import { Verifier } from '#proofs';
import { keyFrom } from '../key-options.js';
import { stopOnSignal } from '../listening.js';
import { plural, print, WrongCall } from '../output.js';
import { describeFork, runWitness, type WitnessPlace } from '../run-witness.js';

const WITNESS_NAME = /^[^\s\p{Cc}+,]{1,200}$/u;

export async function witness(options: WitnessPlace & { log: string[] }): Promise<void> {
  if (options.name !== undefined && !WITNESS_NAME.test(options.name)) {
    throw new WrongCall('--name: A name has no spaces, plus signs or commas: example.com/audit');
  }
  const trusted = options.log.map((given) => keyFrom('--log', given, parseTrustedLog));
  const running = await runWitness(options, () => trusted);
  stopOnSignal(running);
  print(`Its verifier key: ${running.key}`);
  print(`For the ledger's operator: RATELEDGER_WITNESSES=${running.setting}`);
  print(`The witness is listening on ${running.url}`);
}

/** A log whose origin is not its key's name has it after the key and a space. */
function parseTrustedLog(text: string): TrustedLog {
  const [keyText = '', ...words] = text.split(' ');
  const key = new Verifier(keyText);
  return { key, origin: words.join(' ') || key.name };
}

export function showWitnessed({ data }: { data: string }): void {
  const folder = new WitnessFolder(data);
  if (!folder.hasKey()) throw new WrongCall(`--data: ${data} holds no witness.`);
  print(`Its verifier key: ${folder.cosigner().key.text}`);

  const latest = folder.logs().flatMap(({ cosigned }) => cosigned.latest() ?? []);
  if (latest.length === 0) print('It has cosigned nothing yet.');
  for (const { origin, size, file } of latest) {
    print(`It has cosigned ${plural(size, 'event')} of ${origin}. Checkpoint: ${file}`);
  }

  const forks = folder.logs().flatMap((log) => log.forks.all());
  for (const fork of forks) print(describeFork(fork, fork.file));
  if (forks.length > 0) throw new Error(`The witness has refused ${plural(forks.length, 'fork')}.`);
  print('It has been shown no fork.');
}
