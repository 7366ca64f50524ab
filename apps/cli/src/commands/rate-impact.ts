import { InvalidArgumentError, type Command } from 'commander';
import type { Client, Schemas } from '#client';
import { IMPACT_PROGRAM } from '#companies';
import { ASSUMPTIONS, clearNoise, Table, type Declarations } from '#figures';
import { calculate, programNamed } from '#programs';
import { declarationsIn } from '#review';
import { readSourceFile } from '#review-folder';
import { readTables, tableAsCsv, type NamedFile, type ReadOptions } from '#tables';
import { writeCommand } from '../command-kinds.js';
import { connect } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { noteLatestLoad } from '../describe-load.js';
import { printReview } from '../describe.js';
import { previewRates, rateLinks, type ImpactQuestion } from '../impact-rates.js';
import { loadForm } from '../import-folder.js';
import { revisionNamed } from '../names.js';
import { keyOfPart, type WriteOptions } from '../options.js';
import { note, oneLine, WrongCall } from '../output.js';
import { show } from '../show.js';

interface ImpactFlags extends WriteOptions, Declarations {
  readonly company: string;
  readonly review: string;
  readonly book: string;
  readonly program?: string;
  readonly capIncrease?: number;
  readonly capDecrease?: number;
  readonly on?: string;
  readonly reference?: string;
}

type Measurement = Omit<ImpactFlags, 'format'>;

/** So that no rate such as 1.250 is in doubt. */
const AS_WRITTEN_HERE: Declarations = { decimalMark: 'point' };

export function addRateImpactCommand(program: Command): void {
  const description = "make a review of what adopting a revision would do to a company's book";
  withDeclarations(writeCommand(program, 'rate-impact', description))
    .requiredOption('--company <code>')
    .requiredOption('--review <revision>', 'the circular, filing or baseline')
    .requiredOption('--book <file>', 'the policies; declarations are about this file')
    .option('--program <program>', 'which, if the revision covers several')
    .option(
      '--cap-increase <change>',
      'the most that a policy may rise: 0.15 or 15%',
      capWithin(0, Infinity),
    )
    .option(
      '--cap-decrease <change>',
      'the most that a policy may fall: -0.10 or -10%',
      capWithin(-1, 0),
    )
    .option(
      '--on <date>',
      'the day a policy is written (default: when the revision applies, or first could)',
    )
    .option('--reference <text>', 'of the new review (default: IMPACT-COMPANY-REVISION)')
    .action(measureImpact);
}

/** Reads a cap. A bare number beyond 1 is refused, since 15 would mean +1,500%. */
function capWithin(least: number, most: number): (text: string) => number {
  return (text) => {
    const isPercent = text.endsWith('%');
    const cap = isPercent ? clearNoise(parseFloat(text) / 100) : parseFloat(text);
    const isClear = /^[+-]?\d*\.?\d+%?$/.test(text) && (isPercent || Math.abs(cap) <= 1);
    if (isClear && cap >= least && cap <= most) return cap;
    throw new InvalidArgumentError(
      'Write an increase as 0.15 or 15%, and a decrease as -0.10 or -10%.',
    );
  };
}

async function measureImpact(flags: ImpactFlags): Promise<void> {
  const { review, rates } = await recordImpact(connect(), flags);
  note(oneLine(`Rated with ${rates}.`));
  noteLatestLoad(review);
  show(review, flags.format, printReview);
}

/** Opens the review, links its rates and loads its book. `rates` says in words which rates it was given. */
export async function recordImpact(
  client: Client,
  flags: Measurement,
): Promise<{ review: Schemas['Review']; rates: string }> {
  const { idempotencyKey: key } = flags;
  const book = { table: 'book', file: readSourceFile(flags.book) };
  const question = await questionOf(client, flags);
  const { on, standing } = question;
  const { company, program, state, reference } = standing;

  const links = rateLinks(question);
  const caps = capFiles(flags);
  const previews = await Promise.all(links.map((link) => previewRates(client, link)));
  const readingWith = (made: readonly NamedFile[]): Required<ReadOptions>['reading'] => ({
    ...Object.fromEntries(made.map(({ table }) => [table, AS_WRITTEN_HERE])),
    book: declarationsIn(flags),
  });
  const made = [...previews, ...caps];
  requireComputes(state, [book, ...made], { reading: readingWith(made) });

  const details = {
    program: IMPACT_PROGRAM,
    state,
    company,
    reference: flags.reference ?? `IMPACT-${company}-${reference}`,
    title: `Effect of ${reference} on the ${program} book of ${company}`,
    effectiveDate: on,
  };
  const { id, position } = await client.post('/reviews', {
    body: details,
    idempotencyKey: keyOfPart(key, 'open'),
  });
  const path = { review: id };
  for (const link of links) {
    // Both at one position, so that nothing but the revision differs between them.
    await client.post('/reviews/{review}/links', {
      path,
      body: { ...link, asOf: String(position) },
      idempotencyKey: keyOfPart(key, link.table),
    });
  }
  const provenance = { source: book.file.name, reason: `To measure ${reference}` };
  const review = await client.post('/reviews/{review}/loads', {
    path,
    body: loadForm([book, ...caps], { ...provenance, reading: readingWith(caps) }),
    idempotencyKey: keyOfPart(key, 'load'),
  });
  const rates = `the ledger's ${program} rates of ${company} on ${on}, without and with ${reference}`;
  return { review, rates };
}

async function questionOf(client: Client, flags: Measurement): Promise<ImpactQuestion> {
  const { company, program } = flags;
  const named = await revisionNamed(client, company, flags.review);
  const { items } = await client.list('/adoptions', { query: { company, program } });
  const ofReview = items.filter(({ review }) => review === named.review);
  const found = ofReview.filter(({ reference, isBaseline }) =>
    named.reference === undefined ? !isBaseline : reference === named.reference,
  );
  const [standing] = found;
  if (!standing) {
    throw new Error(
      `${flags.review} has put no advisory rates in force${program ? ` for ${program}` : ''}.`,
    );
  }
  if (found.length > 1) {
    const programs = found.map((each) => each.program).join(', ');
    throw new WrongCall(`${flags.review} covers ${programs}. Choose one with --program.`);
  }

  const { on: today } = await client.get('/adoptions', { query: { company, limit: 1 } });
  const earliest = standing.advisoryDate > today ? standing.advisoryDate : today;
  return { standing, on: flags.on ?? standing.effectiveDate ?? earliest };
}

function capFiles({ capIncrease, capDecrease }: Measurement): NamedFile[] {
  const caps = Object.entries({ 'cap/increase': capIncrease, 'cap/decrease': capDecrease });
  const rows = caps.flatMap(([name, cap]) => (cap === undefined ? [] : [[name, cap]]));
  if (rows.length === 0) return [];
  const bytes = tableAsCsv({ columns: ['name', 'value'], rows });
  return [{ table: ASSUMPTIONS, file: { name: `${ASSUMPTIONS}.csv`, bytes } }];
}

/** Finds what the service would refuse once the review is open, so that a bad book records nothing. */
function requireComputes(state: string, files: readonly NamedFile[], options: ReadOptions): void {
  const program = programNamed(IMPACT_PROGRAM);
  const read = readTables(program.tables, files, options).tables;
  const tables = read.map(({ definition, data }) => new Table(definition, data));
  calculate({
    program,
    methodVersion: program.methods.length,
    state,
    tables,
    overrides: new Map(),
  });
}
