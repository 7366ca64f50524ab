import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { followProgress, type Progress } from '#client';
import { api } from '../api/client';
import { Busy, Failure } from '../ui/states';
import { Attestations } from './attestations';

async function verify(report: (progress: Progress) => void): Promise<string[]> {
  const response = await api.start('/verification', { body: {} });
  const { verified } = await followProgress<{ verified: string[] }>(response, report);
  return verified;
}

export function Verification(): ReactNode {
  return (
    <section>
      <h2>Verification</h2>
      <p className="muted">
        Here the service checks itself. To check it without trusting it, run{' '}
        <code>rateledger verify</code> with your own copy of the key and a checkpoint.
      </p>
      <VerifyNow />
      <Attestations />
    </section>
  );
}

export function VerifyNow(): ReactNode {
  const queries = useQueryClient();
  const [progress, setProgress] = useState<Progress>();
  const check = useMutation({
    mutationFn: () => verify(setProgress),
    onSettled: () => void queries.invalidateQueries({ queryKey: ['get', '/work'] }),
  });
  return (
    <>
      <button onClick={() => check.mutate()} disabled={check.isPending}>
        Verify the ledger
      </button>
      {check.isPending && <Busy {...progress}>Hashing and recomputing…</Busy>}
      <Failure error={check.error} />
      {check.data && (
        <ul className="notice good" aria-label="Verified">
          {check.data.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </>
  );
}
