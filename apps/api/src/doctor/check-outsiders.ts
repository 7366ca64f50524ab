import { counted } from '#figures';
import { CLOCK_TOLERANCE_MS } from '#ledger';
import { AuthorityClient, WitnessClient, type WitnessStanding } from '#outsiders';
import { ATTESTATION_STREAM, type AttestationFact, type OutsiderId } from '#proofs';
import type { Examination, ReadLog } from './examination.js';
import { reasonOf, type Remarks } from './remarks.js';

/** A stamp's time is the latest at which it may have been made, so it includes this much doubt. */
const STAMP_RESOLUTION_MS = 5000;

const ASK_NOW = 'Run "rateledger attest", which says why if it refuses.';

export async function checkWitnesses(
  examination: Examination,
  say: Remarks,
  signal: AbortSignal,
): Promise<void> {
  const { config, faults, folder, log } = examination;
  const { witnesses } = config.outsiders;
  if (faults.concern('RATELEDGER_WITNESSES')) return say.notChecked('their setting is at fault');
  if (witnesses.length === 0) {
    return say.warning(
      "None is set, so whoever holds the ledger's key could rewrite its history.",
      'Have an auditor run "rateledger witness", and set RATELEDGER_WITNESSES.',
    );
  }
  const note = folder.keptCheckpoint();
  if (!note) return say.notChecked('there is no checkpoint to show them');
  if (log?.notary.finding) return say.notChecked('the log is in doubt');

  async function ask(client: WitnessClient, checkpoint: string): Promise<void> {
    try {
      await judge(client.id, await client.standing(checkpoint, signal), log, say);
    } catch (error) {
      say.problem(`${client.id.by}: ${reasonOf(error)}`, 'See its entry in RATELEDGER_WITNESSES.');
    }
  }
  await Promise.all(witnesses.map((address) => ask(new WitnessClient(address), note)));
}

export async function checkAuthority(
  examination: Examination,
  say: Remarks,
  signal: AbortSignal,
): Promise<void> {
  const { authority } = examination.config.outsiders;
  if (examination.faults.concern('RATELEDGER_TSA')) {
    return say.notChecked("the authority's settings are at fault");
  }
  if (!authority) return say.ok('No authority is set.');

  const client = new AuthorityClient(authority);
  const clock = { of: 'the time-stamp authority', limitMs: CLOCK_TOLERANCE_MS };
  try {
    await examination.readClock(clock, () => client.trialStamp(signal), STAMP_RESOLUTION_MS);
    say.ok(`${client.id.by} stamped a trial message, and the stamp verifies.`);
  } catch (error) {
    const cure = 'See RATELEDGER_TSA_URL, and that RATELEDGER_TSA_CERT is its root certificate.';
    say.problem(`${client.id.by}: ${reasonOf(error)}`, cure);
  }
}

async function judge(
  { by, key }: OutsiderId,
  { size, isVerified }: WitnessStanding,
  log: ReadLog | undefined,
  say: Remarks,
): Promise<void> {
  const cosigned = `${by} knows this ledger, and has cosigned ${counted(size, 'event')}`;
  if (isVerified) return say.ok(`${cosigned}.`);
  if (size === 0) return say.warning(`${by} knows this ledger, but has cosigned nothing.`, ASK_NOW);
  if (!log) return say.warning(`${cosigned}. Without the log, its key could not be checked.`);

  // Asked only now, because a running service may have written since the log was read.
  const head = await log.notary.follow();
  if (size > head) {
    return say.problem(
      `${cosigned}, but the log has ${head}. The log was restored or shortened.`,
      'Restore the rest of the log. If it is lost, tell the owner of the witness.',
    );
  }
  if (await hasCosignature(log, key, size)) return say.ok(`${cosigned}.`);
  say.warning(
    `${cosigned}, but the log holds no such cosignature by the key that is set.`,
    ASK_NOW,
  );
}

async function hasCosignature({ ledger }: ReadLog, key: string, size: number): Promise<boolean> {
  const events = await ledger.events.readStream(ATTESTATION_STREAM);
  const later = events.filter(({ position, isDisowned }) => position > size && !isDisowned);
  const attestations = later.map((event) => ledger.decode<AttestationFact>(event).payload);
  return attestations.some((attestation) => attestation.key === key && attestation.size === size);
}
