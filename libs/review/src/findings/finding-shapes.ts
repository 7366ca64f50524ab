import { z } from 'zod';
import type { Finding } from '#figures';
import { jsonContent } from '#proofs';

const ID_LENGTH = 12;

/** The kind of a finding that was recorded as a bare warning. */
export const WARNING_KIND = 'warning';

export const figureNameShape = z
  .string()
  .optional()
  .describe('What people call the figure. Answers have it; it is never recorded, and may change.');

export const namedMessageShape = z
  .string()
  .optional()
  .describe('If the message has keys of figures: the same with their names. It is never recorded.');

export const identifiedFindingShape = z
  .object({
    id: z
      .string()
      .describe('Derived from the other fields, so a finding that changes gets a new id.'),
    kind: z.string(),
    message: z.string(),
    namedMessage: namedMessageShape,
    figure: z.string().optional(),
    figureName: figureNameShape,
    table: z.string().optional(),
    source: z.enum(['load', 'program', 'ledger']).describe('What raised it.'),
  })
  .meta({ id: 'IdentifiedFinding' });
export type IdentifiedFinding = z.infer<typeof identifiedFindingShape>;

/** A warning of any release. Those of the first have no kind. */
export type Doubt = Omit<Finding, 'kind'> & { readonly kind?: string | undefined };

/**
 * Gives a finding its id. Acknowledgments name ids, so the way that one is derived is part of the
 * stored format.
 */
export function identify(doubt: Doubt, source: IdentifiedFinding['source']): IdentifiedFinding {
  const { kind = WARNING_KIND, message, figure, table } = doubt;
  const { digest } = jsonContent([source, kind, figure ?? null, table ?? null, message]);
  return {
    id: digest.slice(0, ID_LENGTH),
    kind,
    message,
    ...(figure !== undefined && { figure }),
    ...(table !== undefined && { table }),
    source,
  };
}

/** Identifies each, and lists a repeated one once. */
export function identifyAll(
  doubts: readonly Doubt[],
  source: IdentifiedFinding['source'],
): IdentifiedFinding[] {
  const findings = doubts.map((doubt) => identify(doubt, source));
  const byId = new Map(findings.map((finding) => [finding.id, finding]));
  return [...byId.values()];
}

export const findingChangesShape = z
  .object({ raised: z.array(identifiedFindingShape), cleared: z.array(identifiedFindingShape) })
  .meta({ id: 'FindingChanges' });
export type FindingChanges = z.infer<typeof findingChangesShape>;

/** What a change raises and clears. A finding whose message changes is in both lists. */
export function findingChanges(
  before: readonly IdentifiedFinding[],
  after: readonly IdentifiedFinding[],
): FindingChanges {
  const idsBefore = new Set(before.map(({ id }) => id));
  const idsAfter = new Set(after.map(({ id }) => id));
  return {
    raised: after.filter(({ id }) => !idsBefore.has(id)),
    cleared: before.filter(({ id }) => !idsAfter.has(id)),
  };
}
