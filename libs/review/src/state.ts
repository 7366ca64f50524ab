import { withSelections, type Basis } from './calculator.js';
import { detailsIn, withCover } from './details.js';
import { reviewIdOf, stampOf, type ReviewEvent, type ReviewEventOf } from './events.js';
import { evolveFiling, filingOf } from './filing.js';
import { noFindings } from './findings/findings-state.js';
import { evolveFindings } from './findings/review-findings.js';
import { afterLinkEvent, tableOfParts } from './links/table-parts.js';
import type { NamedTable } from './load-shapes.js';
import { blankMemorandum, evolveMemorandum } from './memorandum.js';
import { evolveOverrides, noOverrides } from './overrides.js';
import type { ComputedIndication, Load, Review } from './review.js';

/**
 * The review after one more event. The review that is passed in stays as it is.
 *
 * @param review Undefined before the first event.
 * @throws RangeError if the first event is not `ReviewOpened`.
 */
export function evolveReview(review: Review | undefined, event: ReviewEvent): Review {
  if (event.type === 'ReviewOpened') return newReview(event);
  if (!review) {
    throw new RangeError(`The stream ${event.stream} starts with ${event.type}, not ReviewOpened`);
  }
  const next: Review = {
    ...evolveInputs(review, event),
    changed: stampOf(event),
    overrides: evolveOverrides(review.overrides, event),
    filing: evolveFiling(review.filing, event),
    memorandum: evolveMemorandum(review.memorandum, event),
  };
  return { ...next, findings: evolveFindings(next, event) };
}

function newReview(event: ReviewEventOf<'ReviewOpened'>): Review {
  const { methodVersion, module, basedOn, reading } = event.payload;
  const stamp = stampOf(event);
  return {
    id: reviewIdOf(event.stream) ?? event.stream,
    details: detailsIn(event.payload),
    methodVersion,
    module,
    basedOn,
    received: event.payload.received,
    reading,
    opened: stamp,
    changed: stamp,
    findings: noFindings,
    memorandum: blankMemorandum,
    tables: new Map(),
    links: new Map(),
    attachments: [],
    loaders: new Set(),
    overrides: noOverrides,
    filing: filingOf(event.payload.program),
  };
}

function evolveInputs(review: Review, event: ReviewEvent): Review {
  switch (event.type) {
    case 'MethodUpgraded':
      return { ...review, methodVersion: event.payload.to, module: event.payload.module };
    case 'TablesLoaded':
      return afterLoad(review, event);
    case 'TableLinked':
    case 'LinkRefreshed':
    case 'LinkRemoved':
      return afterLinkEvent(review, event);
    case 'FilesAttached':
      return afterAttaching(review, event);
    case 'CoverChanged':
      return { ...review, details: withCover(review.details, event.payload.changes) };
    case 'IndicationComputed':
      return { ...review, indication: indicationOf(event) };
    default:
      return review;
  }
}

function afterLoad(review: Review, event: ReviewEventOf<'TablesLoaded'>): Review {
  const load = loadOf(event);
  const tables = new Map(review.tables);
  for (const table of event.payload.tables) {
    const before = tables.get(table.name);
    const parts = { loaded: { ...table, load }, links: before?.links ?? [] };
    const inUse = tableOfParts(parts, before, load.position);
    if (inUse) tables.set(table.name, inUse);
  }
  // A successor's first load is what it takes from the earlier review.
  const inherited = review.basedOn && (review.inherited ?? tables);
  const loaders = new Set(review.loaders).add(event.actor.id);
  return { ...review, tables, inherited, loaders };
}

function afterAttaching(review: Review, event: ReviewEventOf<'FilesAttached'>): Review {
  const { attachments, source, reason } = event.payload;
  const added = attachments.map((file) => ({ ...file, source, reason, attached: stampOf(event) }));
  return { ...review, attachments: [...review.attachments, ...added] };
}

function loadOf(event: ReviewEventOf<'TablesLoaded'>): Load {
  const { source, reason, informationDate, limitations, warnings, leftOut = [] } = event.payload;
  const { changes } = event.payload;
  const provenance = { source, reason, informationDate, limitations };
  return { ...stampOf(event), ...provenance, warnings, leftOut, ...(changes && { changes }) };
}

function indicationOf(event: ReviewEventOf<'IndicationComputed'>): ComputedIndication {
  const { payload } = event;
  return {
    methodVersion: payload.methodVersion,
    inputsDigest: payload.inputsDigest,
    figuresDigest: payload.figuresDigest,
    figureCount: payload.figureCount,
    headline: payload.headline,
    warnings: payload.warnings,
    findings: payload.findings,
    checksVersion: payload.checksVersion,
    agreement: payload.agreement,
    notes: payload.notes,
    computed: stampOf(event),
  };
}

/**
 * The position of the last load that changed the data of any of these tables; 0 if none is loaded.
 */
export function lastChangeTo({ tables }: Review, names: readonly string[]): number {
  return names.reduce((last, name) => Math.max(last, tables.get(name)?.since ?? 0), 0);
}

/** All that the review's figures depend on. Pending overrides are no part of it. */
export function basisOf({ details, methodVersion, module, tables, overrides }: Review): Basis {
  const withoutOverrides: Basis = {
    program: details.program,
    methodVersion,
    ...(module && { module }),
    state: details.state,
    tables: digestsByName([...tables.values()]),
    overrides: {},
  };
  const selections = [...overrides.approved.values()].map(({ proposal }) => proposal);
  return withSelections(withoutOverrides, selections);
}

/** Tables as a basis names them. */
export function digestsByName(tables: readonly NamedTable[]): Basis['tables'] {
  return Object.fromEntries(tables.map(({ name, digest }) => [name, digest]));
}
