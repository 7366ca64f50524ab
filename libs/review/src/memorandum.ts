import { z } from 'zod';
import { stampOf, type ReviewEvent, type ReviewEventOf } from './events.js';
import { stampShape } from './shapes.js';

/** The parts of a report that an actuary may write, in the order in which they are printed. */
export const SECTIONS = [
  'summary',
  'purpose',
  'method',
  'selections',
  'changes',
  'other',
  'data',
] as const;
export type Section = (typeof SECTIONS)[number];

export const sectionName = z.enum(SECTIONS, { error: `must be one of ${SECTIONS.join(', ')}` });

export const passageShape = z
  .object({
    section: sectionName,
    text: z.string().nullable().describe('Plain text. Null if this took the text away.'),
    reason: z.string().nullable(),
    written: stampShape,
  })
  .meta({ id: 'Passage' });

/** A section's text, as someone once wrote it. */
export type Passage = z.infer<typeof passageShape>;

export const signOffShape = z
  .object({
    credentials: z.string(),
    acknowledgment: z.string().describe("Of the signer's qualifications."),
    statement: z.string().nullable(),
    indication: z.int().describe('The position of the indication that was signed.'),
    figuresDigest: z.string(),
    signed: stampShape,
    lapsed: stampShape.nullable().describe('The first indication since then with other figures.'),
  })
  .meta({ id: 'SignOff' });

/** The responsible actuary's name under one indication. */
export type SignOff = z.infer<typeof signOffShape>;

/** What actuaries have written and signed in a review. */
export interface Memorandum {
  /** Every text of every section, oldest first. */
  readonly passages: readonly Passage[];
  /** The position of the last change to the text, or to the cover. */
  readonly rewordedAt?: number;
  /** The latest, which may have lapsed. */
  readonly signOff: SignOff | null;
}

export const blankMemorandum: Memorandum = { passages: [], signOff: null };

/** The memorandum after one more event. A lapsed sign-off stays so, even if its figures return. */
export function evolveMemorandum(memorandum: Memorandum, event: ReviewEvent): Memorandum {
  switch (event.type) {
    case 'SectionWritten':
      return {
        ...memorandum,
        passages: [...memorandum.passages, passageOf(event)],
        rewordedAt: event.position,
      };
    case 'CoverChanged':
      return { ...memorandum, rewordedAt: event.position };
    case 'SignedOff':
      return { ...memorandum, signOff: signOffOf(event) };
    case 'IndicationComputed': {
      const standing = standingSignOff(memorandum);
      if (!standing || standing.figuresDigest === event.payload.figuresDigest) return memorandum;
      return { ...memorandum, signOff: { ...standing, lapsed: stampOf(event) } };
    }
    default:
      return memorandum;
  }
}

function passageOf(event: ReviewEventOf<'SectionWritten'>): Passage {
  return { ...event.payload, written: stampOf(event) };
}

/** A sign-off as it stood when it was recorded. */
export function signOffOf(event: ReviewEventOf<'SignedOff'>): SignOff {
  return { ...event.payload, signed: stampOf(event), lapsed: null };
}

/** The latest sign-off, unless it has lapsed. */
export function standingSignOff({ signOff }: Memorandum): SignOff | undefined {
  return signOff && !signOff.lapsed ? signOff : undefined;
}

/** What a section says now. Null if it has no text. */
export function textOf({ passages }: Memorandum, section: Section): string | null {
  return passages.findLast((passage) => passage.section === section)?.text ?? null;
}

/** The latest passage of each section that has text, in the order of `SECTIONS`. */
export function currentPassages({ passages }: Memorandum): Passage[] {
  return SECTIONS.flatMap((section) => {
    const latest = passages.findLast((passage) => passage.section === section);
    return latest?.text ? latest : [];
  });
}
