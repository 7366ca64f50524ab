import { Option, type Command } from 'commander';
import { decideSeveral, jointEffects, type Schemas } from '#client';
import { readCommand, type ReadFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { printEffect, shortId } from '../describe.js';
import { printWaiting, printWork } from '../describe-work.js';
import { ifMatchOption, wholeNumber } from '../options.js';
import { oneLine, print, WrongCall } from '../output.js';
import { show } from '../show.js';

const MOST_LISTED = 1000;

type Waiting = Schemas['Waiting'];

interface DecideFlags {
  readonly approve?: boolean;
  readonly reject?: boolean;
  readonly reason?: string;
  readonly ifMatch?: number;
}

/** What waits for the caller, and deciding several of those things at once. */
export function addWorkCommands(program: Command): void {
  readCommand(program, 'work', 'show what waits for you, in each of your roles')
    .option('--limit <count>', 'the most items in each list', wholeNumber)
    .action(async ({ format, ...query }: ReadFlags<'/work'>) => {
      show(await connect().get('/work', { query }), format, printWork);
    });

  program
    .command('decide <ids...>')
    .description('show the effect of things that wait for you, or decide them')
    .addOption(new Option('--approve', 'approve them; needs --if-match').conflicts('reject'))
    .option('--reject', 'reject them; needs --reason')
    .option('--reason <text>')
    .addOption(ifMatchOption())
    .action(decide);
}

async function decide(ids: string[], flags: DecideFlags): Promise<void> {
  const { approve, reject, reason, ifMatch } = flags;
  if (reject && !reason) throw new WrongCall('A rejection needs a --reason.');
  if (approve && ifMatch === undefined) {
    throw new WrongCall(
      'Run this without --approve first. It shows the effect, and the --if-match to give.',
    );
  }
  const client = connect();
  const query = { asOf: ifMatch?.toString(), limit: MOST_LISTED };
  const { position: seen, approver } = await client.get('/work', { query });
  const items = [...new Set(ids.map((id) => namedBy(id, approver?.waiting.items ?? [])))];
  const joint = reject ? [] : await jointEffects(client, { items, seen });

  if (!approve && !reject) {
    items.forEach(printWaiting);
    for (const { items: together, effect } of joint) {
      print(oneLine(`Together, in ${together[0]?.reference}:`));
      printEffect(effect);
    }
    return print(`To approve this, add: --approve --if-match ${seen}`);
  }

  const act = approve ? 'approval' : 'rejection';
  const results = await decideSeveral(client, { act, items, seen, reason });
  for (const { item, outcome, message } of results) {
    print(oneLine(`${shortId(item.id)}  ${outcome}  ${item.title}. ${message}`));
  }
  const left = results.filter(({ outcome }) => outcome !== 'approved' && outcome !== 'rejected');
  if (left.length > 0) throw new Error(`${left.length} of ${results.length} may still wait.`);
}

function namedBy(start: string, waiting: readonly Waiting[]): Waiting {
  const [item, another] = waiting.filter(({ id }) => id.startsWith(start));
  if (!item) throw new Error(`Nothing with the id ${start} waits for you. See "rateledger work".`);
  if (another) throw new WrongCall(`Several ids start with ${start}. Give more of it.`);
  return item;
}
