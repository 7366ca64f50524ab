import {
  applyDecorators,
  createParamDecorator,
  Get,
  HttpCode,
  HttpStatus,
  Post,
  SetMetadata,
} from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import {
  ApiBearerAuth,
  ApiExtension,
  ApiHeader,
  ApiOperation,
  ApiResponse,
  type ApiResponseOptions,
} from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { Refusal } from '#review';
import type { Role, User } from '../caller.js';
import type { Writer } from '../messages.js';
import { problemShape } from './problems.js';
import { pathOf } from './request-log.js';

export const API = 'api/v1';
export const RULE = 'rateledger:rule';

/** Who may call a route. A route without a rule is refused to everyone. */
export type Rule = readonly Role[] | 'signed-in' | 'public';

export type SignedInRequest = FastifyRequest & { user: User };

export interface Route {
  readonly summary: string;
  readonly allow: Rule;
  /** The JSON answer's shape, or the media types of a file. */
  readonly answer: z.ZodType | readonly string[];
}

const IDEMPOTENCY_KEY = /^[\x20-\x7e]{1,255}$/;

/** The OpenAPI description of an answer's body. */
function bodyOf(answer: Route['answer']): ApiResponseOptions {
  if ('parse' in answer) return { standardSchema: answer };
  const binary = { schema: { type: 'string', format: 'binary' } } as const;
  const content = Object.fromEntries(answer.map((mediaType) => [mediaType, binary]));
  return { content };
}

/** Gives a route its rule and its place in the OpenAPI document, so that they cannot differ. */
function described({ summary, allow, answer }: Route, status: HttpStatus): MethodDecorator {
  const description = typeof allow === 'string' ? undefined : `Roles: ${allow.join(', ')}.`;
  return applyDecorators(
    SetMetadata(RULE, allow),
    HttpCode(status),
    ApiOperation({ summary, description }),
    ApiExtension('x-allow', allow),
    ApiResponse({ status, description: summary, ...bodyOf(answer) }),
    ApiResponse({
      status: 'default',
      description: 'A problem document.',
      standardSchema: problemShape,
    }),
    ...(allow === 'public' ? [] : [ApiBearerAuth()]),
  );
}

export function ReadRoute(path: string, route: Route): MethodDecorator {
  return applyDecorators(Get(path), described(route, HttpStatus.OK));
}

/** A POST that records nothing. */
export function TrialRoute(path: string, route: Route): MethodDecorator {
  return applyDecorators(Post(path), described(route, HttpStatus.OK));
}

/** A POST that records a command. */
export function WriteRoute(path: string, route: Route): MethodDecorator {
  return applyDecorators(
    Post(path),
    described(route, HttpStatus.CREATED),
    ApiHeader({
      name: 'Idempotency-Key',
      required: false,
      description: 'A retry with the same key records once.',
    }),
    ApiHeader({
      name: 'If-Match',
      required: false,
      description: 'The ETag last read; 412 if there is a later change.',
    }),
  );
}

/** Gives a route its own limit on the bytes of a JSON body. */
export function BodyLimit(bodyLimit: number): MethodDecorator {
  return RouteConfig({ bodyLimit });
}

/** Nest has no way to set this option of a route, so it travels in the route's `config`. */
export function applyBodyLimits(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    const { bodyLimit } = (route.config ?? {}) as { bodyLimit?: number };
    if (bodyLimit !== undefined) route.bodyLimit = bodyLimit;
  });
}

/** A parameter that takes the caller. */
export const SignedIn = createParamDecorator(
  (_: unknown, context): User => context.switchToHttp().getRequest<SignedInRequest>().user,
);

/** A parameter that takes the caller, with the terms of their write. */
export const Writing = createParamDecorator((_: unknown, context): Writer => {
  const { user, method, url, headers } = context.switchToHttp().getRequest<SignedInRequest>();
  const key = headers['idempotency-key']?.toString();
  if (key !== undefined && !IDEMPOTENCY_KEY.test(key)) {
    throw new Refusal('malformed', 'Idempotency-Key: must be 1 to 255 printable ASCII characters');
  }
  return {
    actor: { id: user.id, name: user.name },
    user,
    route: `${method} ${pathOf(url)}`,
    idempotencyKey: key ?? null,
    ifMatch: headers['if-match'],
  };
});
