import { stampOf, type ReviewEventOf } from './events.js';
import type { Stamp } from './shapes.js';
import type { NumberedText } from './step-shapes.js';

/** An item of an objection, with its latest answer. */
export interface ObjectionItem extends NumberedText {
  readonly answer: (Stamp & { readonly text: string }) | null;
}

/** One letter from the regulator. */
export interface Objection extends Stamp {
  /** Its place among the filing's objections, from 1. */
  readonly objection: number;
  readonly version: number;
  readonly note: string | null;
  readonly businessDate: string | null;
  readonly dueDate: string | null;
  readonly items: readonly ObjectionItem[];
  /** A response or a new version has followed. That settles an objection without items. */
  readonly followedUp: boolean;
}

/** The numbers of the items that have no answer. */
export function unansweredIn({ items }: Objection): number[] {
  return items.filter(({ answer }) => answer === null).map(({ number }) => number);
}

/** Whether some item of these objections has no answer. */
export function hasUnansweredItems(objections: readonly Objection[] = []): boolean {
  return objections.some((objection) => unansweredIn(objection).length > 0);
}

/** Whether the filer has yet to answer an objection, or some item of it. */
export function awaitsAnswer(objection: Objection): boolean {
  return objection.items.length > 0 ? unansweredIn(objection).length > 0 : !objection.followedUp;
}

/** The objections after one more. */
export function afterObjection(
  objections: readonly Objection[],
  event: ReviewEventOf<'ObjectionRaised'>,
): Objection[] {
  const { version, note, businessDate = null, dueDate = null, items = [] } = event.payload;
  const raised = {
    ...stampOf(event),
    objection: objections.length + 1,
    version,
    note,
    businessDate,
    dueDate,
    items: items.map((item) => ({ ...item, answer: null })),
    followedUp: false,
  };
  return [...objections, raised];
}

/** The objections after a response. A second answer to an item takes the place of the first. */
export function afterResponse(
  objections: readonly Objection[],
  event: ReviewEventOf<'ObjectionAnswered'>,
): Objection[] {
  const { objection: answered, answers = [] } = event.payload;
  const withAnswer = (item: ObjectionItem): ObjectionItem => {
    const given = answers.find(({ number }) => number === item.number);
    return given ? { ...item, answer: { ...stampOf(event), text: given.text } } : item;
  };
  return followUp(objections).map((each) =>
    each.objection === answered ? { ...each, items: each.items.map(withAnswer) } : each,
  );
}

/** The objections once a response or a new version has followed them. */
export function followUp(objections: readonly Objection[]): Objection[] {
  return objections.map((objection) => ({ ...objection, followedUp: true }));
}
