import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { TableData } from '#figures';
import { readJsonContent } from '#indication';
import { Database } from '#ledger';
import { Catalogue, CIRCULAR } from '#programs';
import { contentOf, type Actor, type Content } from '#proofs';
import {
  doubtsOfPack,
  foresee,
  longText,
  openFromPack,
  Refusal,
  requireReceivable,
  text,
  withDoubts,
  type LoadedTable,
  type Received,
  type Review,
  type ReviewDecision,
} from '#review';
import { tableAsCsv, type SourceFile } from '#tables';
import { differenceFromPublished } from '#verification';
import { Write } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import type { VerifiedPack } from '../platform/threads/bureau-jobs.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Loader } from './load.commands.js';
import { ReviewList } from './review-list.js';
import { ReviewViews, type ReviewView } from './review-view.js';
import { Reviews } from './reviews.js';

const LOCK = 'receiving a pack';
const LONGEST_KEY = 500;

export const receiveFields = z.strictObject({
  key: text(LONGEST_KEY).describe("The bureau's verifier key, got separately from the pack."),
  reason: longText.default('The bureau has published these rates'),
});
type ReceiveFields = z.infer<typeof receiveFields>;

export class ReceivePack extends Write<ReceiveFields & { readonly pack: SourceFile }, ReviewView> {}

/** A pack that has been verified, and is about to be recorded. */
interface Arrival extends VerifiedPack {
  readonly received: Received;
  readonly kept: Content;
  readonly reason: string;
  readonly actor: Actor;
}

@CommandHandler(ReceivePack)
export class ReceivePackHandler implements ICommandHandler<ReceivePack> {
  constructor(
    private readonly database: Database,
    private readonly moments: Moments,
    private readonly list: ReviewList,
    private readonly reviews: Reviews,
    private readonly loader: Loader,
    private readonly calculator: CalculatorThreads,
    private readonly views: ReviewViews,
    private readonly catalogue: Catalogue,
  ) {}

  async execute({ writer, request }: ReceivePack): Promise<ReviewView> {
    const { pack, reason } = request;
    const key = request.key.trim();
    const verified = await this.calculator.verifyPack({ bytes: pack.bytes, key });
    const kept = contentOf(pack.bytes);
    const file = { name: pack.name, digest: kept.digest, size: pack.bytes.length };
    const received = { ...verified.source, pack: file };
    const arrival = { ...verified, received, kept, reason, actor: writer.actor };

    // Whether it has come before is a question about other streams, which no revision guards.
    const outcome = await this.database.exclusively(LOCK, () =>
      this.reviews.open({ writer, request: { key, reason, file } }, () => this.decide(arrival)),
    );
    return this.views.after(outcome);
  }

  private async decide(arrival: Arrival): Promise<ReviewDecision> {
    const { details, received, tables, reason, actor } = arrival;
    requireReceivable(received, tables.length, await this.receivedIn(details.state));
    const opening = openFromPack(details, received, this.catalogue);
    const opened = foresee(undefined, opening, actor);
    const request = {
      review: opened.id,
      source: `The evidence pack of ${received.origin}`,
      reason,
      informationDate: null,
      limitations: null,
      files: tables.map((table) => ({
        table: table.name,
        file: { name: `${table.name}.csv`, bytes: tableAsCsv(table) },
      })),
    };
    const { load, decision } = await this.loader.prepare(opened, request, actor);
    if (decision.lacks) throw notRecordable(decision.lacks.join(' '));
    const difference = differenceFromPublished(tables, await dataOf(load.tables, load.contents));
    if (difference) throw notRecordable(difference);

    const doubts = doubtsOfPack(received, arrival.kindsLeftOut);
    return {
      facts: [opening, ...decision.facts.map((fact) => withDoubts(fact, doubts))],
      contents: [arrival.kept, ...(decision.contents ?? [])],
    };
  }

  private async receivedIn(state: string): Promise<Review[]> {
    const now = await this.moments.view();
    const opened = await this.list.openedBy(now, { program: CIRCULAR, state });
    const reviews: Review[] = [];
    for (const { id } of opened) reviews.push((await this.reviews.at(id, now.position)).review);
    return reviews;
  }
}

function notRecordable(cause: string): Refusal {
  return new Refusal('invalid', `The pack's rates cannot be recorded as they are: ${cause}`);
}

async function dataOf(
  tables: readonly LoadedTable[],
  contents: readonly Content[],
): Promise<Map<string, TableData>> {
  const read = (digests: readonly string[]): Promise<Uint8Array[]> =>
    Promise.resolve(
      contents.filter(({ digest }) => digests.includes(digest)).map(({ bytes }) => bytes),
    );
  const data = new Map<string, TableData>();
  for (const { name, digest } of tables) data.set(name, await readJsonContent(read, digest));
  return data;
}
