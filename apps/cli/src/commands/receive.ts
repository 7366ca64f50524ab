import type { Command } from 'commander';
import { readSourceFile } from '#review-folder/light';
import { CLAIM_LIMITS } from '#tables/light';
import { writeCommand } from '../command-kinds.js';
import { connect } from '../connect.js';
import { printReview } from '../describe.js';
import { keyFrom } from '../key-options.js';
import type { WriteOptions } from '../options.js';
import { note } from '../output.js';
import { during } from '../progress.js';
import { show } from '../show.js';

interface ReceiveFlags extends WriteOptions {
  readonly key: string;
  readonly reason?: string;
}

export function addReceiveCommand(program: Command): void {
  writeCommand(program, 'receive <pack>', "verify a bureau's evidence pack, and record its rates")
    .requiredOption('--key <key>', "the bureau's verifier key, or a file that holds it")
    .option('--reason <text>', 'why it is recorded')
    .action(receive);
}

async function receive(path: string, flags: ReceiveFlags): Promise<void> {
  const { format, idempotencyKey, reason } = flags;
  const { Verifier } = await import('#proofs');
  const key = keyFrom('--key', flags.key, (text) => new Verifier(text));
  const { name, bytes } = readSourceFile(path, CLAIM_LIMITS.bytes);
  const body = new FormData();
  body.set('key', key.text);
  if (reason) body.set('reason', reason);
  body.set('pack', new Blob([new Uint8Array(bytes)]), name);
  const review = await during('Verifying the pack', () =>
    connect().post('/bureau-packs', { body, idempotencyKey }),
  );
  note('The pack is verified. Its rates are in force once an approver records their receipt.');
  show(review, format, printReview);
}
