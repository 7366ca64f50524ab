import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { ELECTION_MODES, makeElection, standing, STANDING_STATUSES } from '#companies';
import { day, shortText, stateCode } from '#review';
import { receipt, Write } from '../platform/messages.js';
import { RateBook } from '../rates/index.js';
import { Companies, COMPANY_CODE, type OfCompany } from './companies.js';
import { companyShape, companyView } from './company-view.js';

export const companyBody = z.strictObject({
  code: shortText.regex(COMPANY_CODE, 'must be up to 40 letters, digits, - or _, such as MUTUAL'),
  name: shortText,
  naic: z
    .string({ error: 'must be text of five digits' })
    .regex(/^\d{5}$/, 'must be five digits')
    .nullable()
    .default(null)
    .describe('Its NAIC company code.'),
});
export type CompanyBody = z.infer<typeof companyBody>;

export const companyReceipt = receipt.extend(companyShape.shape);
export type CompanyReceipt = z.infer<typeof companyReceipt>;

export class AddCompany extends Write<CompanyBody, CompanyReceipt> {}

@CommandHandler(AddCompany)
export class AddCompanyHandler implements ICommandHandler<AddCompany> {
  constructor(private readonly companies: Companies) {}

  async execute(command: AddCompany): Promise<CompanyReceipt> {
    const { code, name, naic } = command.request;
    const { position } = await this.companies.add(command, { company: code, name, naic });
    return { position, ...companyView(await this.companies.one({ position }, code)) };
  }
}

export const electionBody = z.strictObject({
  program: shortText,
  state: stateCode,
  mode: z.enum(ELECTION_MODES),
  effectiveDate: day.describe('It governs the revisions whose advisory date is this or later.'),
});
export type ElectionBody = z.infer<typeof electionBody>;

export const electionReceipt = receipt.extend({
  company: z.string(),
  ...electionBody.shape,
  revisions: z.int().describe('How many the program has in the state. 0 may be a mistyped name.'),
  changed: z
    .array(
      z.object({
        reference: z.string(),
        advisoryDate: z.string(),
        status: z.enum(STANDING_STATUSES),
      }),
    )
    .describe('The revisions on which the election changed the standing, with the new one.'),
});
export type ElectionReceipt = z.infer<typeof electionReceipt>;

export class MakeElection extends Write<OfCompany & ElectionBody, ElectionReceipt> {}

@CommandHandler(MakeElection)
export class MakeElectionHandler implements ICommandHandler<MakeElection> {
  constructor(
    private readonly companies: Companies,
    private readonly rates: RateBook,
  ) {}

  async execute(command: MakeElection): Promise<ElectionReceipt> {
    const { code, ...terms } = command.request;
    const { position } = await this.companies.record(command, (company) =>
      makeElection(company, terms),
    );

    const before = await this.companies.one({ position: position - 1 }, code);
    const after = await this.companies.one({ position }, code);
    const revisions = await this.rates.revisions({ position }, terms);
    const changed = revisions.flatMap((revision) => {
      const { reference, advisoryDate } = revision;
      const { status } = standing(after, revision);
      const isSame = status === standing(before, revision).status;
      return isSame ? [] : [{ reference, advisoryDate, status }];
    });
    return { position, company: code, ...terms, revisions: revisions.length, changed };
  }
}
