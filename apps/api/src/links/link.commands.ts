import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Ledger } from '#ledger';
import { Catalogue } from '#programs';
import {
  linkableTable,
  linkTable,
  movementShape,
  refreshLink,
  Refusal,
  removeLink,
  requireLink,
  requireOpen,
  sourceReviewOf,
  type LinkSource,
  type Review,
  type ReviewDecision,
} from '#review';
import type { AsOf } from '../platform/as-of.js';
import { dayOf } from '../platform/days.js';
import { receipt, Write } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import {
  figureNamesShape,
  headlineChanges,
  Reviews,
  ReviewViews,
  type OfReview,
  type ReasonBody,
} from '../reviews/index.js';
import { CircleGate } from './circle-gate.js';
import { sourceIn, whereIn, type LinkBody } from './link-fields.js';
import { LinkTaker } from './link-taker.js';

export const linkReceipt = receipt.extend({
  id: z.string().describe('Of the link.'),
  table: z.string(),
  rows: z.int().describe('That the link now gives; 0 once it is removed.'),
  sourcePosition: z.int().nullable().describe('At which the source was read.'),
  complete: z.boolean(),
  lacks: z.array(z.string()).readonly(),
  headline: z.array(movementShape),
  lapsed: z.array(z.string()).describe('The figures whose overrides have lapsed.'),
  figureNames: figureNamesShape,
});
export type LinkReceipt = z.infer<typeof linkReceipt>;

type OfLink = OfReview & ReasonBody & { readonly id: string };

export class LinkTable extends Write<{ dependent: string } & LinkBody, LinkReceipt> {}
export class RefreshLink extends Write<OfLink, LinkReceipt> {}
export class RemoveLink extends Write<OfLink, LinkReceipt> {}

/** Records a command, and answers with the link that its first event is about. */
@Injectable()
abstract class LinkHandler {
  constructor(
    protected readonly reviews: Reviews,
    protected readonly moments: Moments,
    protected readonly taker: LinkTaker,
    protected readonly calculator: CalculatorThreads,
    protected readonly catalogue: Catalogue,
    protected readonly ledger: Ledger,
    protected readonly circles: CircleGate,
    private readonly views: ReviewViews,
  ) {}

  protected async record(
    command: Pick<Write<OfReview, unknown>, 'writer' | 'request'>,
    decide: (review: Review) => Promise<ReviewDecision>,
  ): Promise<LinkReceipt> {
    const outcome = await this.reviews.record(command, decide);
    const { first, position, events } = outcome;
    if (!('id' in first.payload && 'table' in first.payload)) {
      throw new RangeError(`A link's command starts with ${first.type}`);
    }
    const { id, table } = first.payload;
    const { review } = await this.reviews.after(outcome);
    const before = await this.reviews.at(review.id, first.position - 1);
    const link = review.links.get(id);
    return {
      position,
      id,
      table,
      rows: link?.rows ?? 0,
      sourcePosition: link?.position ?? null,
      complete: review.indication !== undefined,
      lacks: await this.views.lacksOf(review),
      headline: headlineChanges(before.review, review.indication?.headline ?? []),
      lapsed: events.flatMap((each) => (each.type === 'OverrideLapsed' ? each.payload.figure : [])),
    };
  }
}

@CommandHandler(LinkTable)
export class LinkTableHandler extends LinkHandler implements ICommandHandler<LinkTable> {
  execute({ writer, request: { dependent, ...body } }: LinkTable): Promise<LinkReceipt> {
    const request = { review: dependent, link: body };
    return this.record({ writer, request }, async (review) => {
      const source = sourceIn(body, dayOf(this.ledger.clock()));
      const where = whereIn(body);
      const { name: table, key, confidential } = linkableTable(review, body.table, this.catalogue);
      if (confidential && where) {
        const message = `where: ${table} is confidential, and a regulator would see these values. Link it whole.`;
        throw new Refusal('invalid', message);
      }
      const link = { id: randomUUID(), table, key, reason: body.reason, source, where };
      const position = await this.positionOf(source, body.asOf);
      const taken = await this.taker.take(review, link, position);
      // The gate asks again. Asking now names the circle, and not the keys that it would repeat.
      await this.circles.requireAllowed(review.id, [{ ...link, position }]);
      return linkTable(review, link, taken, this.calculator);
    });
  }

  private async positionOf(source: LinkSource, asOf: AsOf | undefined): Promise<number> {
    if (!asOf || !('version' in asOf)) return (await this.moments.view(asOf)).position;
    const id = sourceReviewOf(source);
    if (id === undefined)
      throw new Refusal('malformed', 'asOf: the rates in force have no versions');
    const { review } = await this.reviews.at(id, (await this.moments.view()).position);
    const submitted = review.filing.versions[asOf.version - 1];
    if (!submitted) throw new Refusal('not-found', `The source has no version ${asOf.version}.`);
    return (await this.moments.view({ position: submitted.position })).position;
  }
}

@CommandHandler(RefreshLink)
export class RefreshLinkHandler extends LinkHandler implements ICommandHandler<RefreshLink> {
  execute(command: RefreshLink): Promise<LinkReceipt> {
    const { request } = command;
    return this.record(command, async (review) => {
      const link = requireLink(review, request.id);
      requireOpen(review);
      const { position } = await this.moments.view();
      const taken = await this.taker.take(review, link, position);
      return refreshLink(review, request, taken, this.calculator);
    });
  }
}

@CommandHandler(RemoveLink)
export class RemoveLinkHandler extends LinkHandler implements ICommandHandler<RemoveLink> {
  execute(command: RemoveLink): Promise<LinkReceipt> {
    return this.record(command, (review) => removeLink(review, command.request, this.calculator));
  }
}
