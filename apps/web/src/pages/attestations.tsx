import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useList, useWrite } from '../api/hooks';
import { useAsOf } from '../state/address';
import { useMay } from '../state/user';
import { Busy, Failure, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';

type Attestation = Schemas['Attestation'];

const KINDS = { witness: 'Witness', timestamp: 'Time-stamp authority' };

/** How far each witness and time-stamp authority has vouched for the ledger. */
export function Attestations(): ReactNode {
  const mayAsk = useMay('compliance', 'admin');
  const attestations = useList('/attestations', { query: { asOf: useAsOf() } });
  return (
    <>
      <h3>Vouched for by outsiders</h3>
      <Loaded query={attestations}>
        {({ items }) => (
          <Table
            label="Vouched for by outsiders"
            rows={latestOfEach(items)}
            empty="No witness or time-stamp authority has vouched for this ledger."
            columns={{
              Kind: ({ kind }) => KINDS[kind],
              Name: ({ by }) => by,
              '#Up to position': ({ size }) => size,
              'By its clock': ({ time }) => when(time),
            }}
          />
        )}
      </Loaded>
      {mayAsk && <AskNow />}
    </>
  );
}

export function AskNow(): ReactNode {
  const round = useWrite((_: void, idempotencyKey) =>
    api.post('/attestations', { idempotencyKey }),
  );
  return (
    <>
      <button onClick={() => round.mutate()} disabled={round.isPending}>
        Ask them now
      </button>
      {round.isPending && <Busy>Waiting for their answers…</Busy>}
      <Failure error={round.error} />
      {round.data?.failures.map(({ key, by, reason }) => (
        <p key={key} className="notice" role="alert">
          No word from {by}. {reason}
        </p>
      ))}
    </>
  );
}

function latestOfEach(items: readonly Attestation[]): Attestation[] {
  return [...new Map(items.map((item) => [item.key, item])).values()];
}
