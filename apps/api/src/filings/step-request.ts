import { ApiOperation, type SchemaObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ATTACHMENT_PART, Refusal, type IncomingFile } from '#review';
import { invalidFields } from '../platform/http/problems.js';
import { readUpload } from '../platform/http/upload.js';

/** A form holds only text, so it gives these as JSON. */
const JSON_FIELDS = ['items', 'answers', 'objection', 'keepReport'];

const ATTACHMENTS: SchemaObject = {
  type: 'array',
  items: { type: 'string', format: 'binary' },
  description: 'Files that are kept unread with the step.',
};

/** A step as it was sent. */
interface SentStep {
  readonly body: unknown;
  readonly files: readonly IncomingFile[];
}

/** Describes a step's body as JSON and as a form. It must stand below the route's decorator. */
export function TakesStep(shape: z.ZodType): MethodDecorator {
  const schema = z.toJSONSchema(shape, { io: 'input', target: 'openapi-3.0' }) as SchemaObject;
  const form = { ...schema, properties: { ...schema.properties, [ATTACHMENT_PART]: ATTACHMENTS } };
  const content = { 'application/json': { schema }, 'multipart/form-data': { schema: form } };
  return ApiOperation({ requestBody: { required: true, content } });
}

/** A step's checked fields, from JSON or from a form, with the form's attachments. */
export async function readStep(shape: z.ZodType<object>, request: FastifyRequest): Promise<object> {
  const { body, files } = request.isMultipart()
    ? await readForm(request)
    : { body: request.body, files: [] };
  const parsed = shape.safeParse(body);
  if (!parsed.success) throw invalidFields(parsed.error.issues);
  return { ...parsed.data, files };
}

async function readForm(request: FastifyRequest): Promise<SentStep> {
  const { fields, files } = await readUpload(request);
  const stray = files.find(({ table }) => table !== ATTACHMENT_PART);
  if (stray) {
    throw new Refusal('malformed', `${stray.table}: a file's part is named ${ATTACHMENT_PART}`);
  }
  const entries = Object.entries(fields).map(([name, value]) => [name, valueOf(name, value)]);
  return { body: Object.fromEntries(entries), files: files.map(({ file }) => file) };
}

function valueOf(name: string, value: unknown): unknown {
  if (!JSON_FIELDS.includes(name) || typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new Refusal('malformed', `${name}: must be JSON`);
  }
}
