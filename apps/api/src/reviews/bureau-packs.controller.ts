import { Controller, Query, Req } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Refusal } from '#review';
import { invalidFields } from '../platform/http/problems.js';
import { API, WriteRoute, Writing } from '../platform/http/route.js';
import { readUpload } from '../platform/http/upload.js';
import type { Writer } from '../platform/messages.js';
import { receiveFields, ReceivePack } from './receive-pack.command.js';
import { reviewShape, type ReviewView } from './review-view.js';

const PACK_PART = 'pack';
const formSchema = z.toJSONSchema(
  receiveFields.extend({ [PACK_PART]: z.string().meta({ format: 'binary' }) }),
  { io: 'input', target: 'openapi-3.0' },
) as SchemaObject;

@Controller(`${API}/bureau-packs`)
export class BureauPacksController {
  constructor(private readonly commands: CommandBus) {}

  @WriteRoute('', {
    summary: "Verify a bureau's evidence pack, and open a review with its rates",
    allow: ['actuary'],
    answer: reviewShape,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: formSchema })
  async receive(
    @Writing() writer: Writer,
    @Query({ schema: z.strictObject({}) }) _query: unknown,
    @Req() request: FastifyRequest,
  ): Promise<ReviewView> {
    const { fields, files } = await readUpload(request);
    const parsed = receiveFields.safeParse(fields);
    if (!parsed.success) throw invalidFields(parsed.error.issues);
    const [part] = files;
    if (files.length !== 1 || part?.table !== PACK_PART) {
      throw new Refusal('malformed', `Send one file, in a part named ${PACK_PART}.`);
    }
    return this.commands.execute(new ReceivePack(writer, { ...parsed.data, pack: part.file }));
  }
}
