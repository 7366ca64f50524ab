import type { LookupFunction } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { Signer } from '#proofs';
import { faultOfUrl } from '../src/webhooks/address-guard.js';
import { pauseAfter } from '../src/webhooks/back-off.js';
import { MESSAGE_TYPES, messageOf } from '../src/webhooks/message.js';
import { guarded } from '../src/webhooks/send.js';
import { deriveSecret, secretText, signedHeaders } from '../src/webhooks/signature.js';

// Nothing here connects to anything, or looks up a name.

describe('the guard on addresses', () => {
  it.each([
    'http://169.254.169.254/',
    'http://169.254.0.1:8080/hook',
    'http://2852039166/',
    'http://0xa9.0xfe.0xa9.0xfe/',
    'http://[::ffff:169.254.169.254]/',
    'http://[64:ff9b::169.254.169.254]/',
    'http://[fe80::1]/',
    'http://[fd00:ec2::254]/',
    'http://100.100.100.200/',
    'http://168.63.129.16/',
    'http://0.0.0.0/',
    'http://[::]/',
    'http://METADATA.google.internal./',
    'http://instance-data/',
  ])('refuses the host of %s', (url) => {
    expect(faultOfUrl(url)).toMatch(/link-local, metadata or reserved/);
  });

  it.each([
    ['https://user:password@example.com/', /no user or password/],
    ['https://token@example.com/', /no user or password/],
    ['https://example.com/?key=1', /no \? or # part/],
    ['ftp://example.com/', /must begin with https/],
    ['example.com', /must be a URL/],
  ])('refuses %s', (url, fault) => {
    expect(faultOfUrl(url)).toMatch(fault);
  });

  it.each([
    'https://example.com/hook',
    'https://metadata.example.com/',
    'http://10.0.0.5:8080/',
    'http://127.0.0.1:9000/',
    'http://[::1]/',
  ])('allows %s', (url) => {
    expect(faultOfUrl(url)).toBeUndefined();
  });

  it('refuses a name if any of its addresses is refused', () => {
    function faultOf(found: Parameters<Parameters<LookupFunction>[2]>[1]) {
      let fault: string | undefined;
      const resolve: LookupFunction = (_name, _options, done) => done(null, found);
      guarded(resolve)('example.com', {}, (error) => (fault = error?.message));
      return fault;
    }
    const allowed = { address: '192.0.2.1', family: 4 };
    expect(faultOf([allowed])).toBeUndefined();
    expect(faultOf([allowed, { address: 'fe80::1', family: 6 }])).toMatch('fe80::1');
    expect(faultOf('169.254.169.254')).toMatch('169.254.169.254');
  });
});

it("signs so that the standard's own library verifies, with that secret alone", () => {
  const signer = new Signer('ledger');
  const secret = deriveSecret(signer, 'one');
  const message = { id: 'msg_1', position: 1, body: '{"type":"é"}' };
  const headers = signedHeaders(message, secret, Date.now());
  const verify = (key: Buffer) => new Webhook(secretText(key)).verify(message.body, headers);

  expect(verify(deriveSecret(Signer.parse(signer.secret), 'one'))).toEqual({ type: 'é' });
  expect(() => verify(deriveSecret(signer, 'two'))).toThrow('No matching signature');
  expect(() => verify(deriveSecret(new Signer('ledger'), 'one'))).toThrow('No matching signature');
});

it('pauses longer after each failure, up to an hour and its jitter', () => {
  const pauses = [1, 2, 3, 4, 5, 6, 7, 5000].map((failures) => pauseAfter(failures, 0));
  expect(pauses).toEqual([5, 15, 45, 135, 405, 1215, 3600, 3600]);
  expect(pauseAfter(7, 1)).toBe(4320);
});

describe('a message', () => {
  const time = '2026-01-05T10:00:00.000Z';
  const event = (type: string, payload: object, stream = 'review-r1'): any => ({
    id: 'e1',
    position: 7,
    time,
    stream,
    type,
    payload,
    actor: { id: 'u1', name: 'Actuary' },
  });
  const bodyOf = (told: any, next?: any) => JSON.parse(messageOf(told, next)?.body ?? 'null');

  it.each([...MESSAGE_TYPES])('of %s has ids, and nothing else of the event', (eventType, type) => {
    const payload = { id: 'p1', value: 0.05, figure: 'trend', reason: 'Judgment', state: 'MT' };
    const data = { position: 7, review: 'r1', proposal: 'p1' };
    expect(bodyOf(event(eventType, payload))).toEqual({ type, timestamp: time, data });
  });

  it('names the review that a company decides on, and not the company', () => {
    const payload = { id: 'p1', review: 'r2', company: 'MUTUAL' };
    const { data } = bodyOf(event('AdoptionProposed', payload, 'company-MUTUAL'));
    expect(data).toEqual({ position: 7, review: 'r2', proposal: 'p1' });
  });

  it('tells of a set once, and of each lapse', () => {
    const member = (type: string) => event(type, { id: 'p1', set: { id: 's1', size: 2 } });
    const approved = member('OverrideApproved');
    const lapsed = member('OverrideLapsed');
    expect(bodyOf(approved, approved)).toBeNull();
    expect(bodyOf(approved, lapsed)).toMatchObject({
      type: 'set.approved',
      data: { proposal: 's1' },
    });
    expect(bodyOf(lapsed, lapsed)).toMatchObject({
      type: 'override.lapsed',
      data: { proposal: 'p1' },
    });
  });

  it('is not made of other events', () => {
    expect(bodyOf(event('TablesLoaded', {}))).toBeNull();
  });
});
