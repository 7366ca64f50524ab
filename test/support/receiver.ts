import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** A receiver of webhooks on loopback. A path answers 204, unless `answers` says otherwise. */
export async function startReceiver() {
  const received: Received[] = [];
  const answers = new Map<string, number | 'never'>();
  const server = createServer(async (request, response) => {
    const path = request.url;
    const body = await text(request);
    const status = answers.get(path) ?? 204;
    received.push({ path, headers: request.headers as Received['headers'], body });
    if (status !== 'never') response.writeHead(status, { location: '/moved' }).end('Private words');
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    answers,
    at: (path: string) => received.filter((each) => each.path === path),
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
