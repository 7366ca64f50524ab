import { deserialize, serialize } from 'node:v8';
import { KnownLog, type StoredEvent } from '#ledger';
import { canonicalBytes, LEDGER_STREAM, Signer } from '#proofs';

const [old, next] = [new Signer('log'), new Signer('log')];
const START = Date.UTC(2024, 0, 1);
const HOUR = 3_600_000;
/** Past one page of hashes. */
const SAVED_AT = 2100;
const DISOWNED_AT = 2060;
const DATED_AHEAD = 2070;
const AFFAIRS: Record<number, object> = {
  1: { type: 'KeyAdded', payload: { verifierKey: old.verifier.text, replaces: null } },
  50: { type: 'RestoreAccepted', payload: {} },
  2061: { type: 'EventsDisowned', payload: { events: [{ position: DISOWNED_AT }] } },
  2099: {
    type: 'KeyAdded',
    payload: { verifierKey: next.verifier.text, replaces: old.verifier.text },
  },
};

function growTo(known: KnownLog, size: number): void {
  for (let position = known.size + 1; position <= size; position++) {
    const stream = AFFAIRS[position] ? LEDGER_STREAM : `review-${position % 7}`;
    const revision = known.positionsOf(stream).length + 1;
    const time = START + position + (position === DATED_AHEAD ? HOUR : 0);
    const bytes = canonicalBytes({
      actor: { id: `user-${position % 3}` },
      command: { count: 1, idempotencyKey: `key-${position}`, index: 0, requestDigest: '' },
      id: `${position}`,
      recordedAt: new Date(time).toISOString(),
      revision,
      ...(position > 10 && { seal: { size: 10 } }),
      stream,
      ...(AFFAIRS[position] ?? { type: `Type${position % 5}`, payload: {} }),
    });
    const event: StoredEvent = { position, stream, revision, time, bytes };
    if (position === DISOWNED_AT) known.addDisowned(event);
    else expect(known.add(event)).toBe(true);
  }
}

function answersOf(known: KnownLog): string {
  const { tree, timeline, index, keyRing } = known;
  const sealers = keyRing.sealersOf({ key: old.verifier.id, size: 5, root: '', signature: '' });
  const positions = Array.from({ length: known.size }, (_, before) => before + 1);
  return JSON.stringify({
    events: positions.map((position) => [
      position % 50 === 0 ? tree.rootAt(position).toString('hex') : '',
      timeline.timeAt(position),
      timeline.lastPositionBy(START + position),
      known.lastHashOf(index.streams.at(position)),
      index.types.at(position),
      index.actors.at(position),
      index.commandEnds.at(position),
      index.mayHaveKey(`user-${position % 3}`, `key-${position}`),
    ]),
    steps: timeline.steps,
    keys: [keyRing.keys, keyRing.signer.verifier.text, sealers.map(({ text }) => text)],
    disowned: [...known.disowned, ...known.disownedBy],
    affairs: [known.hasSeals, known.awaitingSealing, known.lastRestore],
  });
}

it('answers and goes on after loading as if it had never been saved', () => {
  const [original, loaded] = [new KnownLog(() => [old, next]), new KnownLog(() => [old, next])];
  growTo(original, SAVED_AT);
  loaded.load(deserialize(serialize(original.save())));
  expect(loaded.timeline.steps).toMatchObject([{ kind: 'corrected', firstAhead: DATED_AHEAD }]);
  expect(answersOf(loaded)).toBe(answersOf(original));

  for (const known of [original, loaded]) growTo(known, SAVED_AT + 100);
  expect(answersOf(loaded)).toBe(answersOf(original));
});

it('saves every field but the suspects, since a log in doubt is never saved', () => {
  const known = new KnownLog(() => []);
  const saved = known.save();
  const unsaved = Object.keys(known).filter((field) => !(field in saved) && known[field]);
  expect(unsaved).toEqual(['suspects']);
});
