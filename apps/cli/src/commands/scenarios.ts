import type { Command } from 'commander';
import type { Schemas } from '#client';
import {
  changeCommand,
  listCommand,
  readCommand,
  writeCommand,
  type ReadFlags,
} from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { printScenario, printScenarioNow, printSideBySide } from '../describe-scenario.js';
import { shortId } from '../describe.js';
import { scenarioId } from '../names.js';
import type { ReadOptions, WriteOptions } from '../options.js';
import { WrongCall } from '../output.js';
import { parseSelection } from '../selections.js';
import { asTable, show, showAnswer, showList } from '../show.js';

const SCENARIOS = '/reviews/{review}/scenarios';
const SCENARIO = `${SCENARIOS}/{scenario}`;

type Act = 'proposal' | 'approval' | 'rejection' | 'withdrawal';
type Action = (review: string, name: string, flags: WriteOptions) => Promise<void>;

export function addScenarioCommands(program: Command): void {
  listCommand(program, 'scenarios <review>', "list a review's scenarios")
    .option('--status <status>', 'such as draft or pending')
    .action(listScenarios);

  const scenario = program
    .command('scenario')
    .description('keep selections to try out, and propose them as one set');

  writeCommand(
    scenario,
    'save <review> <name> <figure=value...>',
    'keep a scenario; it touches no figure',
  ).action(save);

  readCommand(scenario, 'show <review> <scenario>', 'show a scenario, and its effect now').action(
    showScenario,
  );

  readCommand(scenario, 'compare <review> <scenario...>', 'show scenarios side by side')
    .option('--figure <figure...>', 'to show after the headline')
    .action(compare);

  writeCommand(
    scenario,
    'revise <review> <scenario> [figure=value...]',
    'replace all the overrides of your scenario, or rename it',
  )
    .option('--name <name>')
    .action(revise);

  writeCommand(scenario, 'discard <review> <scenario>', 'discard your scenario').action(discard);

  changeCommand(scenario, 'propose <review> <scenario>', 'propose its overrides as one set')
    .requiredOption('--rationale <text>', 'the reason, for the record')
    .option('--responsible-party <name>', 'whose judgment it is, if not yours')
    .action(actionOf('proposal'));

  changeCommand(scenario, 'approve <review> <scenario>', 'approve its set as a whole')
    .option('--reason <text>')
    .action(actionOf('approval'));

  changeCommand(scenario, 'reject <review> <scenario>', 'reject its set as a whole')
    .requiredOption('--reason <text>')
    .action(actionOf('rejection'));

  changeCommand(scenario, 'withdraw <review> <scenario>', 'withdraw the set that you proposed')
    .requiredOption('--reason <text>')
    .action(actionOf('withdrawal'));
}

const printScenarios = asTable<Schemas['Scenario']>({
  id: ({ id }) => shortId(id),
  name: ({ name }) => name,
  status: ({ status }) => status,
  overrides: ({ overrides }) => overrides.length,
  author: ({ created }) => created.actor.name,
  rationale: ({ set }) => set?.rationale,
});

async function listScenarios(
  review: string,
  { format, ...query }: ReadFlags<typeof SCENARIOS>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, SCENARIOS, { path, query, format }, printScenarios);
}

async function save(
  review: string,
  name: string,
  selections: string[],
  { format, idempotencyKey }: WriteOptions,
): Promise<void> {
  const body = { name, overrides: selections.map(parseSelectionOrFormula) };
  const { client, path } = await connectToReview(review);
  show(await client.post(SCENARIOS, { path, body, idempotencyKey }), format, printScenario);
}

async function showScenario(
  review: string,
  name: string,
  { format, ...query }: ReadOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const scenario = await scenarioId(client, path.review, name);
  const reading = { path: { ...path, scenario }, query, format };
  await showAnswer(client, SCENARIO, reading, printScenarioNow);
}

async function compare(
  review: string,
  names: string[],
  { format, figure: figures, ...query }: ReadOptions & { figure?: string[] },
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const scenarios = await Promise.all(names.map((name) => scenarioId(client, path.review, name)));
  const request = { path, query, body: { scenarios, figures } };
  const answer = await client.post('/reviews/{review}/scenario-comparisons', request);
  show(answer, format, printSideBySide);
}

async function revise(
  review: string,
  known: string,
  selections: string[],
  { format, idempotencyKey, name }: WriteOptions & { name?: string },
): Promise<void> {
  const overrides = selections.length > 0 ? selections.map(parseSelectionOrFormula) : undefined;
  if (!overrides && name === undefined) throw new WrongCall('Give FIGURE=VALUE, or --name.');
  const { client, path } = await connectToReview(review);
  const scenario = await scenarioId(client, path.review, known);
  const request = { path: { ...path, scenario }, body: { name, overrides }, idempotencyKey };
  show(await client.post(`${SCENARIO}/revision`, request), format, printScenario);
}

async function discard(
  review: string,
  name: string,
  { format, idempotencyKey }: WriteOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const scenario = await scenarioId(client, path.review, name);
  const request = { path: { ...path, scenario }, idempotencyKey };
  show(await client.post(`${SCENARIO}/discard`, request), format, printScenario);
}

function actionOf(act: Act): Action {
  return async (review, name, { format, idempotencyKey, ifMatch, ...body }) => {
    const { client, path } = await connectToReview(review);
    const scenario = await scenarioId(client, path.review, name);
    const request = { path: { ...path, scenario }, body, idempotencyKey, ifMatch };
    show(await client.post(`${SCENARIO}/${act}`, request), format, printScenario);
  };
}

/** `FIGURE=formula` asks for the figure's override to be removed. */
function parseSelectionOrFormula(text: string): { figure: string; value: number | null } {
  const figure = /^(.+)=formula$/.exec(text)?.[1];
  return figure ? { figure, value: null } : parseSelection(text);
}
