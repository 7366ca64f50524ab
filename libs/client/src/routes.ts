import type { components, paths } from './generated.js';

/** The API's named shapes, such as `Schemas['Review']`. */
export type Schemas = components['schemas'];

/** Every route by its template, without the prefix: `/reviews/{review}`. */
type Routes = {
  [Path in keyof paths as Path extends `/api/v1${infer Route}` ? Route : never]: paths[Path];
};

type RouteWith<Method extends string> = {
  [Route in keyof Routes]: Routes[Route] extends Record<Method, object> ? Route : never;
}[keyof Routes];

export type GetRoute = RouteWith<'get'>;
export type PostRoute = RouteWith<'post'>;

/** The routes that answer in pages. */
export type ListRoute = {
  [Route in GetRoute]: GetAnswer<Route> extends { items: unknown[]; next: unknown } ? Route : never;
}[GetRoute];

type Json<Content> = { content: { 'application/json': Content } };

type AnswerOf<Operation> = Operation extends {
  responses: { 200: Json<infer Answer> } | { 201: Json<infer Answer> };
}
  ? Answer
  : unknown;

export type GetAnswer<Route extends GetRoute> = AnswerOf<Routes[Route]['get']>;
export type PostAnswer<Route extends PostRoute> = AnswerOf<Routes[Route]['post']>;

export type ItemOf<Route extends ListRoute> =
  GetAnswer<Route> extends { items: (infer Item)[] } ? Item : never;

/** All the pages of a list, as they stood at one position. */
export interface WholeList<Item> {
  readonly position: number;
  readonly items: Item[];
}

type FormOf<Operation> = Operation extends {
  requestBody: { content: { 'multipart/form-data': unknown } };
}
  ? FormData
  : never;

type BodyOf<Operation> = Operation extends { requestBody: Json<infer Body> }
  ? Body | FormOf<Operation>
  : Operation extends { requestBody: object }
    ? FormOf<Operation>
    : undefined;

/** A route's JSON body, or `FormData` if it takes files. A filing's step takes either. */
export type PostBody<Route extends PostRoute> = BodyOf<Routes[Route]['post']>;

type ParametersOf<Operation> = Operation extends { parameters: infer Parameters }
  ? Omit<Parameters, 'header' | 'cookie'>
  : never;

interface Abortable {
  /** Ends the call, and any wait for a retry. */
  readonly signal?: AbortSignal;
}

/** What keeps a write from being recorded twice, or over a change that its author has not seen. */
export interface WriteGuards {
  /** A repeat with the same key records once. By default each call gets a new key. */
  readonly idempotencyKey?: string;
  /** The `position` of what the person was shown. If it has changed since, the answer is 412. */
  readonly ifMatch?: number;
}

/** `path` fills the route's template, and `query` is its query string. */
export type GetOptions<Route extends GetRoute> = ParametersOf<Routes[Route]['get']> & Abortable;

export type PostOptions<Route extends PostRoute> = ParametersOf<Routes[Route]['post']> &
  (undefined extends PostBody<Route> ? { body?: undefined } : { body: PostBody<Route> }) &
  WriteGuards &
  Abortable;

/** The options may be left out if none of them is required. */
export type OptionsArgument<Options> = object extends Options
  ? [options?: Options]
  : [options: Options];
