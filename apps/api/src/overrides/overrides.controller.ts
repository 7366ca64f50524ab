import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import type { z } from 'zod';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { answerList, pageShape, pinned, type Page } from '../platform/http/lists.js';
import {
  API,
  ReadRoute,
  SignedIn,
  TrialRoute,
  WriteRoute,
  Writing,
} from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import {
  NamesFigures,
  overrideShape,
  reasonBody,
  type OverrideView,
  type ReasonBody,
} from '../reviews/index.js';
import * as write from './override.commands.js';
import { overrideReceipt as answer, type OverrideReceipt } from './override.commands.js';
import * as read from './override.queries.js';
import * as selecting from './selection-preview.query.js';

@NamesFigures()
@Controller(`${API}/reviews/:review`)
export class OverridesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @TrialRoute('previews', {
    summary: 'What overrides would do; records nothing',
    allow: ['actuary', 'approver'],
    answer: read.previewShape,
  })
  preview(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
    @Body({ schema: read.previewBody }) body: read.PreviewBody,
  ): Promise<read.Preview> {
    return this.queries.execute(new read.PreviewOverrides(user, { review, ...query, ...body }));
  }

  @TrialRoute('selection-previews', {
    summary: 'The overrides that averages, fits and links left out come to; records nothing',
    allow: ['actuary', 'approver'],
    answer: selecting.selectionPreviewShape,
  })
  previewSelections(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
    @Body({ schema: selecting.selectionBody }) body: selecting.SelectionBody,
  ): Promise<selecting.SelectionPreview> {
    const request = { review, ...query, ...body };
    return this.queries.execute(new selecting.PreviewSelections(user, request));
  }

  @ReadRoute('overrides', {
    summary: 'Every override so far',
    allow: REVIEW_READERS,
    answer: pageShape(overrideShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: read.overridesQuery }) query: read.OverridesQuery,
  ): Promise<Page<OverrideView> | StreamableFile> {
    const overrides = await this.queries.execute(
      new read.ListOverrides(user, { review, ...pinned(query) }),
    );
    return answerList('overrides', overrides, query, {
      figure: (each) => each.figure,
      value: (each) => each.value,
      rationale: (each) => each.rationale,
      formulaValue: (each) => each.formulaValue,
      status: (each) => each.status,
      needsAnotherLook: (each) => each.needsAnotherLook,
      responsibleParty: (each) => each.responsibleParty,
      proposer: (each) => each.proposal.actor.name,
      approver: (each) => each.approval?.actor.name,
      id: (each) => each.id,
    });
  }

  @ReadRoute('overrides/:override', {
    summary: 'One override',
    allow: REVIEW_READERS,
    answer: read.overrideDetailShape,
  })
  get(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('override') id: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<read.OverrideDetail> {
    return this.queries.execute(new read.GetOverride(user, { review, id, ...query }));
  }

  @WriteRoute('overrides', {
    summary: 'Propose an override, or a replacement',
    allow: ['actuary'],
    answer,
  })
  propose(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: write.proposalBody }) body: z.infer<typeof write.proposalBody>,
  ): Promise<OverrideReceipt> {
    return this.commands.execute(new write.ProposeOverride(writer, { review, ...body }));
  }

  @WriteRoute('overrides/:override/removal', {
    summary: 'Propose removing an override',
    allow: ['actuary'],
    answer,
  })
  proposeRemoval(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('override') id: string,
    @Body({ schema: write.removalBody }) body: z.infer<typeof write.removalBody>,
  ): Promise<OverrideReceipt> {
    return this.commands.execute(new write.ProposeRemoval(writer, { review, id, ...body }));
  }

  @WriteRoute('overrides/:override/approval', {
    summary: "Approve another's proposal",
    allow: ['approver'],
    answer,
  })
  approve(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('override') id: string,
    @Body({ schema: write.approvalBody }) body: z.infer<typeof write.approvalBody>,
  ): Promise<OverrideReceipt> {
    return this.commands.execute(new write.ApproveOverride(writer, { review, id, ...body }));
  }

  @WriteRoute('overrides/:override/rejection', {
    summary: "Reject another's proposal",
    allow: ['approver'],
    answer,
  })
  reject(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('override') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<OverrideReceipt> {
    return this.commands.execute(new write.RejectOverride(writer, { review, id, ...body }));
  }

  @WriteRoute('overrides/:override/withdrawal', {
    summary: 'Withdraw your own proposal',
    allow: ['actuary'],
    answer,
  })
  withdraw(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('override') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<OverrideReceipt> {
    return this.commands.execute(new write.WithdrawOverride(writer, { review, id, ...body }));
  }
}
