import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { GetAnswer } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { useMay, useUser } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Failure } from '../ui/states';
import { clicksBehind } from './clicks';
import { useDraft } from './draft';

type Scenario = GetAnswer<'/reviews/{review}/scenarios/{scenario}'>;

interface Props {
  readonly scenario: Scenario;
}

/** Those in which it can be changed and proposed. */
const UNBOUND: readonly Scenario['status'][] = ['draft', 'rejected', 'withdrawn', 'lapsed'];

function usePath({ id }: Scenario): { review: string; scenario: string } {
  return { ...useReviewParams().path, scenario: id };
}

function useMayChange({ created, status }: Scenario): boolean {
  return useUser().id === created.actor.id && UNBOUND.includes(status);
}

export function ProposeSet({ scenario }: Props): ReactNode {
  const path = usePath(scenario);
  const account = clicksBehind(scenario)?.account;
  const propose = useWrite(({ get, optional }: Values, idempotencyKey) =>
    api.post('/reviews/{review}/scenarios/{scenario}/proposal', {
      path,
      body: {
        rationale: [get('rationale'), optional('account')].filter(Boolean).join('\n\n'),
        responsibleParty: optional('party'),
        revision: scenario.revision,
      },
      idempotencyKey,
    }),
  );
  if (!UNBOUND.includes(scenario.status) || scenario.problem) return null;
  return (
    <Form submit="Propose as one set" state={propose} onSubmit={(values) => propose.mutate(values)}>
      <Field label="Rationale for the set" name="rationale" size={40} required />
      {account && (
        <label className="field account">
          <span>How the values were selected, which is added to the rationale</span>
          <textarea key={account} name="account" rows={4} defaultValue={account} />
        </label>
      )}
      <Field label="Responsible, if not you" name="party" />
    </Form>
  );
}

/** `isFresh`: the effect on the page is not being read again. */
export function DecideSet({ scenario, isFresh }: Props & { isFresh: boolean }): ReactNode {
  const path = usePath(scenario);
  const { id: user } = useUser();
  const isProposer = user === scenario.set?.proposal.actor.id;
  const mayReject = useMay('approver') && !isProposer;
  const mayApprove = mayReject && user !== scenario.created.actor.id;
  const mayWithdraw = useMay('actuary') && isProposer;
  const approve = useWrite((reason: string | undefined, idempotencyKey) =>
    api.post('/reviews/{review}/scenarios/{scenario}/approval', {
      path,
      body: { reason, revision: scenario.revision },
      // What is approved must be the effect that was seen.
      ifMatch: scenario.position,
      idempotencyKey,
    }),
  );
  const ending = isProposer ? 'withdrawal' : 'rejection';
  const end = useWrite((reason: string, idempotencyKey) =>
    api.post(`/reviews/{review}/scenarios/{scenario}/${ending}`, {
      path,
      body: { reason },
      idempotencyKey,
    }),
  );
  return (
    <>
      {mayApprove && (
        <Form
          submit="Approve the set"
          state={approve}
          disabled={!isFresh || !scenario.effectNow}
          onSubmit={({ optional }) => approve.mutate(optional('note'))}
        >
          <Field label="Note (optional)" name="note" size={30} />
        </Form>
      )}
      {(mayReject || mayWithdraw) && (
        <Form
          quiet
          submit={isProposer ? 'Withdraw the set' : 'Reject the set'}
          state={end}
          onSubmit={({ get }) => end.mutate(get('reason'))}
        >
          <Field label="Reason" name="reason" size={30} required />
        </Form>
      )}
    </>
  );
}

/** To see the exhibits under a scenario, and to change it or make another from it. */
export function OpenInTray({ scenario }: Props): ReactNode {
  const { review } = usePath(scenario);
  const draft = useDraft();
  const navigate = useNavigate();
  const mayChange = useMayChange(scenario);
  const open = (): void => {
    const wouldLose = draft.changes.length > 0;
    if (wouldLose && !confirm('Replace the changes that are in the tray?')) return;
    const { id, name, revision, overrides } = scenario;
    const values = overrides.map(({ figure, value }) => ({ figure, value }));
    const source = mayChange ? { id, name, revision } : undefined;
    draft.replaceAll(clicksBehind(scenario)?.changes ?? values, source);
    void navigate(`/reviews/${review}/exhibits`);
  };
  return <button onClick={open}>Open in the tray</button>;
}

export function DiscardScenario({ scenario }: Props): ReactNode {
  const path = usePath(scenario);
  const discard = useWrite((_: void, idempotencyKey) =>
    api.post('/reviews/{review}/scenarios/{scenario}/discard', { path, idempotencyKey }),
  );
  if (!useMayChange(scenario)) return null;
  return (
    <>
      <button
        disabled={discard.isPending}
        onClick={() => confirm(`Discard “${scenario.name}”?`) && discard.mutate()}
      >
        Discard it
      </button>
      <Failure error={discard.error} />
    </>
  );
}
