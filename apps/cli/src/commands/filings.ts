import { Option, type Command } from 'commander';
import { stepBody, type PostRoute, type Schemas } from '#client';
import { attachOption, readAttachments, type AttachFlags } from '../attachments.js';
import { changeCommand, readCommand, writeCommand, type WriteFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { withOptionalDetails } from '../detail-options.js';
import { noteFindings, noteWarnings, printReview } from '../describe.js';
import type { ReadOptions, WriteOptions } from '../options.js';
import { plural, print, printTable } from '../output.js';
import { show } from '../show.js';
import {
  addRecordCommands,
  answerOption,
  itemOption,
  objectionOption,
  printObjection,
  type Numbered,
} from './filing-record.js';

const NOTE = '--note <text>';
const REASON = '--reason <text>';
const DATE = '--effective-date <date>';
const REFERENCE = '--reference <text>';

type StepRoute = Extract<PostRoute, `/reviews/{review}/${'filing' | 'baseline'}${string}`>;

interface Step {
  readonly name: string;
  readonly description: string;
  readonly route: StepRoute;
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
  /** Flags that need more than a name. */
  readonly options?: () => Option[];
}

interface StepFlags extends WriteOptions, AttachFlags {
  readonly item?: readonly Numbered[];
  readonly answer?: readonly Numbered[];
}

const STEPS: readonly Step[] = [
  {
    name: 'submit',
    description: 'submit the next version, and freeze it',
    route: '/reviews/{review}/filing/submission',
    optional: [NOTE, '--tracking-number <text>'],
    options: () => [new Option('--no-keep-report', 'keep no PDF, unless the policy is strict')],
  },
  {
    name: 'object',
    description: "record the regulator's objection",
    route: '/reviews/{review}/filing/objection',
    required: [NOTE],
    optional: ['--due-date <date>'],
    options: () => [itemOption()],
  },
  {
    name: 'respond',
    description: 'respond to an objection',
    route: '/reviews/{review}/filing/response',
    required: [NOTE],
    options: () => [answerOption(), objectionOption()],
  },
  {
    name: 'amend',
    description: 'open the review again, for a new version',
    route: '/reviews/{review}/filing/amendment',
    required: [NOTE],
  },
  {
    name: 'approve',
    description: "record the regulator's approval",
    route: '/reviews/{review}/filing/approval',
    optional: [NOTE],
  },
  {
    name: 'disapprove',
    description: "record the regulator's disapproval",
    route: '/reviews/{review}/filing/disapproval',
    required: [NOTE],
  },
  {
    name: 'withdraw',
    description: 'withdraw the filing',
    route: '/reviews/{review}/filing/withdrawal',
    required: [NOTE],
  },
  {
    name: 'implement',
    description: 'put the filed rates in force',
    route: '/reviews/{review}/filing/implementation',
    required: [DATE],
    optional: ['--file-and-use-basis <text>'],
  },
  {
    name: 'receive',
    description: "put a circular's rates in force as advisory, and freeze it",
    route: '/reviews/{review}/filing/receipt',
    required: [DATE],
  },
  {
    name: 'propose-correction',
    description: 'propose an effective date, for another person to correct it to',
    route: '/reviews/{review}/filing/correction-proposal',
    required: [DATE, REASON],
  },
  {
    name: 'correct',
    description: 'correct the effective date',
    route: '/reviews/{review}/filing/correction',
    required: [DATE, REASON],
  },
  {
    name: 'rescind',
    description: 'take the implementation or the receipt back',
    route: '/reviews/{review}/filing/rescission',
    required: [REASON],
  },
  {
    name: 'close',
    description: 'close the review as informational',
    route: '/reviews/{review}/filing/closure',
    optional: [NOTE],
  },
  {
    name: 'baseline',
    description: "put the review's present rates in force",
    route: '/reviews/{review}/baseline',
    required: [REFERENCE, DATE],
  },
  {
    name: 'rescind-baseline',
    description: 'take a baseline back',
    route: '/reviews/{review}/baseline/rescission',
    required: [REFERENCE, REASON],
  },
];

export function addFilingCommands(program: Command): void {
  const filing = program.command('filing').description('show a filing, or take its next step');

  readCommand(filing, 'show <review>', 'show the status, versions and steps').action(showFiling);

  for (const { name, description, route, required = [], optional = [], options } of STEPS) {
    const command = changeCommand(filing, `${name} <review>`, description);
    for (const flag of required) command.requiredOption(flag);
    for (const flag of optional) command.option(flag);
    for (const option of options?.() ?? []) command.addOption(option);
    command.option('--business-date <date>', "the day on which it happened, such as a letter's");
    command.addOption(attachOption());
    command.action((review: string, flags: StepFlags) => takeStep(route, review, flags));
  }
  addRecordCommands(filing);

  const following = writeCommand(
    program,
    'next-review <review>',
    "open next year's review from an earlier one",
  )
    .requiredOption(REFERENCE)
    .requiredOption('--title <text>')
    .option(DATE, 'the proposed effective date')
    .option(
      '--on <date>',
      'whose rates become the present rates (default: the eve of the effective date, or today)',
    );
  withOptionalDetails(following).action(openSuccessor);
}

async function showFiling(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  const filing = await client.get('/reviews/{review}/filing', { path, query });
  show(filing, format, printFiling);
}

async function takeStep(
  route: StepRoute,
  review: string,
  { format, idempotencyKey, ifMatch, attach, item, answer, ...fields }: StepFlags,
): Promise<void> {
  const files = readAttachments(attach).map(
    ({ file }) => new File([Uint8Array.from(file.bytes)], file.name),
  );
  const body = stepBody<object>({ ...fields, items: item, answers: answer }, files);
  const { client, path } = await connectToReview(review);
  const filing = await client.post(route, { path, body, idempotencyKey, ifMatch });
  show(filing, format, printFiling);
}

async function openSuccessor(
  review: string,
  { format, idempotencyKey, ...body }: WriteFlags<'/reviews/{review}/successor'>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const opened = await client.post('/reviews/{review}/successor', { path, body, idempotencyKey });
  show(opened, format, printReview);
}

function printFiling(filing: Schemas['Filing']): void {
  const { status, version, versions, effectiveDate, position, steps, nextSteps, warnings } = filing;
  const facts: string[] = [status];
  if (version > 0) facts.push(`version ${version}`);
  if (effectiveDate) facts.push(`effective ${effectiveDate}`);
  print(`Status: ${facts.join(', ')}, at position ${position}`);

  const stepRows = steps.flatMap(({ position, recordedAt, summary, attachments }) => [
    [position, recordedAt, summary],
    ...attachments.map(({ name }) => ['', '', `  File: ${name}`]),
  ]);
  if (stepRows.length > 0) printTable(null, stepRows);
  filing.objections.forEach(printObjection);
  print(`Allowed next: ${nextSteps.join(', ') || 'nothing'}`);

  const findings = versions.at(-1)?.findings ?? [];
  if (findings.length > 0) {
    print(`Version ${version} was submitted with ${plural(findings.length, 'open finding')}.`);
  }
  noteFindings('Finding', findings);
  noteWarnings(warnings);
}
