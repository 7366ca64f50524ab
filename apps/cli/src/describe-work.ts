import { selectionLines, type Schemas } from '#client';
import { byWhom, printEffect, printMovements, shortId, shownOrDash } from './describe.js';
import { oneLine, print } from './output.js';

type Work = Schemas['Work'];
type Of<Role extends keyof Work> = NonNullable<Work[Role]>;

const say = (line: string): void => print(oneLine(line));
const detail = (line: string): void => print(`  ${oneLine(line)}`);

export function printWork({ position, approver, actuary, compliance, regulator }: Work): void {
  print(`At position ${position}`);
  if (approver) {
    printPart('Waiting for your decision', approver.waiting, printWaiting);
    printPart('Filings to implement', approver.toImplement, ({ reference, state, title }) =>
      say(`${reference} (${state})  ${title}`),
    );
  }
  if (actuary) printActuary(actuary);
  if (compliance) printCompliance(compliance);
  if (regulator) printPart('Filings in your states', regulator.filings, printFiling);
}

export function printWaiting(item: Schemas['Waiting']): void {
  say(`${shortId(item.id)}  ${item.kind}  ${item.reference} (${item.state})  ${item.title}`);
  detail(`${item.reason} (${byWhom(item.proposed)})`);
  selectionLines(item).forEach(detail);
  if (item.kind === 'receipt') detail(`Advisory date: ${item.effectiveDate ?? 'none given'}`);
  item.consequences.forEach(detail);
  if (item.obstacle) detail(item.obstacle);
  if (item.moved) detail('The effect has moved since it was proposed. Today:');
  if (item.effect) printEffect(item.effect);
  print();
}

function printPart<Item>(
  title: string,
  { total, items }: { total: number; items: readonly Item[] },
  printItem: (item: Item) => void,
): void {
  print(`\n${title}: ${total}`);
  for (const item of items) printItem(item);
  if (total > items.length) print(`And ${total - items.length} more: raise --limit.`);
}

function printActuary({ reviews, rejected, objections, comments }: Of<'actuary'>): void {
  printPart('Objections to answer', objections, ({ reference, state, dueDate, note }) =>
    say(`${reference} (${state})  due ${dueDate ?? 'on no set day'}  ${note ?? ''}`),
  );
  printPart('Rejected proposals', rejected, (each) => {
    say(`${each.reference} (${each.state})  ${each.title}`);
    detail(`${each.reason} (${byWhom(each.rejected)})`);
  });
  printPart('Comments to answer', comments, ({ reference, state, thread, text, made }) =>
    say(`${shortId(thread)}  ${reference} (${state})  ${made.actor.name}: ${text}`),
  );
  printPart('Your unfinished reviews', reviews, (each) => {
    const counts = `pending overrides: ${each.pending}, open findings: ${each.openFindings}`;
    say(`${each.reference} (${each.state})  ${each.status}  ${counts}`);
    each.findings.forEach(detail);
  });
}

function printCompliance({ checks, attestations, exceptions }: Of<'compliance'>): void {
  print();
  if (checks.length === 0) print('This instance has finished no check since it started.');
  for (const { kind, finishedAt, position, fault } of checks) {
    const name = kind === 'background' ? 'background check' : kind;
    say(
      `Last ${name}: ${finishedAt}, to position ${position}. ${fault ? `Failed: ${fault}` : 'Passed.'}`,
    );
  }
  if (attestations.length === 0) print('No outsider has vouched for this ledger.');
  for (const { by, size, time } of attestations)
    say(`Vouched for by ${by}: ${time}, to position ${size}.`);
  printPart('Exceptions', exceptions, ({ position, kind, message }) =>
    say(`${position}  ${kind}  ${message}`),
  );
}

function printFiling(filing: Of<'regulator'>['filings']['items'][number]): void {
  const { reference, state, version, status, headline, sinceLast } = filing;
  say(`${reference} (${state})  version ${version}  ${status}`);
  for (const each of headline) detail(`${each.label}: ${shownOrDash(each.shown, each)}`);
  if (!sinceLast) return;
  detail(
    `Since version ${version - 1}, tables that differ: ${sinceLast.tables.join(', ') || 'none'}`,
  );
  sinceLast.overrides.forEach(detail);
  const { method } = sinceLast;
  if (method) detail(`Method version ${method.before} became ${method.after}`);
  if (sinceLast.headline.length > 0) printMovements(sinceLast.headline);
}
