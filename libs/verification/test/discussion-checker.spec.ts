import type { Recorded } from '#proofs';
import { DiscussionChecker } from '../src/discussion-checker.js';

type Happening = { stream: string; type: string; payload: object };

const ON_REVIEW = { figure: null, override: null, load: null };
const REVIEW: Happening[] = [
  { stream: 'review-r', type: 'ReviewOpened', payload: {} },
  { stream: 'review-r', type: 'TablesLoaded', payload: {} },
  { stream: 'review-r', type: 'OverrideProposed', payload: { id: 'o' } },
];

function made(id: string, fields = {}): Happening {
  const payload = { id, text: 'Why?', replyTo: null, ...ON_REVIEW, ...fields };
  return { stream: 'discussion-r', type: 'CommentMade', payload };
}

function resolved(id: string, fields = {}): Happening {
  const payload = { id, reason: null, ...ON_REVIEW, ...fields };
  return { stream: 'discussion-r', type: 'CommentResolved', payload };
}

function breachesOf(happenings: Happening[], checker = new DiscussionChecker({})): string[] {
  const actor = { id: 'a', name: 'Actuary' };
  return [...REVIEW, ...happenings].flatMap(
    (each, index) => checker.take({ ...each, actor, position: index + 1 } as Recorded) ?? [],
  );
}

it('passes a thread that is answered, resolved, opened by a reply, and resolved again', () => {
  const checker = new DiscussionChecker({});
  const thread = [made('a'), made('b', { replyTo: 'a' }), resolved('a')];
  const again = [made('c', { replyTo: 'b' }), resolved('a')];
  const others = [made('d', { load: 2 }), made('e', { override: 'o', figure: 'f' })];
  expect(breachesOf([...thread, ...again, ...others], checker)).toEqual([]);
  expect(checker.verified()).toEqual(['5 comments kept to the rules of a discussion.']);
});

it.each<[string, Happening[]]>([
  ['had not been opened', [{ ...made('a'), stream: 'discussion-other' }]],
  ['not an event of a discussion', [{ ...made('a'), type: 'CommentEdited' }]],
  ['An earlier comment has this id', [made('a'), made('a')]],
  ['has no comment "b"', [made('a', { replyTo: 'b' })]],
  ['has no comment "a"', [resolved('a')]],
  ['resolved this already', [made('a'), resolved('a'), resolved('a')]],
  ['an override that the review did not have', [made('a', { override: 'p' })]],
  ['a load that the review did not have', [made('a', { load: 3 })]],
  ['cannot name a figure', [made('a', { load: 2, figure: 'f' })]],
  ['on the same thing', [made('a'), made('b', { replyTo: 'a', figure: 'f' })]],
  ['CommentMade is not what', [made('a', { load: 2 }), made('b', { replyTo: 'a' })]],
  ['CommentResolved is not what', [made('a'), made('b', { replyTo: 'a' }), resolved('b')]],
])('finds: %s', (breach, happenings) => {
  expect(breachesOf(happenings)).toEqual([expect.stringContaining(breach)]);
});

it('fails a pack that holds a comment', () => {
  const checker = new DiscussionChecker({ pack: { review: 'r', hasWithheld: false } });
  expect(breachesOf([made('a')], checker)).toEqual([expect.stringContaining('never filed')]);
});
