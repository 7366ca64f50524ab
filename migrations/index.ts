import type { Migration } from 'kysely/migration';
import * as log from './0001-log.js';
import * as projectionGenerations from './0002-projection-generations.js';
import * as appendBatch from './0003-append-batch.js';
import * as webhookProgress from './0004-webhook-progress.js';

/** In order. There is no way down: a ledger is never taken apart. */
export const migrations: Record<string, Migration> = {
  '0001-log': log,
  '0002-projection-generations': projectionGenerations,
  '0003-append-batch': appendBatch,
  '0004-webhook-progress': webhookProgress,
};
