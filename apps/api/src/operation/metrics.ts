import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Gauge, Histogram, Registry } from 'prom-client';
import { Ledger, Notary, ProjectionRunner, Snapshots, within } from '#ledger';
import type { Config } from '../platform/config.js';
import type { ServedCertificate } from '../platform/tls/served-certificate.js';
import { CERTIFICATE, CONFIG } from '../platform/tokens.js';

const TIMEOUT_MS = 3000;
const MS_PER_SECOND = 1000;

/** Prometheus metrics. Labels hold route patterns, never ids or users' text. */
@Injectable()
export class Metrics implements OnModuleInit, OnModuleDestroy {
  readonly registry = new Registry();
  private readonly up = this.gauge('store_up', 'Whether the log and the projections answer.');
  private readonly head = this.gauge('log_position', 'The last position in the log.');
  private readonly lag = this.gauge(
    'projection_lag_events',
    'Events that the projections have yet to take.',
  );
  private readonly halted = this.gauge(
    'log_in_doubt',
    'Whether the log, its content or a projection has been found at fault.',
  );
  private readonly unchecked = this.gauge(
    'start_unchecked_events',
    'Events that the start took from its snapshot, and that are yet to be read.',
  );
  private readonly memory = this.gauge('resident_memory_bytes', 'Of this process.');
  private readonly lastCheck = {
    time: this.gauge('check_completed_timestamp_seconds', 'When the last sound pass ended.'),
    position: this.gauge('check_position', 'How far that background pass read the log.'),
    seconds: this.gauge('check_duration_seconds', 'How long it took, with its rests.'),
  };
  private server: Server | undefined;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(CERTIFICATE) private readonly certificate: ServedCertificate | null,
    private readonly adapter: HttpAdapterHost,
    private readonly ledger: Ledger,
    private readonly runner: ProjectionRunner,
    private readonly notary: Notary,
    private readonly snapshots: Snapshots,
  ) {}

  async onModuleInit(): Promise<void> {
    this.timeRequests();
    const { metricsPort, host } = this.config;
    if (metricsPort === undefined) return;

    const { certificate } = this;
    this.server = certificate ? createTlsServer(certificate.serverOptions()) : createServer();
    certificate?.renewOn(this.server);
    this.server.on('request', (_request, response) => void this.answer(response));
    this.server.listen(metricsPort, host);
    await once(this.server, 'listening');
  }

  onModuleDestroy(): void {
    this.server?.close().closeAllConnections();
  }

  /** Takes a background pass that has just found everything sound. */
  checked({ position, seconds }: { position: number; seconds: number }): void {
    this.lastCheck.time.setToCurrentTime();
    this.lastCheck.position.set(position);
    this.lastCheck.seconds.set(seconds);
  }

  async text(): Promise<string> {
    try {
      const { position } = await within(TIMEOUT_MS, 'PostgreSQL', this.runner.view());
      const head = await within(TIMEOUT_MS, 'The log', this.ledger.events.head());
      this.head.set(head);
      this.lag.set(head - position);
      this.up.set(1);
    } catch {
      this.up.set(0);
    }
    this.halted.set(this.notary.finding ? 1 : 0);
    this.unchecked.set(this.snapshots.unchecked);
    this.memory.set(process.memoryUsage.rss());
    return this.registry.metrics();
  }

  private timeRequests(): void {
    const durations = new Histogram({
      name: 'rateledger_request_seconds',
      help: 'Time to answer.',
      labelNames: ['method', 'route', 'status'],
      registers: [this.registry],
    });
    const fastify = this.adapter.httpAdapter.getInstance<FastifyInstance>();
    fastify.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
      const labels = { method, route: routeOptions.url ?? 'none', status: reply.statusCode };
      durations.observe(labels, reply.elapsedTime / MS_PER_SECOND);
      done();
    });
  }

  private async answer(response: ServerResponse): Promise<void> {
    const text = await this.text();
    response.setHeader('content-type', this.registry.contentType).end(text);
  }

  private gauge(name: string, help: string): Gauge {
    return new Gauge({ name: `rateledger_${name}`, help, registers: [this.registry] });
  }
}
