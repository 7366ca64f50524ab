import { counted, decimalText, displaySelection, displayValue } from '#figures';
import {
  describeLinkSource,
  describeCover,
  evolveReview,
  standingSignOff,
  textOf,
  statusOf,
  type Override,
  attachmentsIn,
  itemLines,
  type Attachment,
  type Review,
  type ReviewEvent,
  type VersionChanges,
} from '#review';

export interface Change {
  readonly before: string;
  readonly after: string;
}

type Side = keyof Change;
type OverrideEvent = Extract<
  ReviewEvent,
  { type: `Override${string}`; payload: { figure: string } }
>;

const DIGEST_CHARACTERS_SHOWN = 8;
const MOST_CHANGES_SHOWN = 20;

/** What each event of a review changed, by position. */
export function changesOf(history: readonly ReviewEvent[]): Map<number, Change> {
  const changes = new Map<number, Change>();
  let review: Review | undefined;
  for (const event of history) {
    const before = review ? describe(review, event, 'before') : '';
    review = evolveReview(review, event);
    const after = describe(review, event, 'after');
    changes.set(event.position, { before, after });
  }
  return changes;
}

/** The part of a review that an event is about, on one side of that event. */
function describe(review: Review, event: ReviewEvent, side: Side): string {
  if (isOverrideEvent(event)) return describeSelection(review, event, side);
  switch (event.type) {
    case 'TablesLoaded':
      return [
        describeTables(review, event.payload.tables),
        ...linesOf(event.payload.changes, side),
      ].join('\n');
    case 'TableLinked':
    case 'LinkRefreshed':
    case 'LinkRemoved':
      return describeLink(review, event.payload);
    case 'FilesAttached':
      return side === 'after' ? event.payload.attachments.map(describeAttachment).join('\n') : '';
    case 'OverridesMoved':
      return event.payload.moves.map(({ from, to }) => (side === 'before' ? from : to)).join('\n');
    case 'IndicationComputed':
      return [describeHeadline(review), ...lapseAt(review, event)].join('\n');
    case 'FindingAcknowledged':
      return `${event.payload.finding.kind}: ${side === 'after' ? 'acknowledged' : 'open'}`;
    case 'SectionWritten':
      return textOf(review.memorandum, event.payload.section) ?? '';
    case 'CoverChanged':
      return describeCover(review.details).join('\n');
    case 'SignedOff':
      return describeSignOff(review);
    case 'MethodUpgraded':
      return `method version ${review.methodVersion}`;
    case 'BaselineSet':
    case 'BaselineRescinded':
      return withRecord(review.filing.baselines.join(', ') || 'no baseline', event, side);
    default:
      return withRecord(describeFiling(review), event, side);
  }
}

function describeSignOff({ memorandum }: Review): string {
  const standing = standingSignOff(memorandum);
  return standing ? `signed by ${standing.signed.actor.name}, ${standing.credentials}` : 'unsigned';
}

function lapseAt({ memorandum: { signOff } }: Review, { position }: ReviewEvent): string[] {
  if (signOff?.lapsed?.position !== position) return [];
  return [`the sign-off of ${signOff.signed.actor.name} lapsed`];
}

/** After a step come its items and its files. */
function withRecord(standing: string, event: ReviewEvent, side: Side): string {
  if (side === 'before') return standing;
  const files = attachmentsIn(event).map(describeAttachment);
  return [standing, ...itemLines(event), ...files].join('\n');
}

function isOverrideEvent(event: ReviewEvent): event is OverrideEvent {
  return event.type.startsWith('Override') && event.type !== 'OverridesMoved';
}

function describeTables(review: Review, loaded: readonly { name: string }[]): string {
  const tables = loaded.flatMap(({ name }) => review.tables.get(name) ?? []);
  const lines = tables.map(
    ({ name, rows, digest }) =>
      // Clients parse these lines, so one row has the same form as many.
      `${name}: ${rows} rows, ${digest.slice(0, DIGEST_CHARACTERS_SHOWN)}`,
  );
  return lines.join('\n');
}

/** The whole table, and then the link's part of it. */
function describeLink(review: Review, { id, table }: { id: string; table: string }): string {
  const whole = describeTables(review, [{ name: table }]);
  const link = review.links.get(id);
  if (!link) return whole;
  const digest = link.extractDigest.slice(0, DIGEST_CHARACTERS_SHOWN);
  return `${whole}\nlinked: ${counted(link.rows, 'row')}, ${digest}, from ${describeLinkSource(link)}`;
}

/** One side of each change to a workbook and, after them, what each did to the headline. */
function linesOf(changes: VersionChanges | undefined, side: Side): string[] {
  if (!changes) return [];
  const shown = changes.items.slice(0, MOST_CHANGES_SHOWN);
  const lines = shown.map(
    (change) => `${change.place} (${change.kind}): ${change[side] ?? 'nothing'}`,
  );
  if (changes.count > shown.length) lines.push(`and ${changes.count - shown.length} more changes`);
  if (side === 'before') return lines;
  const moving = changes.steps.filter(({ effect }) => effect !== 0);
  return [
    ...lines,
    ...moving.map(
      ({ change, effectShown }) => `The headline moves by ${effectShown} for ${change}`,
    ),
  ];
}

function describeHeadline({ indication }: Review): string {
  const headline = indication?.headline ?? [];
  const lines = headline.map(
    ({ label, shown, unit, numberFormat }) => `${label} ${displayValue(shown, unit, numberFormat)}`,
  );
  return lines.join('\n');
}

function describeAttachment({ name, digest }: Attachment): string {
  return `${name}, SHA-256 ${digest.slice(0, DIGEST_CHARACTERS_SHOWN)}`;
}

function describeFiling({ filing }: Review): string {
  const status = statusOf(filing);
  return filing.effectiveDate ? `${status}, effective ${filing.effectiveDate}` : status;
}

/** The selected value of the event's figure, or else its formula value. */
function describeSelection(review: Review, event: OverrideEvent, side: Side): string {
  const override = overrideShown(review, event, side);
  if (override && override.proposal.value !== null) {
    const { value, places, unit, numberFormat } = override.proposal;
    return `${override.status} ${displaySelection(decimalText(value, places), unit, numberFormat)}`;
  }

  const { payload } = event;
  if (!('effect' in payload)) return 'the formula';

  // An approval does not repeat its proposal's unit.
  const { pending, ended } = review.overrides;
  const decided = pending.get(payload.id) ?? ended?.override;
  const proposal = 'unit' in payload ? payload : decided?.proposal;
  return `formula ${displayValue(payload.formulaValue, proposal?.unit ?? 'number', proposal?.numberFormat)}`;
}

/** An approval is shown by what is in effect. Other events show their proposal while it waits. */
function overrideShown(review: Review, event: OverrideEvent, side: Side): Override | undefined {
  const { approved, pending } = review.overrides;
  const inEffect = approved.get(event.payload.figure);
  const isYetToBeProposed = event.type === 'OverrideProposed' && side === 'before';
  if (event.type === 'OverrideApproved' || isYetToBeProposed) return inEffect;
  return pending.get(event.payload.id) ?? inEffect;
}
