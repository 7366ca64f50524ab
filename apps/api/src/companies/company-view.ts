import { z } from 'zod';
import {
  ADOPTION_STATUSES,
  DECISIONS,
  ELECTION_MODES,
  type Adoption,
  type Company,
} from '#companies';
import { stampShape } from '#review';

export const companyShape = z
  .object({
    code: z.string(),
    name: z.string(),
    naic: z.string().nullable(),
    added: stampShape,
    elections: z
      .array(
        z.object({
          program: z.string(),
          state: z.string(),
          mode: z.enum(ELECTION_MODES),
          effectiveDate: z.string(),
          made: stampShape,
        }),
      )
      .describe('All that it has made, in the order of their recording.'),
  })
  .meta({ id: 'Company' });
export type CompanyView = z.infer<typeof companyShape>;

export function companyView({ code, name, naic, added, elections }: Company): CompanyView {
  return { code, name, naic, added, elections: [...elections] };
}

export const adoptionShape = z
  .object({
    id: z.string(),
    company: z.string(),
    status: z.enum(ADOPTION_STATUSES),
    programs: z.array(z.string()),
    state: z.string(),
    reference: z.string(),
    advisoryDate: z.string().describe('As it was at the proposal.'),
    decision: z.enum(DECISIONS),
    effectiveDate: z.string().nullable(),
    reason: z.string(),
    impact: z
      .object({ review: z.string(), position: z.int() })
      .nullable()
      .describe('The review that measured its effect, and the position that was cited.'),
    proposed: stampShape,
    settled: stampShape.nullable().describe('Its approval, rejection or withdrawal.'),
    note: z.string().nullable().describe('The reason for that.'),
  })
  .meta({ id: 'Adoption' });
export type AdoptionView = z.infer<typeof adoptionShape>;

export function adoptionView({ terms, status, proposed, settled, note }: Adoption): AdoptionView {
  const { id, company, state, reference, advisoryDate } = terms;
  const { decision, effectiveDate, reason, impact } = terms;
  const subject = { programs: [...terms.programs], state, reference, advisoryDate };
  const decided = { decision, effectiveDate, reason, impact };
  return { id, company, status, ...subject, ...decided, proposed, settled, note };
}
