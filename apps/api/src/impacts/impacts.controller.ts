import { Controller, Param, Query, Req } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Refusal } from '#review';
import type { User } from '../platform/caller.js';
import { API, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures, reviewShape, uploadWith, type ReviewView } from '../reviews/index.js';
import { BOOK_PART, impactFields } from './impact-fields.js';
import { MeasureImpact } from './measure-impact.command.js';

const formSchema = z.toJSONSchema(
  impactFields.extend({ [BOOK_PART]: z.string().meta({ format: 'binary' }) }),
  { io: 'input', target: 'openapi-3.0' },
) as SchemaObject;

@Controller(`${API}/companies/:code/impacts`)
export class ImpactsController {
  constructor(private readonly commands: CommandBus) {}

  @NamesFigures()
  @WriteRoute('', {
    summary: "Make a review of what adopting a revision would do to a company's book",
    allow: ['actuary'],
    answer: reviewShape,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: formSchema })
  async measure(
    @Writing() writer: Writer,
    @SignedIn() user: User,
    @Param('code') company: string,
    @Query({ schema: z.strictObject({}) }) _query: unknown,
    @Req() request: FastifyRequest,
  ): Promise<ReviewView> {
    const { files, ...fields } = await uploadWith(impactFields, request);
    const [part] = files;
    if (files.length !== 1 || part?.table !== BOOK_PART) {
      throw new Refusal('malformed', `Send one file, in a part named ${BOOK_PART}.`);
    }
    return this.commands.execute(
      new MeasureImpact(writer, { ...fields, user, company, book: part.file }),
    );
  }
}
