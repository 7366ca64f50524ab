import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Field, Form, type Values } from '../ui/form';
import { rememberClicks } from './clicks';
import { useDraft } from './draft';
import { howPicked, type Trial } from './trial';

function accountOf(trial: Trial): string {
  const lines = trial.overrides.flatMap(({ figure, figureName = figure }) => {
    const how = howPicked(trial, figure);
    return how ? [`${figureName} = ${how}.`] : [];
  });
  return lines.join('\n');
}

/**
 * Keeps the tray as a scenario, and opens it. Under the name of the scenario that it was taken
 * from, it revises that one. `trial` is undefined until the tray's own values are known.
 */
export function Keep({ trial }: { trial: Trial | undefined }): ReactNode {
  const { path } = useReviewParams();
  const navigate = useNavigate();
  const { changes, source, replaceAll } = useDraft();
  const keep = useWrite(async ({ get }: Values, idempotencyKey) => {
    if (!trial) throw new Error('The scenario has not been worked out yet.');
    const name = get('name');
    const overrides = trial.overrides.map(({ figure, value }) => ({ figure, value }));
    const kept =
      name === source?.name
        ? await api.post('/reviews/{review}/scenarios/{scenario}/revision', {
            path: { ...path, scenario: source.id },
            body: { overrides, revision: source.revision },
            idempotencyKey,
          })
        : await api.post('/reviews/{review}/scenarios', {
            path,
            body: { name, overrides },
            idempotencyKey,
          });
    rememberClicks(kept, { changes, account: accountOf(trial) });
    replaceAll([]);
    await navigate(`/reviews/${path.review}/scenarios?scenario=${kept.id}`);
  });
  return (
    <Form submit="Keep" state={keep} disabled={!trial} onSubmit={(values) => keep.mutate(values)}>
      <Field
        key={source?.id}
        label="Name"
        name="name"
        defaultValue={source?.name}
        title={source && 'Give it another name to keep a copy'}
        required
      />
    </Form>
  );
}
