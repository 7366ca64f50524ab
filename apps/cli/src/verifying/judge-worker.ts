import { on } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { loadCatalogue } from '#program-modules';
import { ReplayingJudge, type Claim } from '#verification';
import { failed, type FromJudge, type JudgeSettings, type Supplied } from './messages.js';

// The thread that `JudgeThread` starts. It judges one claim at a time.

const { modulePaths, moduleDigests, wholeRuns } = workerData as JudgeSettings;
const port = parentPort as MessagePort;
const messages = on(port, 'message');

async function nextMessage<Message>(): Promise<Message> {
  const { value } = (await messages.next()) as IteratorYieldResult<[Message]>;
  return value[0];
}

async function read(needs: readonly string[]): Promise<readonly Uint8Array[]> {
  if (needs.length === 0) return [];
  port.postMessage({ needs } satisfies FromJudge);
  const supplied = await nextMessage<Supplied>();
  if ('error' in supplied) throw new Error(supplied.error);
  return supplied.contents;
}

const catalogue = await loadCatalogue(modulePaths);
const digests = catalogue.modules.map(({ digest }) => digest);
if (!isDeepStrictEqual(digests, moduleDigests)) {
  throw new Error('A module of programs was edited while verify ran.');
}

const judge = new ReplayingJudge(read, catalogue, !wholeRuns);
for (;;) {
  const { claim } = await nextMessage<{ claim: Claim }>();
  const answer: FromJudge = await judge.judge(claim).then((verdict) => ({ verdict }), failed);
  port.postMessage(answer);
}
