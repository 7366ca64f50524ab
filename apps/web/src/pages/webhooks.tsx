import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useAsOf } from '../state/address';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Failure, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import './webhooks.css';

type Webhook = Schemas['Webhook'];
type Receipt = Schemas['WebhookReceipt'];

interface Changing {
  /** Is given the receipt with a new secret, or nothing after a removal. */
  readonly onChanged: (receipt?: Receipt) => void;
}

const REFRESH_MS = 3000;
const STATES = {
  'up-to-date': 'Up to date',
  sending: 'Sending',
  failing: 'Failing',
  stopped: 'Stopped by the receiver',
};

export function WebhooksPage(): ReactNode {
  const asOf = useAsOf();
  const mayChange = useMay('admin') && asOf === undefined;
  const [receipt, setReceipt] = useState<Receipt>();
  // Deliveries change without any event, so the page keeps asking.
  const webhooks = useQuery({
    queryKey: ['webhooks', asOf],
    queryFn: () => api.get('/webhooks', { query: { asOf } }),
    refetchInterval: asOf === undefined && REFRESH_MS,
  });
  const actions = (webhook: Webhook): ReactNode => (
    <Actions key={`${webhook.id} ${receipt?.position}`} webhook={webhook} onChanged={setReceipt} />
  );
  return (
    <>
      <h1>Webhooks</h1>
      <p>
        Each address gets a signed message about every proposal, decision, objection and change of
        the rates in force. A message has ids and a time, and no figures, names or text.
      </p>
      {receipt && <NewSecret receipt={receipt} />}
      <Loaded query={webhooks}>
        {({ items }) => (
          <Table
            label="Webhooks"
            rows={items}
            empty="No address is set, so no messages are sent."
            columns={{ ...COLUMNS, ...(mayChange && { Actions: actions }) }}
          />
        )}
      </Loaded>
      {mayChange && <AddWebhook key={receipt?.position} onChanged={setReceipt} />}
    </>
  );
}

const COLUMNS: Record<string, (webhook: Webhook) => ReactNode> = {
  Address: ({ url, added }) => (
    <div className="webhook-address">
      {url}
      <Detail>
        Added by {added.actor.name} at position {added.position}
      </Detail>
    </div>
  ),
  State: ({ delivery }) =>
    delivery ? (
      <>
        <strong>{STATES[delivery.state]}</strong>
        {delivery.nextAttemptAt && <Detail>Next attempt {when(delivery.nextAttemptAt)}</Detail>}
      </>
    ) : (
      'Known only for now'
    ),
  '#Waiting': ({ delivery }) => delivery?.waiting,
  'Last delivery': ({ delivery }) =>
    delivery && (delivery.lastDeliveredAt ? when(delivery.lastDeliveredAt) : 'None yet'),
  'Last failure': ({ delivery }) =>
    delivery?.lastFailure ? (
      <>
        {delivery.lastFailure.reason}
        <Detail>{when(delivery.lastFailure.at)}</Detail>
      </>
    ) : (
      delivery && 'None'
    ),
};

function Detail({ children }: { children: ReactNode }): ReactNode {
  return <span className="webhook-detail muted">{children}</span>;
}

function NewSecret({ receipt: { url, secret } }: { receipt: Receipt }): ReactNode {
  if (secret === null) {
    return (
      <p className="notice" role="status">
        It was recorded, but the answer that held the secret was lost. Renew the secret.
      </p>
    );
  }
  return (
    <p className="notice good webhook-address" role="status">
      Copy the secret for {url} now; it is shown only once:{' '}
      <code className="webhook-secret">{secret}</code>
    </p>
  );
}

function Actions({ webhook, onChanged }: Changing & { webhook: Webhook }): ReactNode {
  const path = { webhook: webhook.id };
  const retry = useWrite(() => api.post('/webhooks/{webhook}/retry', { path }));
  const renew = useWrite(async (values: Values, idempotencyKey) => {
    const request = { path, body: { reason: values.get('reason') }, idempotencyKey };
    onChanged(await api.post('/webhooks/{webhook}/secret', request));
  });
  const remove = useWrite(async (values: Values, idempotencyKey) => {
    const request = { path, body: { reason: values.get('reason') }, idempotencyKey };
    await api.post('/webhooks/{webhook}/removal', request);
    onChanged();
  });
  return (
    <>
      {Boolean(webhook.delivery?.failures) && (
        <button onClick={() => retry.mutate(undefined)}>Try again now</button>
      )}
      <Failure error={retry.error} />
      <details>
        <summary>Renew the secret…</summary>
        <Form submit="Renew" state={renew} onSubmit={renew.mutate} quiet>
          <Field label="Why it is renewed" name="reason" required />
        </Form>
      </details>
      <details>
        <summary>Remove…</summary>
        <Form submit="Remove" state={remove} onSubmit={remove.mutate} quiet>
          <Field label="Why it is removed" name="reason" required />
        </Form>
      </details>
    </>
  );
}

function AddWebhook({ onChanged }: Changing): ReactNode {
  const add = useWrite(async (values: Values, idempotencyKey) => {
    const body = { url: values.get('url'), reason: values.get('reason') };
    onChanged(await api.post('/webhooks', { body, idempotencyKey }));
  });
  return (
    <section aria-label="Add an address">
      <h2>Add an address</h2>
      <p>The log keeps the address for good, and compliance sees it among the exceptions.</p>
      <Form submit="Add" state={add} onSubmit={add.mutate}>
        <Field label="Address" name="url" type="url" size={50} placeholder="https://" required />
        <Field label="What it is for" name="reason" size={40} required />
      </Form>
    </section>
  );
}
