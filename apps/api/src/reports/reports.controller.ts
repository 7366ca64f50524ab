import { Controller, Header, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { Notary } from '#ledger';
import { HTML_POLICY, REPORT_TYPES, type AuditEntry } from '#reports';
import { XLSM_TYPE } from '#xlsx';
import { eventsQuery, GetAudit } from '../audit/index.js';
import { asOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, STAFF, type User } from '../platform/caller.js';
import { csvDownload, download, fieldColumns, type CsvColumns } from '../platform/http/files.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { Renderer } from './renderer.js';
import { GetReport } from './report.query.js';
import { GetSubmissionZip } from './submission-zip.query.js';

const reportQuery = asOfQuery.extend({
  format: z.enum(['html', 'pdf', 'xlsx']).default('html'),
  form: z
    .enum(['full', 'short'])
    .default('full')
    .describe('`short` leaves out the supporting exhibits. A workbook is always full.'),
});
const zipQuery = asOfQuery.extend({
  confidential: z
    .enum(['omit', 'include'])
    .default('omit')
    .describe('Whether to add an evidence pack that holds a confidential table.'),
});
const auditQuery = eventsQuery
  .omit({ order: true, after: true, limit: true })
  .extend({ format: z.enum(['csv', 'pdf']).default('csv') });

const AUDIT_COLUMNS: CsvColumns<AuditEntry> = {
  ...fieldColumns(['position', 'recordedAt', 'review', 'actor', 'type', 'summary']),
  before: (entry) => entry.before,
  after: (entry) => entry.after,
  findings: (entry) =>
    entry.findings.map(({ message, standing }) => `${message} (${standing})`).join('\n'),
  actorId: (entry) => entry.actorId,
  exceptions: (entry) =>
    entry.exceptions.map(({ kind, message }) => `${kind}: ${message}`).join('\n'),
  decision: ({ decision }) =>
    decision
      ? `${decision.company}, ${decision.state}: ${decision.outcome}. Proposed by ${decision.proposedBy}: ${decision.reason}`
      : '',
};

@Controller(API)
export class ReportsController {
  constructor(
    private readonly queries: QueryBus,
    private readonly renderer: Renderer,
    private readonly notary: Notary,
  ) {}

  @ReadRoute('reviews/:review/report', {
    summary: 'The report, or the workbook',
    allow: REVIEW_READERS,
    answer: [...Object.values(REPORT_TYPES), XLSM_TYPE],
  })
  @Header('content-security-policy', `${HTML_POLICY}; sandbox`)
  async report(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: reportQuery }) { asOf, format, form }: z.infer<typeof reportQuery>,
  ): Promise<StreamableFile> {
    const request = { review, asOf, format, short: form === 'short' };
    const { bytes, name } = await this.queries.execute(new GetReport(user, request));
    this.requireNoDoubt();
    return download(bytes, name, name.endsWith('.xlsm') ? XLSM_TYPE : REPORT_TYPES[format]);
  }

  @ReadRoute('reviews/:review/filing/zip', {
    summary: 'The latest submission, with all its documents, as the regulator may see it',
    allow: REVIEW_READERS,
    answer: ['application/zip'],
  })
  async submission(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: zipQuery }) { asOf, confidential }: z.infer<typeof zipQuery>,
  ): Promise<StreamableFile> {
    const request = { review, asOf, withConfidential: confidential === 'include' };
    const { bytes, name } = await this.queries.execute(new GetSubmissionZip(user, request));
    this.requireNoDoubt();
    return download(bytes, name, 'application/zip');
  }

  @ReadRoute('audit-report', {
    summary: 'Changes, with before and after',
    allow: STAFF,
    answer: ['text/csv', REPORT_TYPES.pdf],
  })
  async audit(
    @SignedIn() user: User,
    @Query({ schema: auditQuery }) query: z.infer<typeof auditQuery>,
  ): Promise<StreamableFile> {
    const audit = await this.queries.execute(new GetAudit(user, query));
    this.requireNoDoubt();
    const name = `audit-at-${audit.position}`;
    if (query.format === 'csv') return csvDownload(name, AUDIT_COLUMNS, [audit.entries]);

    const pdf = await this.renderer.render(() => Promise.resolve({ audit }));
    return download(pdf, `${name}.pdf`, REPORT_TYPES.pdf);
  }

  /** A document is passed on without its headers, so none goes out while anything is in doubt. */
  private requireNoDoubt(): void {
    this.notary.doubts.requireNone();
  }
}
