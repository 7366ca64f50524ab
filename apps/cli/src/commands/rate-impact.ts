import type { Command } from 'commander';
import type { Client, Schemas } from '#client';
import type { Declarations } from '#figures';
import { declarationsIn } from '#review/light';
import { readSourceFile } from '#review-folder/light';
import { writeCommand } from '../command-kinds.js';
import { connect } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { noteLatestLoad } from '../describe-load.js';
import { printReview } from '../describe.js';
import { loadForm } from '../load-form.js';
import { revisionNamed } from '../names.js';
import type { WriteOptions } from '../options.js';
import { note, oneLine } from '../output.js';
import { during } from '../progress.js';
import { show } from '../show.js';

interface ImpactFlags extends WriteOptions, Declarations {
  readonly company: string;
  readonly review: string;
  readonly book: string;
  readonly program?: string;
  readonly capIncrease?: string;
  readonly capDecrease?: string;
  readonly on?: string;
  readonly reference?: string;
}

type Measurement = Omit<ImpactFlags, 'format'>;

export function addRateImpactCommand(program: Command): void {
  const description = "make a review of what adopting a revision would do to a company's book";
  withDeclarations(writeCommand(program, 'rate-impact', description))
    .requiredOption('--company <code>')
    .requiredOption('--review <revision>', 'the circular, filing or baseline')
    .requiredOption('--book <file>', 'the policies; declarations are about this file')
    .option('--program <program>', 'which, if the revision covers several')
    .option('--cap-increase <change>', 'the most that a policy may rise: 0.15 or 15%')
    .option('--cap-decrease <change>', 'the most that a policy may fall: -0.10 or -10%')
    .option(
      '--on <date>',
      'the day a policy is written (default: when the revision applies, or first could)',
    )
    .option('--reference <text>', 'of the new review (default: IMPACT-COMPANY-REVISION)')
    .action(measureImpact);
}

async function measureImpact(flags: ImpactFlags): Promise<void> {
  const review = await during('Rating the book', () => recordImpact(connect(), flags));
  const { company, effectiveDate } = review;
  note(
    oneLine(
      `Rated with the ledger's rates of ${company} on ${effectiveDate}, without and with ${flags.review}.`,
    ),
  );
  noteLatestLoad(review);
  show(review, flags.format, printReview);
}

/** Records the whole review, with its rates and its book, or nothing. */
export async function recordImpact(client: Client, flags: Measurement): Promise<Schemas['Review']> {
  const { company, program, on, capIncrease, capDecrease, reference, idempotencyKey } = flags;
  const body = loadForm(
    [{ table: 'book', file: readSourceFile(flags.book) }],
    declarationsIn(flags),
  );
  const { review, reference: revision } = await revisionNamed(client, company, flags.review);
  const fields = { review, revision, program, on, capIncrease, capDecrease, reference };
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) body.set(name, value);
  }
  return client.post('/companies/{code}/impacts', {
    path: { code: company },
    body,
    idempotencyKey,
  });
}
