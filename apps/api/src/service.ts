import 'reflect-metadata';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { pino } from 'pino';
import { FirstAdmin } from './access/first-admin.js';
import { appModule } from './app.module.js';
import type { Config } from './config.js';
import { createApplication } from './http/application.js';
import { openStorage } from './storage.js';

export interface Service {
  readonly url: string;
  /** A token made during this start for the first admin. It cannot be had again. */
  readonly newAdminToken: string | undefined;
  readonly app: NestFastifyApplication;
  /** Finishes the requests under way, then lets go of the database. */
  stop(): Promise<void>;
}

export async function startService(config: Config): Promise<Service> {
  const logger = pino({ level: config.logLevel, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
  const storage = await openStorage(config);
  let app: NestFastifyApplication | undefined;
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopped ??= Promise.resolve(app?.close()).finally(() => storage.close()));
  try {
    await storage.runner.start((done, total) => logger.info({ done, total }, 'building the projections'));
    app = await createApplication(appModule(config, storage, logger), logger);
    // Listening comes first: if the port is taken, no token has been made and lost.
    await app.listen(config.port, config.host);
    const newAdminToken = await app.get(FirstAdmin).ensure(config);
    return { url: await app.getUrl(), newAdminToken, app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
