import { counted, decimalText, displaySelection } from '#figures/light';
import type { CommentSubject, DiscussionFact, ScenarioOverride } from './events.js';

/** What the trail and the audit report say of an event. */
export interface DiscussionAccount {
  /** To follow the actor's name. */
  readonly deed: string;
  readonly before: string;
  readonly after: string;
}

/** What an event did. It needs no other event. */
export function describeDiscussionFact({ type, payload }: DiscussionFact): DiscussionAccount {
  switch (type) {
    case 'CommentMade': {
      const verb = payload.replyTo === null ? 'commented' : 'answered a comment';
      const deed = `${verb} on ${describeSubject(payload)}: ${payload.text}`;
      return { deed, before: '', after: 'open' };
    }
    case 'CommentResolved': {
      const resolved = `resolved a comment on ${describeSubject(payload)}`;
      const deed = payload.reason === null ? `${resolved}.` : `${resolved}: ${payload.reason}`;
      return { deed, before: 'open', after: 'resolved' };
    }
    case 'ScenarioSaved':
    case 'ScenarioRevised': {
      const { name, overrides } = payload;
      const verb = type === 'ScenarioSaved' ? 'saved' : 'revised';
      const deed = `${verb} a scenario of ${counted(overrides.length, 'override')}: ${name}`;
      return { deed, before: '', after: overrides.map(describeSelection).join('\n') };
    }
    case 'ScenarioDiscarded':
      return { deed: `discarded a scenario: ${payload.name}`, before: 'kept', after: 'discarded' };
  }
}

function describeSelection(selection: ScenarioOverride): string {
  const { figure, value, places, unit, numberFormat } = selection;
  if (value === null) return `${figure}: the formula`;
  return `${figure}: ${displaySelection(decimalText(value, places), unit, numberFormat)}`;
}

/** What a comment is on, to follow the word "on". */
export function describeSubject({ figure, override, load }: CommentSubject): string {
  if (load !== null) return `the load at position ${load}`;
  if (figure === null) return 'the review';
  return override === null ? figure : `an override of ${figure}`;
}
