import 'reflect-metadata';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { pino, type Logger } from 'pino';
import { describeClockStep, errorFor, Notary } from '#ledger';
import { FirstAdmin } from './access/index.js';
import { appModule, openStorage } from './app.module.js';
import { StartCheck } from './operation/index.js';
import { CommittedEvents } from './platform/committed-events.js';
import type { Config } from './platform/config.js';
import { createApplication } from './platform/http/application.js';
import type { Storage } from './platform/storage.js';
import { ServedCertificate } from './platform/tls/served-certificate.js';
import { ledgerSource, Opening } from './proofs/index.js';

export interface Service {
  readonly url: string;
  /** A token made during this start for the first admin. It cannot be had again. */
  readonly newAdminToken: string | undefined;
  readonly app: NestFastifyApplication;
  /** Finishes the requests under way, then lets go of the database. */
  stop(): Promise<void>;
}

const PROGRESS_INTERVAL_MS = 2000;

/** Opens the stores, checks the log, and listens. A start that fails leaves nothing running. */
export async function startService(config: Config): Promise<Service> {
  const logOptions = { level: config.logLevel, timestamp: pino.stdTimeFunctions.isoTime };
  const logger = pino(logOptions, process.stderr);
  const certificate = config.tls ? new ServedCertificate(config.tls, config.clock, logger) : null;
  const storage = await openStorage(config);
  let app: NestFastifyApplication | undefined;
  let stopped: Promise<void> | undefined;

  async function close(): Promise<void> {
    certificate?.close();
    try {
      await app?.close();
    } finally {
      await storage.close();
    }
  }

  function stop(): Promise<void> {
    stopped ??= close();
    return stopped;
  }

  try {
    await readLog(storage, config, logger);
    const module = appModule(config, storage, logger, certificate);
    app = await createApplication(module, config, logger, certificate);
    await settleAffairs(app, config, logger);
    const newAdminToken = await listenWithAdmin(app, config);
    app.get(CommittedEvents).start();
    app.get(StartCheck).start();
    certificate?.watch();
    return { url: await app.getUrl(), newAdminToken, app, stop };
  } catch (error) {
    await stop();
    // Only a whole reading can serve what is left of a log that was altered under its snapshot.
    const { notary, snapshots } = storage;
    if (snapshots.resumedAt > 0 && notary.doubts.has('altered')) {
      return startService({ ...config, startCheck: 'before' });
    }
    throw error;
  }
}

async function readLog(storage: Storage, config: Config, logger: Logger): Promise<void> {
  const { notary, snapshots, runner } = storage;
  notary.doubts.onRaised = (doubt) => {
    logger.error({ doubt: doubt.kind }, errorFor(doubt).message);
    try {
      snapshots.discardIfAtOdds();
    } catch (error) {
      logger.warn({ reason: (error as Error).message }, 'the snapshot could not be removed');
    }
  };

  const source = ledgerSource(storage);
  const mayResume = config.startCheck === 'after' && !config.acceptRestore;
  const { resumed, refusal } = mayResume ? await snapshots.resume() : {};
  if (refusal) logger.warn(`The snapshot ${refusal}, so this start reads the whole log.`);
  await notary.start({
    resumed,
    progress: progressLog(logger, 'hashing the log'),
    leaves: (after, limit) => source.leaves(after, limit),
  });
  if (notary.known.size > 0 && !notary.lastCheckpoint()) {
    logger.warn(
      `There is no checkpoint in ${notary.folder.checkpointFile}, so this start cannot tell whether ` +
        'the log has lost its latest events. That is expected only of a new instance. Check the ' +
        'log against a checkpoint kept elsewhere: rateledger verify --checkpoint FILE',
    );
  }
  // Projections are not built from altered events; as they stand, they help to find what changed.
  if (notary.doubts.has('altered')) return;
  await runner.start(progressLog(logger, 'building the projections'));
}

async function settleAffairs(
  app: NestFastifyApplication,
  config: Config,
  logger: Logger,
): Promise<void> {
  const opening = app.get(Opening);
  if (config.acceptRestore) await opening.acceptRestore(config.acceptRestore);
  app.get(Notary).known.onClockStep = (step) => logger.warn(describeClockStep(step));
  await opening.settle();
}

/** Answers with the first admin's token, if one had to be made. */
async function listenWithAdmin(
  app: NestFastifyApplication,
  config: Config,
): Promise<string | undefined> {
  async function ensureAdmin(): Promise<string | undefined> {
    if (app.get(Notary).finding) return undefined;
    return app.get(FirstAdmin).ensure(config);
  }

  const isTokenGiven = config.adminToken !== undefined && !config.recoverAdmin;
  if (isTokenGiven) {
    await ensureAdmin();
    await app.listen(config.port, config.host);
    return undefined;
  }
  // A token that is made here is printed once, so it is made only when the port is ours.
  await app.listen(config.port, config.host);
  return ensureAdmin();
}

function progressLog(logger: Logger, work: string): (done: number, total: number) => void {
  let lastLogged = Date.now();
  return (done, total) => {
    if (Date.now() - lastLogged < PROGRESS_INTERVAL_MS) return;
    lastLogged = Date.now();
    logger.info({ done, total }, work);
  };
}
