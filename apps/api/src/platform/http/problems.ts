import { STATUS_CODES } from 'node:http';
import {
  Catch,
  HttpException,
  HttpStatus,
  type ArgumentsHost,
  type ExceptionFilter,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { DamagedContentError, isUnavailable, LogChangedError } from '#ledger';
import { Refusal, type RefusalKind } from '#review';
import { TableError, TooLargeError } from '#tables';

export const problemShape = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z
      .array(
        z.object({
          field: z.string().optional(),
          file: z.string().optional(),
          sheet: z.string().optional(),
          row: z.int().optional(),
          column: z.string().optional(),
          message: z.string(),
        }),
      )
      .optional(),
  })
  .meta({ id: 'Problem' });

type Cause = Omit<z.infer<typeof problemShape>, 'type' | 'title' | 'status'> & {
  status: HttpStatus;
};

const STATUS_OF: Record<RefusalKind, HttpStatus> = {
  malformed: HttpStatus.BAD_REQUEST,
  forbidden: HttpStatus.FORBIDDEN,
  'not-found': HttpStatus.NOT_FOUND,
  conflict: HttpStatus.CONFLICT,
  stale: HttpStatus.PRECONDITION_FAILED,
  'too-large': HttpStatus.PAYLOAD_TOO_LARGE,
  invalid: HttpStatus.UNPROCESSABLE_ENTITY,
};

/** What a status tells the caller to do. `retry-after` is in seconds. */
const HEADERS_OF: Partial<Record<HttpStatus, Record<string, string>>> = {
  [HttpStatus.UNAUTHORIZED]: { 'www-authenticate': 'Bearer' },
  [HttpStatus.TOO_MANY_REQUESTS]: { 'retry-after': '60' },
  [HttpStatus.SERVICE_UNAVAILABLE]: { 'retry-after': '2' },
};

const MOST_ERRORS = 1000;

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface FieldError {
  /** Empty for the request as a whole. */
  readonly field: string;
  readonly message: string;
}

class FieldsError extends Error {
  constructor(readonly errors: FieldError[]) {
    const lines = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message));
    super(lines.join('\n'));
  }
}

/** The error for a request that its schema refused. */
export function invalidFields(issues: readonly Issue[]): Error {
  return new FieldsError(issues.slice(0, MOST_ERRORS).map(fieldErrorOf));
}

function fieldErrorOf({ path = [], message }: Issue): FieldError {
  const keys = path.map((part) => (typeof part === 'object' ? part.key : part));
  return { field: keys.map(String).join('.'), message };
}

export function statusOf(refusal: Refusal): HttpStatus {
  return STATUS_OF[refusal.kind];
}

function causeOf(error: unknown): Cause {
  if (error instanceof Refusal) {
    return { status: statusOf(error), detail: error.message };
  }
  if (error instanceof FieldsError) {
    return { status: HttpStatus.BAD_REQUEST, detail: error.message, errors: error.errors };
  }
  if (error instanceof TableError) {
    const kind = error instanceof TooLargeError ? 'too-large' : 'invalid';
    const errors = error.problems.slice(0, MOST_ERRORS);
    return { status: STATUS_OF[kind], detail: error.message, errors };
  }
  if (error instanceof HttpException) {
    return { status: error.getStatus(), detail: error.message };
  }
  if (error instanceof LogChangedError) {
    return { status: HttpStatus.SERVICE_UNAVAILABLE, detail: error.message };
  }
  if (isUnavailable(error)) {
    return {
      status: HttpStatus.SERVICE_UNAVAILABLE,
      detail:
        'A store cannot be reached, or did not finish its work. ' +
        'A write may or may not have been recorded: retry it with its Idempotency-Key.',
    };
  }
  if (error instanceof DamagedContentError) {
    return { status: HttpStatus.INTERNAL_SERVER_ERROR, detail: error.message };
  }

  // Fastify's own errors carry their status.
  const { statusCode, message = '' } = error as { statusCode?: HttpStatus; message?: string };
  if (statusCode !== undefined && !isOurFault(statusCode)) {
    return { status: statusCode, detail: message };
  }
  return {
    status: HttpStatus.INTERNAL_SERVER_ERROR,
    detail: 'Something went wrong. The log has it under the X-Request-Id of this answer.',
  };
}

function isOurFault(status: HttpStatus): boolean {
  return status >= HttpStatus.INTERNAL_SERVER_ERROR;
}

/** Answers every error as an RFC 9457 problem document. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const cause = causeOf(error);
    if (isOurFault(cause.status)) reply.log.error({ err: error }, 'request failed');
    void reply
      .status(cause.status)
      .headers(HEADERS_OF[cause.status] ?? {})
      .type('application/problem+json')
      .send({ type: 'about:blank', title: STATUS_CODES[cause.status], ...cause });
  }
}
