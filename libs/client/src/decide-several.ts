import type { Client } from './client.js';
import { mayHaveBeenRecorded, ServiceError } from './errors.js';
import { newIdempotencyKey } from './idempotency-key.js';
import type { Schemas } from './routes.js';

type Waiting = Schemas['Waiting'];

const STALE = 412;
const MOVED = 'It changed after you looked, so nothing was recorded. Look at its effect again.';
const HELD_BACK =
  'Not tried: it was to be approved together with one that was not. Look at its effect again.';

/** One decision on several things, as `GET /work` showed them. */
export interface Verdict {
  readonly act: 'approval' | 'rejection';
  readonly items: readonly Waiting[];
  /** The position of the answer that showed them. */
  readonly seen: number;
  /** A rejection needs one. */
  readonly reason?: string | undefined;
}

/** What became of one of them. `unknown` means that no answer came. */
export interface Decided {
  readonly item: Waiting;
  readonly outcome: 'approved' | 'rejected' | 'not decided' | 'unknown';
  readonly message: string;
}

/** What approving several selections of one review would do. */
export interface JointEffect {
  readonly items: readonly Waiting[];
  readonly effect: Schemas['Effect'];
}

/** A correction or a receipt has no rejection: it is made, or left. */
export function canBeRejected({ kind }: Waiting): boolean {
  return kind !== 'correction' && kind !== 'receipt';
}

/** What an item's title leaves out: a set's selections, and what each formula gives. */
export function selectionLines({ kind, selections }: Waiting): string[] {
  return selections.flatMap(({ text, formula }) => {
    const byFormula = formula === null ? [] : [`The formula gives ${formula}.`];
    return kind === 'set' ? [[`${text}.`, ...byFormula].join(' ')] : byFormula;
  });
}

/**
 * The effect of each review's items together, where it has several. Their own effects do not add
 * up, so this is what must be seen before they are approved. Rejects if they cannot stand together.
 */
export async function jointEffects(
  client: Client,
  { items, seen }: Pick<Verdict, 'items' | 'seen'>,
): Promise<JointEffect[]> {
  const selecting = items.filter(({ selections }) => selections.length > 0);
  const effects: JointEffect[] = [];
  for (const review of new Set(selecting.map((item) => item.review ?? ''))) {
    const together = selecting.filter((item) => item.review === review);
    if (together.length === 1) continue;
    const overrides = together
      .flatMap(({ selections }) => selections)
      .map(({ figure, value }) => ({ figure, value }));
    if (new Set(overrides.map(({ figure }) => figure)).size < overrides.length) {
      throw new Error(
        `Two of these select the same figure of ${together[0]?.reference}. Choose one.`,
      );
    }
    const effect = await client.post('/reviews/{review}/previews', {
      path: { review },
      query: { asOf: String(seen) },
      body: { overrides },
    });
    effects.push({ items: together, effect });
  }
  return effects;
}

/**
 * Decides each in turn, and tells what became of each. It never rejects.
 *
 * An approval is refused if its review or company has changed since `seen`, other than by these
 * same approvals. Once one fails, the rest of that review or company are left.
 */
export async function decideSeveral(client: Client, verdict: Verdict): Promise<Decided[]> {
  const isApproval = verdict.act === 'approval';
  const lastSeen = new Map<string, number>();
  const broken = new Set<string>();
  const results: Decided[] = [];
  for (const item of verdict.items) {
    const stream = item.review ?? `company ${item.company}`;
    if (isApproval && broken.has(stream)) {
      results.push({ item, outcome: 'not decided', message: HELD_BACK });
      continue;
    }
    try {
      const ifMatch = isApproval ? (lastSeen.get(stream) ?? verdict.seen) : undefined;
      const { position } = await send(client, item, verdict, ifMatch);
      lastSeen.set(stream, position);
      const outcome = isApproval ? 'approved' : 'rejected';
      results.push({ item, outcome, message: `Recorded at position ${position}.` });
    } catch (error) {
      broken.add(stream);
      results.push({ item, ...failureOf(error as Error) });
    }
  }
  return results;
}

function failureOf(error: Error): Omit<Decided, 'item'> {
  if (error instanceof Unsendable) return { outcome: 'not decided', message: error.message };
  if (mayHaveBeenRecorded(error)) {
    return {
      outcome: 'unknown',
      message: 'It may have been recorded. See whether it still waits.',
    };
  }
  const isStale = error instanceof ServiceError && error.status === STALE;
  return { outcome: 'not decided', message: isStale ? MOVED : error.message };
}

/** A decision that no route takes. */
class Unsendable extends Error {}

function send(
  client: Client,
  item: Waiting,
  { act, reason }: Verdict,
  ifMatch: number | undefined,
): Promise<{ position: number }> {
  const guards = { ifMatch, idempotencyKey: newIdempotencyKey() };
  const options = { ...guards, body: { reason } as { reason: string } };
  const { id, kind, effectiveDate } = item;
  const review = item.review ?? '';
  if (act === 'approval' && item.obstacle) throw new Unsendable(item.obstacle);
  switch (kind) {
    case 'set':
      return client.post(`/reviews/{review}/scenarios/{scenario}/${act}`, {
        ...options,
        path: { review, scenario: id },
      });
    case 'override':
      return client.post(`/reviews/{review}/overrides/{override}/${act}`, {
        ...options,
        path: { review, override: id },
      });
    case 'adoption':
      return client.post(`/companies/{code}/adoptions/{id}/${act}`, {
        ...options,
        path: { code: item.company ?? '', id },
      });
  }
  if (act === 'rejection') throw new Unsendable(`A ${kind} has no rejection: it is made, or left.`);
  if (!effectiveDate) throw new Unsendable('It needs an advisory date.');
  const step = { ...guards, path: { review } };
  if (kind === 'receipt') {
    return client.post('/reviews/{review}/filing/receipt', { ...step, body: { effectiveDate } });
  }
  const body = { effectiveDate, reason: reason ?? item.reason };
  return client.post('/reviews/{review}/filing/correction', { ...step, body });
}
