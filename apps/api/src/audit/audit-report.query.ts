import { QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { groupBy } from '#figures';
import { describeOutsider } from '#proofs';
import type { Audit, AuditedFinding, AuditEntry } from '#reports';
import { Refusal } from '#review';
import { Directory } from '../access/index.js';
import { Attestations } from '../attestations/index.js';
import { ExceptionLog } from '../controls/index.js';
import type { Moment } from '../platform/as-of.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Tree } from '../proofs/index.js';
import { Reviews } from '../reviews/index.js';
import { SideStreams, type Account } from '../side-streams/index.js';
import { AuditWords, type Audited } from './audit-words.js';
import { findingsIn } from './audited-findings.js';
import { changesOf, type Change } from './before-and-after.js';
import { pagesFrom } from './event-pages.js';
import { ListEvents, type EventItem, type EventsQuery } from './list-events.query.js';

const MOST_ENTRIES = 20_000;
const PAGE_SIZE = 2000;
const NO_CHANGE: Change = { before: '', after: '' };

export type AuditFilter = Omit<EventsQuery, 'format' | 'order' | 'after' | 'limit'>;

/** What a review's whole history says of its events. Both maps are by position. */
interface AuditedReview {
  readonly reference: string;
  readonly changes: ReadonlyMap<number, Change>;
  readonly findings: ReadonlyMap<number, AuditedFinding[]>;
}

/** With the format `pdf`, the entries have names in place of keys. */
export class GetAudit extends Read<AuditFilter & { readonly format?: 'csv' | 'pdf' }, Audit> {}

@QueryHandler(GetAudit)
export class GetAuditHandler implements IQueryHandler<GetAudit> {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly directory: Directory,
    private readonly tree: Tree,
    private readonly exceptions: ExceptionLog,
    private readonly moments: Moments,
    private readonly attestations: Attestations,
    private readonly sides: SideStreams,
    private readonly words: AuditWords,
  ) {}

  async execute({ user, request }: GetAudit): Promise<Audit> {
    const query: EventsQuery = { ...request, limit: PAGE_SIZE, order: 'asc', format: 'json' };
    const notFinal = this.moments.isNotFinal(request.asOf, request.to);
    const firstPage = await this.queries.execute(new ListEvents(user, query));
    const { position } = firstPage;

    const exceptions = groupBy(await this.exceptions.upTo(position), (each) => each.position);
    const reviews = new Map<string, AuditedReview>();
    const audited: Audited[] = [];
    for await (const events of pagesFrom(firstPage, this.queries, user, query)) {
      const accounts = await this.sides.accountsAt(events.map((event) => event.position));
      for (const event of events) {
        const id = event.review;
        if (id && !reviews.has(id)) reviews.set(id, await this.auditedReview(id, position));
        const entry = await this.entryOf(
          event,
          id ? reviews.get(id) : undefined,
          accounts.get(event.position),
        );
        const own = exceptions.get(event.position) ?? [];
        audited.push({ event: event, entry: { ...entry, exceptions: own } });
      }
      if (audited.length > MOST_ENTRIES) {
        throw new Refusal(
          'invalid',
          `More than ${MOST_ENTRIES} changes fit. Choose a shorter period.`,
        );
      }
    }

    const entries =
      request.format === 'pdf'
        ? await this.words.of(audited, position)
        : audited.map(({ entry }) => entry);
    const moment = this.tree.momentAt(position);
    const vouchedFor = await this.vouchedFor(position);
    return { ...moment, notFinal, vouchedFor, entries, filters: describeFilters(request, reviews) };
  }

  private async vouchedFor(position: number): Promise<string[]> {
    const furthest = await this.attestations.furthest(position);
    return furthest.map(
      (item) => `Up to position ${item.size}, by ${describeOutsider(item)}, at ${item.time}`,
    );
  }

  private async auditedReview(id: string, position: number): Promise<AuditedReview> {
    const at = await this.reviews.at(id, position);
    const history = await this.reviews.history(at);
    return {
      reference: at.review.details.reference,
      changes: changesOf(history),
      findings: new Map(history.map((event) => [event.position, findingsIn(event)])),
    };
  }

  private async entryOf(
    event: EventItem,
    review: AuditedReview | undefined,
    account: Account | undefined,
  ): Promise<Omit<AuditEntry, 'exceptions'>> {
    const { before, after } =
      account ?? review?.changes.get(event.position) ?? (await this.changeOfRoles(event));
    return {
      position: event.position,
      recordedAt: event.recordedAt,
      review: account?.review?.reference ?? review?.reference ?? '',
      actor: event.actor.name,
      actorId: event.actor.id,
      type: event.type,
      summary: event.summary,
      before,
      after,
      decision: account?.decision,
      findings: review?.findings.get(event.position) ?? [],
    };
  }

  private async changeOfRoles({ type, position, payload }: EventItem): Promise<Change> {
    if (type !== 'RolesChanged' && type !== 'UserCreated') return NO_CHANGE;
    const { id } = payload as { id: string };
    return {
      before: await this.rolesAt(id, position - 1),
      after: await this.rolesAt(id, position),
    };
  }

  private async rolesAt(id: string, position: number): Promise<string> {
    const { users } = await this.directory.access(position);
    return users.get(id)?.roles.join(', ') ?? '';
  }
}

/** The filters that were given, in the report's words. */
function describeFilters(
  { review, actor, type, figure, from, to }: AuditFilter,
  reviews: ReadonlyMap<string, AuditedReview>,
): Audit['filters'] {
  const filters = {
    From: from ? describeMoment(from, 'start') : 'The start',
    To: to && describeMoment(to, 'end'),
    Review: review && (reviews.get(review)?.reference ?? review),
    Person: actor,
    Type: type,
    Figure: figure,
  };
  return Object.entries(filters).flatMap(([name, value]) => (value ? [{ name, value }] : []));
}

function describeMoment(moment: Moment, end: 'start' | 'end'): string {
  if ('position' in moment) return `Position ${moment.position}`;
  return new Date(moment[end]).toISOString();
}
