import { z } from 'zod';
import { groupBy } from '#figures';
import { headlineShape, type Headline, type ReviewEvent, type ReviewFact } from '#review';

export const markShape = z
  .object({
    position: z.int().describe("Of the command's last event."),
    recordedAt: z.string(),
    kind: z.enum(['load', 'selection', 'version', 'recomputed']),
    version: z.int().optional().describe('Only for a version.'),
    summary: z.string(),
    headline: z.array(headlineShape).describe('From here on. Empty while there are no figures.'),
  })
  .meta({ id: 'Mark' });
export type Mark = z.infer<typeof markShape>;

const KINDS: Partial<Record<ReviewFact['type'], Mark['kind']>> = {
  TablesLoaded: 'load',
  TableLinked: 'load',
  LinkRefreshed: 'load',
  LinkRemoved: 'load',
  OverrideApproved: 'selection',
  FilingSubmitted: 'version',
  CircularReceived: 'version',
  MethodUpgraded: 'recomputed',
  IndicationComputed: 'recomputed',
};

/** One mark for each command that loaded, selected, filed or otherwise moved the figures. */
export function marksOf(
  events: readonly ReviewEvent[],
  deedOf: (event: ReviewEvent) => string,
): Mark[] {
  const marks: Mark[] = [];
  let headline: readonly Headline[] = [];
  for (const command of groupBy(events, (event) => event.command.id).values()) {
    const computed = command.findLast((event) => event.type === 'IndicationComputed');
    headline = computed?.payload.headline ?? headline;
    const cause = command.find(({ type }) => type in KINDS);
    const kind = cause && KINDS[cause.type];
    if (!cause || !kind) continue;

    const { position, time } = command.at(-1) ?? cause;
    const alike = command.filter(({ type }) => type === cause.type).length - 1;
    marks.push({
      position,
      recordedAt: time,
      kind,
      version: 'version' in cause.payload ? cause.payload.version : undefined,
      summary: `${cause.actor.name} ${deedOf(cause)}${alike > 0 ? `, and ${alike} more` : ''}`,
      headline: [...headline],
    });
  }
  return marks;
}
