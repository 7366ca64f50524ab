import { decimalText, displaySelection, displayValue } from '#figures';
import { describeModule } from '#programs';
import { describeChanges } from './change-words.js';
import { describeCover } from './report-parts.js';
import type { FindingsAtFreeze, ReviewFact, ReviewPayloads } from './events.js';
import { describeLinkSource, type LinkRecord } from './links/link-shapes.js';
import { describeReceived } from './received.js';
import type { Effect } from './shapes.js';
import { isStep, stepRemarks } from './step-record.js';

/** A load of more tables than this is described by their number. */
const MOST_TABLES_NAMED = 4;

/** What an event's actor did, as the rest of a sentence that starts with their name. */
export function describeReviewFact(fact: ReviewFact): string {
  const remarks = isStep(fact) ? stepRemarks(fact) : [];
  return remarks.length > 0 ? `${describeDeed(fact)} (${remarks.join('; ')})` : describeDeed(fact);
}

function describeDeed({ type, payload }: ReviewFact): string {
  switch (type) {
    case 'ReviewOpened':
      return describeOpening(payload);
    case 'MethodUpgraded':
      return describeUpgrade(payload);
    case 'TablesLoaded':
      return describeLoad(payload);
    case 'TableLinked':
      return `linked ${describeLink(payload)}: ${payload.reason}`;
    case 'LinkRefreshed':
      return `refreshed the link of ${describeLink(payload)}: ${payload.reason}`;
    case 'LinkRemoved':
      return `removed the link ${payload.id} from ${payload.table}: ${payload.reason}`;
    case 'FilesAttached':
      return describeAttaching(payload);
    case 'IndicationComputed':
      return describeIndication(payload);
    case 'OverrideProposed':
      return describeProposal(payload);
    case 'OverrideApproved':
      return describeApproval(payload);
    case 'OverrideRejected':
      return `rejected the override of ${payload.figure}${inSet(payload)}: ${payload.reason}`;
    case 'OverrideWithdrawn':
      return `withdrew the override of ${payload.figure}${inSet(payload)}: ${payload.reason}`;
    case 'OverrideLapsed':
      return `made a change by which the override of ${payload.figure}${inSet(payload)} lapsed. ${payload.reason}`;
    case 'OverridesMoved':
      return describeMoves(payload);
    case 'FindingAcknowledged':
      return `acknowledged the finding ${payload.finding.id} (${payload.finding.message}): ${payload.reason}`;
    case 'SectionWritten':
      return describeWriting(payload);
    case 'CoverChanged':
      return noted(
        `changed the cover (${describeCover(payload.changes).join('; ')})`,
        payload.reason,
      );
    case 'SignedOff':
      return describeSignOff(payload);
    case 'FilingSubmitted':
      return noted(`submitted version ${payload.version}${withOpen(payload)}`, payload.note);
    case 'ObjectionRaised':
      return noted(`recorded an objection to version ${payload.version}`, payload.note);
    case 'ObjectionAnswered':
      return noted(`responded to the objection to version ${payload.version}`, payload.note);
    case 'AmendmentOpened':
      return noted(`began amending version ${payload.version}`, payload.note);
    case 'FilingApproved':
      return noted(`recorded the approval of version ${payload.version}`, payload.note);
    case 'FilingDisapproved':
      return noted(`recorded the disapproval of version ${payload.version}`, payload.note);
    case 'FilingWithdrawn':
      return noted('withdrew the filing', payload.note);
    case 'FilingImplemented':
      return describeImplementation(payload);
    case 'CircularReceived':
      return `put the circular in force as advisory${withOpen(payload)}, effective ${payload.effectiveDate}`;
    case 'CorrectionProposed':
      return `proposed correcting the effective date to ${payload.effectiveDate}: ${payload.reason}`;
    case 'ImplementationCorrected':
      return `corrected the effective date to ${payload.effectiveDate}: ${payload.reason}`;
    case 'ImplementationRescinded':
      return `rescinded the implementation: ${payload.reason}`;
    case 'ClosedAsInformational':
      return noted(`closed the review as informational${withOpen(payload)}`, payload.note);
    case 'BaselineSet':
      return `put the present rates in force as ${payload.reference}, effective ${payload.effectiveDate}`;
    case 'BaselineRescinded':
      return `rescinded the baseline ${payload.reference}: ${payload.reason}`;
  }
}

function describeOpening({
  program,
  reference,
  state,
  module,
  received,
}: ReviewPayloads['ReviewOpened']): string {
  const deed = `opened the ${program} review ${reference} for ${state}`;
  if (received) {
    return `${deed}, from the pack of ${describeReceived(received)}, verified with the key ${received.key}`;
  }
  return module ? `${deed}, with the module ${describeModule(module)}` : deed;
}

