import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';

const agent = new Agent({ keepAlive: true });

/** A GET or, with a body, a POST. Lighter than `fetch`, whose cost on both sides would flatter us. */
export async function call(url: string, token: string, body?: unknown): Promise<unknown> {
  const method = body === undefined ? 'GET' : 'POST';
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const answer = await new Promise<string>((resolve, reject) => {
    const sent = request(url, { method, agent, headers }, (response) => {
      const fail = (problem: string): void => reject(new Error(`${url}: ${problem}`));
      text(response).then((response.statusCode ?? 0) < 300 ? resolve : fail, reject);
    });
    sent.on('error', reject).end(JSON.stringify(body));
  });
  return JSON.parse(answer);
}
