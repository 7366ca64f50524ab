import { ServiceError, type Client, type PostAnswer, type Schemas } from '#client';
import type { ReviewConnection } from './connect.js';
import { shortId } from './describe.js';
import { figureOf } from './keys.js';
import { keyOfPart, type WriteOptions } from './options.js';
import { note, oneLine, plural } from './output.js';

const OVERRIDES = '/reviews/{review}/overrides';
const APPROVAL = `${OVERRIDES}/{override}/approval`;
const SCENARIOS = '/reviews/{review}/scenarios';
const SET_APPROVAL = `${SCENARIOS}/{scenario}/approval`;

const STATUS = { forbidden: 403, conflict: 409, invalid: 422 };

type Override = Schemas['Override'];

export interface ApproveAllOptions extends Omit<WriteOptions, 'format'> {
  readonly reason?: string | undefined;
  readonly onApproved: (receipt: PostAnswer<typeof APPROVAL>) => void;
  readonly onSetApproved: (receipt: PostAnswer<typeof SET_APPROVAL>) => void;
}

/**
 * Approves each pending override in the order proposed, and each set as a whole. It goes on past
 * any that is refused for a reason of its own.
 * @throws Error at the end if one was refused, and at once for a fault that the rest would share
 */
export async function approveAll(
  connection: ReviewConnection,
  { ifMatch, ...options }: ApproveAllOptions,
): Promise<void> {
  const { client, path } = connection;
  const { items: pending } = await client.list(OVERRIDES, { path, query: { status: 'pending' } });
  if (pending.length === 0) note('No override is pending.');

  let approved = 0;
  const tally = (): string => `Approved ${approved} of ${plural(pending.length, 'override')}.`;
  for (const [index, override] of oneOfEachSet(pending).entries()) {
    try {
      const position = await approve(connection, override, { ...options, ifMatch });
      approved += override.set?.size ?? 1;
      // The user's own approvals are no news to them; anyone else's change still is.
      if (ifMatch !== undefined) ifMatch = position;
    } catch (error) {
      if (!(await concernsOneOverride(client, error))) {
        if (index > 0) note(`${tally()} Stopped at ${nameOf(override)}.`);
        throw error;
      }
      const why = await whyRefused(connection, override, error as Error);
      note(oneLine(`Not approved: ${nameOf(override)}. ${why}`));
    }
  }
  if (approved < pending.length) throw new Error(tally());
}

function oneOfEachSet(overrides: readonly Override[]): Override[] {
  return overrides.filter(
    (override) =>
      !override.set || override === overrides.find(({ set }) => set?.id === override.set?.id),
  );
}

/** Approves an override, or the set that it is in. Gives the position after that. */
async function approve(
  { client, path }: ReviewConnection,
  { id, set }: Override,
  { reason, idempotencyKey, ifMatch, onApproved, onSetApproved }: ApproveAllOptions,
): Promise<number> {
  const request = { body: { reason }, idempotencyKey: keyOfPart(idempotencyKey, id), ifMatch };
  const scenarios = set ? (await client.list(SCENARIOS, { path })).items : [];
  const scenario = scenarios.find((each) => each.set?.id === set?.id)?.id;
  if (scenario) {
    const receipt = await client.post(SET_APPROVAL, { path: { ...path, scenario }, ...request });
    onSetApproved(receipt);
    return receipt.position;
  }
  const receipt = await client.post(APPROVAL, { path: { ...path, override: id }, ...request });
  onApproved(receipt);
  return receipt.position;
}

function nameOf(override: Override): string {
  const { id, set } = override;
  return `${shortId(id)}, of ${figureOf(override)}${set ? ', with its set' : ''}`;
}

async function concernsOneOverride(client: Client, error: unknown): Promise<boolean> {
  if (!(error instanceof ServiceError)) return false;
  if (error.status === STATUS.conflict || error.status === STATUS.invalid) return true;
  if (error.status !== STATUS.forbidden) return false;
  // An approver is forbidden only their own proposals. Anyone else is forbidden them all.
  const { roles } = await client.get('/me');
  return roles.includes('approver');
}

/** A refusal names only the status of an override that is no longer pending. Its record says more. */
async function whyRefused(
  { client, path }: ReviewConnection,
  { id }: Override,
  refusal: Error,
): Promise<string> {
  const { status, approval, ending } = await client.get(`${OVERRIDES}/{override}`, {
    path: { ...path, override: id },
  });
  if (status === 'lapsed') return `It has lapsed. ${ending?.reason}`;
  if (approval) return `It was approved meanwhile by ${approval.actor.name}.`;
  if (ending) return `It was ${status} meanwhile by ${ending.actor.name}: ${ending.reason}`;
  return refusal.message;
}