function describeUpgrade({ from, to, module, reason }: ReviewPayloads['MethodUpgraded']): string {
  const ofModule = module ? ` of the module ${describeModule(module)}` : '';
  return `moved the review from method version ${from} to ${to}${ofModule}: ${reason}`;
}

function describeLoad({ tables, source, reason, changes }: ReviewPayloads['TablesLoaded']): string {
  const names = tables.map(({ name }) => name);
  const what = names.length > MOST_TABLES_NAMED ? `${names.length} tables` : names.join(', ');
  const withChanges = changes ? `, with ${describeChanges(changes)}` : '';
  return `loaded ${what} from ${source}${withChanges}: ${reason}`;
}

function describeLink(link: LinkRecord): string {
  const rows = link.rows === 1 ? '1 row' : `${link.rows} rows`;
  return `${rows} of ${link.table} to ${describeLinkSource(link)}`;
}

function describeAttaching({
  attachments,
  source,
  reason,
}: ReviewPayloads['FilesAttached']): string {
  const names = attachments.map(({ name }) => name);
  return `attached ${names.join(', ')} from ${source}: ${reason}`;
}

function describeWriting({ section, text, reason }: ReviewPayloads['SectionWritten']): string {
  return noted(
    `${text === null ? 'removed' : 'wrote'} the text of the section "${section}"`,
    reason,
  );
}

function describeSignOff({
  indication,
  credentials,
  statement,
}: ReviewPayloads['SignedOff']): string {
  return noted(`signed off the indication at position ${indication}, as ${credentials}`, statement);
}

function describeMoves({ moves }: ReviewPayloads['OverridesMoved']): string {
  const places = moves.map(({ from, to }) => `${from} to ${to}`);
  return `made a change by which overrides moved with their cells: ${places.join(', ')}`;
}

function describeIndication({ headline }: ReviewPayloads['IndicationComputed']): string {
  const figures = headline.map(
    ({ figure, shown, unit, numberFormat }) =>
      `${figure} ${displayValue(shown, unit, numberFormat)}`,
  );
  if (figures.length === 0) return 'brought about a new indication';
  return `brought about a new indication: ${figures.join(', ')}`;
}

function describeProposal(proposal: ReviewPayloads['OverrideProposed']): string {
  const { figure, value, unit, numberFormat, places, formulaValue, rationale } = proposal;
  const formula = `the formula's ${displayValue(formulaValue, unit, numberFormat)}`;
  if (value === null)
    return `proposed returning ${figure} to ${formula}${inSet(proposal)}: ${rationale}`;
  const selection = displaySelection(decimalText(value, places), unit, numberFormat);
  return `proposed ${selection} for ${figure} in place of ${formula}${inSet(proposal)}: ${rationale}`;
}

function describeApproval(approval: ReviewPayloads['OverrideApproved']): string {
  const { figure, value, effect, set } = approval;
  const deed = value === null ? 'approved removing' : 'approved';
  const whose = set ? `a set of ${set.size}, together: ` : '';
  return `${deed} the override of ${figure} (${whose}${describeEffect(effect)})`;
}

function inSet({ set }: Pick<ReviewPayloads['OverrideProposed'], 'set'>): string {
  return set ? ` (in a set of ${set.size})` : '';
}

function describeImplementation(payload: ReviewPayloads['FilingImplemented']): string {
  const { version, effectiveDate, fileAndUseBasis } = payload;
  const deed = `implemented version ${version}, effective ${effectiveDate}`;
  return fileAndUseBasis ? `${deed}, under file-and-use: ${fileAndUseBasis}` : deed;
}

function withOpen({ findings = [] }: FindingsAtFreeze): string {
  if (findings.length === 0) return '';
  const kinds = new Set(findings.map(({ kind }) => kind));
  const noun = findings.length === 1 ? 'finding' : 'findings';
  return ` with ${findings.length} open ${noun} (${[...kinds].join(', ')})`;
}

function noted(deed: string, note: string | null): string {
  return note ? `${deed}: ${note}` : deed;
}

/** An override's effect in a few words: on the main headline figure, and on how many rates. */
export function describeEffect({ headline, ratesChanged }: Effect): string {
  const ratesChange = ratesChanged === 1 ? 'rate changes' : 'rates change';
  const rates = `${ratesChanged} published ${ratesChange}`;
  const main = headline[0];
  if (!main?.before || !main.after) return rates;
  const before = displayValue(main.before, main.unit, main.numberFormat);
  const after = displayValue(main.after, main.unit, main.numberFormat);
  const movement = before === after ? `stays ${after}` : `${before} to ${after}`;
  return `headline ${movement}; ${rates}`;
}
