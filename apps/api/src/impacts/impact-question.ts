import { IMPACT_PROGRAM } from '#companies';
import { ASSUMPTIONS } from '#figures';
import { Refusal, type NewLink, type ReviewFile } from '#review';
import { tableAsCsv, type NamedFile } from '#tables';
import type { StandingItem } from '../companies/index.js';
import type { ImpactFields } from './impact-fields.js';

/** A company's standing on the revision whose effect is wanted. */
export interface ImpactQuestion {
  readonly standing: StandingItem;
  /** The day a policy is written. */
  readonly on: string;
}

type RateLink = Pick<NewLink, 'table' | 'reason' | 'source'>;

/** Finds the revision among a company's standings. Refuses one that is absent, or ambiguous. */
export function questionOf(
  asked: ImpactFields,
  standings: readonly StandingItem[],
  today: string,
): ImpactQuestion {
  const { review, revision, program } = asked;
  const found = standings
    .filter((each) => each.review === review)
    .filter((each) => (revision === undefined ? !each.isBaseline : each.reference === revision));
  const [standing] = found;
  if (!standing) {
    const line = program ? ` for ${program}` : '';
    throw new Refusal(
      'invalid',
      `review: ${revision ?? review} has put no advisory rates in force${line}.`,
    );
  }
  if (found.length > 1) {
    const programs = found.map((each) => each.program).join(', ');
    throw new Refusal('invalid', `program: ${standing.reference} covers ${programs}. Choose one.`);
  }
  const earliest = standing.advisoryDate > today ? standing.advisoryDate : today;
  return { standing, on: asked.on ?? standing.effectiveDate ?? earliest };
}

/** The details of the review that answers the question. */
export function detailsOf({ standing, on }: ImpactQuestion, ownReference?: string): ReviewFile {
  const { company, program, state, reference } = standing;
  return {
    program: IMPACT_PROGRAM,
    state,
    company,
    reference: ownReference ?? `IMPACT-${company}-${reference}`,
    title: `Effect of ${reference} on the ${program} book of ${company}`,
    effectiveDate: on,
  };
}

/** The company's rates, without and with the revision. */
export function rateLinks({ standing, on }: ImpactQuestion): RateLink[] {
  const { company, program, state, review, reference, isBaseline } = standing;
  const revision = isBaseline || review === null ? reference : review;
  const query = { company, program, state, on };
  return [
    {
      table: 'present-rates',
      reason: `The rates of ${company} without ${reference}`,
      source: { kind: 'rates', query: { ...query, declining: revision } },
    },
    {
      table: 'proposed-rates',
      reason: `The rates of ${company} with ${reference}`,
      source: { kind: 'rates', query: { ...query, adopting: revision } },
    },
  ];
}

/** The caps as a table, or nothing if there are none. */
export function capFiles({ capIncrease, capDecrease }: ImpactFields): NamedFile[] {
  const caps = Object.entries({ 'cap/increase': capIncrease, 'cap/decrease': capDecrease });
  const rows = caps.flatMap(([name, cap]) => (cap === undefined ? [] : [[name, cap]]));
  if (rows.length === 0) return [];
  const bytes = tableAsCsv({ columns: ['name', 'value'], rows });
  return [{ table: ASSUMPTIONS, file: { name: `${ASSUMPTIONS}.csv`, bytes } }];
}
