import type { Client } from './client.js';
import { ServiceError } from './errors.js';
import type { Schemas } from './routes.js';

/** Refusals that concern one review. Any other fault would be the same for the rest. */
const OF_ONE_REVIEW = new Set([404, 409, 412, 422]);

type Dependent = Schemas['LinkingReview'];

/** What became of one dependent. `stale` and `waiting` are a preview's: they would be refreshed. */
export interface DependentResult extends Pick<Dependent, 'review' | 'reference' | 'state'> {
  readonly result: 'refreshed' | 'stale' | 'waiting' | 'current' | 'frozen' | 'refused';
  readonly why?: string;
  readonly refresh?: Schemas['RefreshEffect'];
}

export interface RefreshRun {
  /** Without one, nothing is recorded. */
  readonly reason?: string | undefined;
  /** The idempotency key of one review's refresh. */
  readonly keyFor?: (review: string) => string | undefined;
  readonly onResult: (result: DependentResult, done: number, total: number) => void;
}

type Outcome = Pick<DependentResult, 'result' | 'why' | 'refresh'>;

/**
 * Previews or refreshes each review that links to a source, however indirectly, after those that it
 * takes from. It goes on past a review that is refused.
 */
export async function refreshDependents(
  client: Client,
  source: string,
  run: RefreshRun,
): Promise<DependentResult[]> {
  const { items } = await client.list('/reviews/{review}/refresh-order', {
    path: { review: source },
  });
  const results: DependentResult[] = [];
  for (const dependent of items) {
    const upstream = results.filter(({ review }) => dependent.after.includes(review));
    const outcome = await outcomeOf(client, dependent, upstream, { ...run, source }).catch(
      asRefused,
    );
    const { review, reference, state } = dependent;
    const result = { review, reference, state, ...outcome };
    results.push(result);
    run.onResult(result, results.length, items.length);
  }
  return results;
}

async function outcomeOf(
  client: Client,
  dependent: Dependent,
  upstream: readonly DependentResult[],
  { source, reason, keyFor }: RefreshRun & { readonly source: string },
): Promise<Outcome> {
  const path = { review: dependent.review };
  const { items } = await client.list('/reviews/{review}/links', { path });
  const links = items.filter(({ id, stale }) => stale && dependent.links.includes(id));
  const ids = links.map(({ id }) => id);

  if (dependent.frozen) {
    const why = ids.length > 0 ? 'It stays as filed, and its source has changed.' : undefined;
    return { result: 'frozen', why };
  }
  const waitsFor = referencesOf(upstream, ['stale', 'waiting']);
  const failed = referencesOf(upstream, ['refused']);
  const why = failed ? `It takes from ${failed}, which was refused.` : undefined;
  if (waitsFor) {
    const query = { source };
    const refresh = await client.get('/reviews/{review}/refresh-preview', { path, query });
    if (refresh.links.length === 0) return { result: 'current', why };
    const when = `This is its move once ${waitsFor} is refreshed.`;
    const result = ids.length > 0 ? 'stale' : 'waiting';
    return { result, why: why ? `${when} ${why}` : when, refresh };
  }
  if (ids.length === 0) return { result: 'current', why };

  if (reason === undefined) {
    const query = { links: ids.join(',') };
    const refresh = await client.get('/reviews/{review}/refresh-preview', { path, query });
    return { result: 'stale', why, refresh };
  }
  const refresh = await client.post('/reviews/{review}/refresh', {
    path,
    body: { reason, links: ids },
    idempotencyKey: keyFor?.(dependent.review),
  });
  return { result: 'refreshed', why, refresh };
}

function referencesOf(
  results: readonly DependentResult[],
  wanted: readonly DependentResult['result'][],
): string {
  const found = results.filter(({ result }) => wanted.includes(result));
  return found.map(({ reference }) => reference).join(', ');
}

function asRefused(error: unknown): Outcome {
  if (error instanceof ServiceError && OF_ONE_REVIEW.has(error.status)) {
    return { result: 'refused', why: error.message };
  }
  throw error;
}
