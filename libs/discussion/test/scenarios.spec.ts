import {
  discardScenario,
  evolveScenarios,
  requireOtherThanAuthor,
  reviseScenario,
  setIdOf,
  standingOf,
  type DiscussionEvent,
} from '#discussion';
import type { OverrideSet } from '#review';

const author = { id: 'a', name: 'Actuary' };
const colleague = { id: 'c', name: 'Second actuary' };
const content = { id: 's', name: 'Low', overrides: [] };

const eventOf = (type: string, position: number) =>
  ({ type, payload: content, actor: author, position }) as unknown as DiscussionEvent;

const saved = evolveScenarios(new Map(), eventOf('ScenarioSaved', 5));
const discarded = evolveScenarios(saved, eventOf('ScenarioDiscarded', 9));

it('lets only its author change a scenario, and anyone but its author approve it', () => {
  expect(() => reviseScenario(saved, content, colleague)).toThrow('Only Actuary may change');
  expect(() => discardScenario(saved, 's', colleague)).toThrow('Only Actuary may change');
  expect(() => reviseScenario(discarded, content, author)).toThrow('was discarded');
  expect(() => requireOtherThanAuthor(saved.get('s'), author)).toThrow('their own scenario');
  expect(() => requireOtherThanAuthor(saved.get('s'), colleague)).not.toThrow();
});

it('shows a set as pending although its scenario was discarded at the same moment', () => {
  const set = { id: setIdOf('s', 1), status: 'pending', members: [{}] } as unknown as OverrideSet;
  expect(standingOf(discarded.get('s'), new Map()).status).toBe('discarded');
  expect(standingOf(discarded.get('s'), new Map([[set.id, set]])).status).toBe('pending');
});
