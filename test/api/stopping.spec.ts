import { once } from 'node:events';
import { connect } from 'node:net';
import { ADMIN_TOKEN } from '../support/api.js';
import { until } from '../support/processes.js';
import { startLedger } from '../support/service.js';

it('finishes a request under way when it stops, and does not wait for the caller to hang up', async () => {
  const ledger = await startLedger();
  const server = ledger.app.getHttpServer();
  // Left to that timeout, the service would never stop.
  server.keepAliveTimeout = 0;
  const body = JSON.stringify({ name: 'Analyst', roles: ['actuary'] });
  const socket = connect(Number(new URL(ledger.url).port), '127.0.0.1');
  let answer = '';
  socket.on('data', (data) => (answer += data));
  socket.write(
    `POST /api/v1/users HTTP/1.1\r\nhost: ledger\r\nauthorization: Bearer ${ADMIN_TOKEN}\r\n` +
      `content-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n`,
  );
  await once(server, 'request');

  const stopped = ledger.stop();
  await until(async () => !server.listening);
  socket.write(body);
  await Promise.all([stopped, once(socket, 'close')]);
  expect(answer).toMatch(/^HTTP\/1.1 201/);
}, 30_000);
