export { createClient, type Client, type ClientOptions } from './client.js';
export {
  canBeRejected,
  decideSeveral,
  jointEffects,
  selectionLines,
  type Decided,
  type JointEffect,
  type Verdict,
} from './decide-several.js';
export { mayHaveBeenRecorded, NoAnswerError, ServiceError, type Problem } from './errors.js';
export { exhibitInWords } from './exhibit-in-words.js';
export type { components, paths } from './generated.js';
export { newIdempotencyKey } from './idempotency-key.js';
export { followProgress, type Progress } from './progress.js';
export { refreshDependents, type DependentResult } from './refresh-dependents.js';
export type {
  GetAnswer,
  GetOptions,
  GetRoute,
  ItemOf,
  ListRoute,
  OptionsArgument,
  PostAnswer,
  PostBody,
  PostOptions,
  PostRoute,
  Schemas,
  WholeList,
  WriteGuards,
} from './routes.js';
export { stepBody, type StepFile } from './step-body.js';
