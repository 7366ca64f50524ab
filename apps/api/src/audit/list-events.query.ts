import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Ledger, type StoredEvent } from '#ledger';
import {
  ATTESTATION_STREAM,
  describeAttestation,
  describeLedgerFact,
  DISOWNED,
  DISOWNED_DEED,
  LEDGER_STREAM,
  type AttestationFact,
  type LedgerFact,
  type Recorded,
} from '#proofs';
import {
  actorShape,
  describeReviewFact,
  figureKey,
  isReviewEvent,
  reviewIdOf,
  shortText,
} from '#review';
import { describeAccessFact, Directory, type Access, type AccessFact } from '../access/index.js';
import { moment } from '../platform/as-of.js';
import { isStaff } from '../platform/caller.js';
import { LARGEST_PAGE, listQuery, type Page } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { ReviewList, Reviews } from '../reviews/index.js';
import { SideStreams, type Account } from '../side-streams/index.js';
import { ReadableDeeds } from './readable-deeds.js';
import { Trail } from './trail-search.js';

const DEFAULT_PAGE_SIZE = 200;

export const eventsQuery = listQuery.extend({
  review: shortText.optional(),
  actor: shortText.optional().describe('The id or name of a user.'),
  type: shortText.optional(),
  figure: figureKey.optional().describe('The events of overrides of this figure.'),
  from: moment.optional().describe('The first position, time or day.'),
  to: moment.optional().describe('The last position, time or day.'),
  order: z.enum(['asc', 'desc']).default('asc'),
  after: z.coerce
    .number()
    .int()
    .min(0)
    .optional()
    .describe('The `next` of the page before, which is a position.'),
  limit: z.coerce.number().int().min(1).max(LARGEST_PAGE).default(DEFAULT_PAGE_SIZE),
});
export type EventsQuery = z.infer<typeof eventsQuery>;

export const eventShape = z
  .object({
    position: z.int(),
    recordedAt: z.string().describe('When it was recorded. As `asOf`, it includes this event.'),
    type: z.string(),
    actor: actorShape,
    review: z.string().nullable(),
    reviewReference: z.string().optional().describe('If the caller may see that review.'),
    summary: z.string(),
    namedSummary: z
      .string()
      .optional()
      .describe('If it speaks of figures: the same with their names.'),
    payload: z.unknown(),
    bytes: z.string().describe('The event exactly as stored, in base64.'),
  })
  .meta({ id: 'Event' });
export type EventItem = z.infer<typeof eventShape>;

export class ListEvents extends Read<EventsQuery, Page<EventItem>> {}

@QueryHandler(ListEvents)
export class ListEventsHandler implements IQueryHandler<ListEvents> {
  constructor(
    private readonly moments: Moments,
    private readonly ledger: Ledger,
    private readonly directory: Directory,
    private readonly reviews: Reviews,
    private readonly all: ReviewList,
    private readonly trail: Trail,
    private readonly sides: SideStreams,
    private readonly deeds: ReadableDeeds,
  ) {}

  async execute({ user, request }: ListEvents): Promise<Page<EventItem>> {
    const view = await this.moments.view(request.asOf);
    const access = await this.directory.access();
    const { review } = request;
    const isRegulator = !isStaff(user);
    const filed = isRegulator ? await this.reviews.filedWith(user) : undefined;
    const found = await this.trail.find(view, {
      ...request,
      actors: request.actor ? idsOfActor(request.actor, access) : undefined,
      filed,
      disclosedBeside: isRegulator ? await this.sides.disclosedTo(user, view.position) : undefined,
      aboutReview: review ? await this.sides.about(review, view.position) : undefined,
      // One more than a page, to tell whether another follows.
      limit: request.limit + 1,
    });
    const page = found.slice(0, request.limit);
    const next = found.length > page.length ? String(page.at(-1)) : null;

    const events = await this.ledger.events.readAt(page);
    const accounts = await this.sides.accountsAt(page);
    const decoded = events.map((event) => this.ledger.decode(event));
    const deeds = await this.deeds.of(user, decoded, view.position);
    // No further than the page, so that the trail before an altered event can still be read.
    const references = await this.all.references({ position: Math.max(0, ...page) });
    const referenceOf = (id: string | null): string | undefined =>
      id === null || filed?.every((each) => each.id !== id) ? undefined : references.get(id);
    const items = events.map((event): EventItem => {
      const bare = this.itemOf(event, access, accounts.get(event.position));
      const item = { ...bare, reviewReference: referenceOf(bare.review) };
      const deed = deeds.get(event.position);
      return deed ? { ...item, namedSummary: `${item.actor.name} ${deed}` } : item;
    });
    if (request.order === 'desc') items.reverse();
    return { position: view.position, items, next };
  }

  private itemOf(stored: StoredEvent, access: Access, account?: Account): EventItem {
    const event = this.ledger.decode(stored);
    return {
      position: event.position,
      recordedAt: event.time,
      type: event.type,
      actor: event.actor,
      review: account?.review?.id ?? reviewOf(event),
      summary: `${event.actor.name} ${account?.deed ?? describeDeed(event, access)}`,
      payload: event.payload,
      bytes: stored.bytes.toString('base64'),
    };
  }
}

/** An id comes before a name, which several users may share. */
function idsOfActor(idOrName: string, { users }: Access): string[] {
  if (users.has(idOrName)) return [idOrName];
  const named = [...users.values()].filter((user) => user.name === idOrName);
  return named.length > 0 ? named.map((user) => user.id) : [idOrName];
}

/** A hand-over is in the ledger's own stream, and names its review. */
function reviewOf({ stream, payload }: Recorded): string | null {
  const named = (payload as { review?: string }).review;
  return reviewIdOf(stream) ?? named ?? null;
}

function describeDeed(event: Recorded, access: Access): string {
  if (event.stream === DISOWNED) return DISOWNED_DEED;
  if (isReviewEvent(event)) return describeReviewFact(event);
  if (event.stream === LEDGER_STREAM) return describeLedgerFact(event as LedgerFact);
  if (event.stream === ATTESTATION_STREAM) return describeAttestation(event as AttestationFact);
  return describeAccessFact(event as AccessFact, access);
}
