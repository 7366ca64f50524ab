import { stampOf, type ReviewEvent, type ReviewEventOf } from './events.js';
import type { Passage, SignOff } from './memorandum-shapes.js';
import { SECTIONS } from './report-parts.js';
import type { Section } from './report-parts.js';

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
