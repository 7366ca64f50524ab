import type { TableData, TableDefinition } from '#figures';
import type { Catalogue } from '#programs';
import { jsonContent, type Actor, type Content } from '#proofs';
import type { Calculator } from '../calculator.js';
import type { ReviewFact } from '../events.js';
import { describeLinkSource, type Link, type LinkRecord } from '../links/link-shapes.js';
import { compositionOf } from '../links/table-parts.js';
import { requireNotReceived } from '../received.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { basisOf } from '../state.js';
import { afterDecision, requireOpen, type ReviewDecision } from './decision.js';
import { indicateAfter, type InputChange } from './indicate.js';
import { requirePinnedProgram } from './program-rules.js';

/** The rows that a source gave at a position. */
export interface Taken {
  readonly position: number;
  /** In the columns and the key order of the table that takes them. */
  readonly data: TableData;
  /** `data` as it is stored, if that is at hand. */
  readonly content?: Content;
  readonly loaders: readonly Actor[];
}

/** A link that is asked for. */
export type NewLink = Pick<LinkRecord, 'id' | 'table' | 'key' | 'reason' | 'source' | 'where'>;

/** Which link is to change, and why. */
export interface LinkChange {
  readonly id: string;
  readonly reason: string;
}

/** A link, and what its source gives now. */
export interface LinkRefresh {
  readonly id: string;
  readonly taken: Taken;
}

type LinkFact = Extract<ReviewFact, { type: 'TableLinked' | 'LinkRefreshed' | 'LinkRemoved' }>;

/** The definition of a table that may take a link. Refuses any other, and a frozen review. */
export function linkableTable(review: Review, name: string, catalogue: Catalogue): TableDefinition {
  requireOpen(review);
  requireNotReceived(review);
  const program = requirePinnedProgram(catalogue, basisOf(review));
  if (program.fromModel) {
    throw new Refusal('invalid', 'table: a workbook is loaded whole, and takes no links.');
  }
  const definition = program.tables.find((each) => each.name === name);
  if (definition) return definition;
  const names = program.tables.map((each) => each.name).join(', ');
  throw new Refusal('invalid', `table: ${JSON.stringify(name)} is not one of ${names}`);
}

/** One of a review's links. Refuses an id that it does not have. */
export function requireLink({ links }: Review, id: string): Link {
  const link = links.get(id);
  if (link) return link;
  throw new Refusal('not-found', `The review has no link ${JSON.stringify(id)} at that moment.`);
}

/**
 * Adds a linked part to a table, and computes the review if it is complete.
 *
 * Refuses a frozen review, a link that takes no rows, a key that another part has, and rows with
 * which a complete review would no longer compute. Circles are for `requireNoCircle`.
 */
export function linkTable(
  review: Review,
  link: NewLink,
  taken: Taken,
  calculator: Calculator,
): Promise<ReviewDecision> {
  return indicateAfter(review, linkUncomputed(review, link, taken), calculator);
}

/** The link alone, for a command that goes on to change more and then computes the review. */
export function linkUncomputed(review: Review, link: NewLink, taken: Taken): Required<InputChange> {
  requireOpen(review);
  const { payload, extract } = recordOf(link, taken);
  return linkChange(review, { type: 'TableLinked', payload }, [extract]);
}

/**
 * Moves a link to what its source gives at another position. Refuses what `linkTable` does, and a
 * source that gives the same rows as before.
 */
export function refreshLink(
  review: Review,
  { id, reason }: LinkChange,
  taken: Taken,
  calculator: Calculator,
): Promise<ReviewDecision> {
  return refreshLinks(review, [{ id, taken }], reason, calculator);
}

/**
 * Moves several links as one change, since tables that belong together may not compute apart.
 * Refuses what `refreshLink` does. No links give no events.
 */
export async function refreshLinks(
  review: Review,
  refreshes: readonly LinkRefresh[],
  reason: string,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOpen(review);
  const changes: Required<InputChange>[] = [];
  let changed = review;
  for (const { id, taken } of refreshes) {
    const link = requireLink(changed, id);
    const { payload, extract } = recordOf({ ...link, reason }, taken);
    if (extract.digest === link.extractDigest) {
      throw new Refusal('conflict', 'The link is up to date: its source gives the same rows.');
    }
    const change = linkChange(changed, { type: 'LinkRefreshed', payload }, [extract]);
    changes.push(change);
    changed = afterDecision(changed, { facts: [change.fact] }, review.changed.position);
  }

  const contents = changes.flatMap((change) => change.contents);
  const last = changes.pop();
  if (!last) return { facts: [] };
  const decision = await indicateAfter(review, { ...last, contents }, calculator);
  return { ...decision, facts: [...changes.map(({ fact }) => fact), ...decision.facts] };
}

/** Takes a link's rows out of its table. Refuses that if a complete review needs them. */
export function removeLink(
  review: Review,
  { id, reason }: LinkChange,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOpen(review);
  const payload = { id, table: requireLink(review, id).table, reason };
  return indicateAfter(review, linkChange(review, { type: 'LinkRemoved', payload }), calculator);
}

/** A link's event as a change of inputs, with the composition that it leaves its table. */
export function linkChange(
  review: Review,
  fact: LinkFact,
  extracts: readonly Content[] = [],
): Required<InputChange> {
  const after = afterDecision(review, { facts: [fact] }, review.changed.position);
  const table = after.tables.get(fact.payload.table);
  const composition = table && compositionOf(table);
  const basis = basisOf(after);
  if (!composition) return { basis, fact, contents: extracts };
  const payload = { ...fact.payload, composition: composition.digest };
  return { basis, fact: { ...fact, payload } as LinkFact, contents: [...extracts, composition] };
}

function recordOf(
  { id, table, key, reason, source, where }: NewLink,
  { position, data, content, loaders }: Taken,
): { payload: LinkRecord; extract: Content } {
  const origin = { source, position, ...(where && { where }) };
  if (data.rows.length === 0) {
    throw new Refusal('invalid', `There are no rows in ${describeLinkSource(origin)}.`);
  }
  const extract = content ?? jsonContent(data);
  const payload = {
    id,
    table,
    key,
    reason,
    ...origin,
    extractDigest: extract.digest,
    extractSize: extract.bytes.length,
    rows: data.rows.length,
    loaders,
  };
  return { payload, extract };
}
