import type { FastifyRequest } from 'fastify';
import { Refusal } from '#review';
import { LIMITS, type SourceFile } from '#tables';

const MEGABYTE = 1024 * 1024;
const MOST_BYTES = 100 * MEGABYTE;

export const UPLOAD_LIMITS = { fileSize: LIMITS.bytes, files: 100, fields: 50, fieldSize: 64 * 1024, parts: 150 };

export interface Upload {
  readonly fields: Record<string, unknown>;
  readonly files: { readonly table: string; readonly file: SourceFile }[];
}

/** Reads a multipart body whole. A file part is named after its table. */
export async function readUpload(request: FastifyRequest): Promise<Upload> {
  if (!request.isMultipart()) throw new Refusal('malformed', 'Send multipart/form-data, with a file part per table.');
  const upload: Upload = { fields: {}, files: [] };
  let size = 0;
  let current = '';
  try {
    for await (const part of request.parts()) {
      current = part.fieldname;
      if (part.type === 'file') {
        const bytes = await part.toBuffer();
        if ((size += bytes.length) > MOST_BYTES) throw new Refusal('too-large', 'A load takes at most 100 MiB.');
        const name = (part.filename || part.fieldname).replace(/[\p{Cc}\p{Surrogate}]/gu, '').slice(-255);
        upload.files.push({ table: part.fieldname, file: { name, bytes } });
      } else if (part.valueTruncated) throw new Refusal('too-large', `${current}: is too long`);
      else if (Object.hasOwn(upload.fields, current)) throw new Refusal('malformed', `${current}: is given twice`);
      else if (String(part.value).includes('\uFFFD')) throw new Refusal('malformed', `${current}: is not valid UTF-8`);
      else if (part.value !== '') upload.fields[current] = part.value;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code, statusCode, message } = error as Error & { code?: string; statusCode?: number };
    if (code === 'FST_REQ_FILE_TOO_LARGE') throw new Refusal('too-large', `${current}: a file may have at most 32 MiB`);
    throw new Refusal(statusCode === 413 ? 'too-large' : 'malformed', `The upload could not be read: ${message}`);
  }
  return upload;
}
