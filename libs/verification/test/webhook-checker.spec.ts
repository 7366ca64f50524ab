import { WebhookChecker } from '../src/webhook-checker.js';

const HOOK = 'https://example.com/hook';

it('holds a renewal or a removal to an address that is set, and lists those that are', () => {
  const checker = new WebhookChecker();
  const take = (type: string, id: string, url = HOOK) =>
    checker.take({ stream: 'ledger', type, payload: { id, url } } as any);

  expect(take('WebhookSecretRenewed', 'a')).toMatch('not set');
  expect(take('WebhookAdded', 'a')).toBeUndefined();
  expect(take('WebhookSecretRenewed', 'a')).toBeUndefined();
  expect(take('WebhookSecretRenewed', 'a', 'https://example.com/other')).toMatch('not set');
  expect(checker.verified()).toEqual([`A webhook sends messages to ${HOOK}`]);
  expect(take('WebhookRemoved', 'a')).toBeUndefined();
  expect(take('WebhookRemoved', 'a')).toMatch('not set');
  expect(take('WebhookAdded', 'a')).toMatch('id of an earlier one');
  expect(checker.verified()).toEqual([]);
});
