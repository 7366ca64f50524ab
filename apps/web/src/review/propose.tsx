import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { isPercentFormat } from '#figures';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useDraft } from '../selecting/draft';
import { useReviewParams } from '../state/address';
import { Field, Form, type Values } from '../ui/form';
import { Loaded } from '../ui/states';
import { EffectView, shownInFull, type Showing } from '../ui/values';

const PAUSE_MS = 200;

/** Commas must be thousands, so that 4,5 is never 45. */
const NUMBER = /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)$/;

/** The number that was typed, or undefined if it is none. */
function valueOf(text: string, isPercent: boolean): number | undefined {
  const unitSign = isPercent ? /\s*%$/ : /^\$/;
  const digits = text.trim().replace('−', '-').replace(unitSign, '');
  if (!NUMBER.test(digits)) return undefined;
  // Moving the point is exact; dividing by 100 is not.
  const exponent = isPercent ? 'e-2' : '';
  return Number(digits.replaceAll(',', '') + exponent);
}

/** The value as it stood when typing last paused. */
function useSettled(value: number | undefined): number | undefined {
  const [settled, setSettled] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

interface Props {
  readonly figure: string;
  readonly showing: Showing;
  /** The position of the value and formula on the page. */
  readonly shownAt: number;
}

export function Propose({ figure, showing, shownAt }: Props): ReactNode {
  const { path } = useReviewParams();
  const { unit, numberFormat } = showing;
  const isPercent = unit === 'change' || unit === 'share' || isPercentFormat(numberFormat);
  const [text, setText] = useState('');
  const value = valueOf(text, isPercent);
  const settled = useSettled(value);
  const draft = useDraft();
  const preview = useQuery({
    queryKey: ['preview', path, figure, settled],
    queryFn: () =>
      api.post('/reviews/{review}/previews', {
        path,
        body: { overrides: [{ figure, value: settled ?? 0 }] },
      }),
    enabled: settled !== undefined,
  });
  const propose = useWrite(({ get, optional }: Values, idempotencyKey) =>
    api.post('/reviews/{review}/overrides', {
      path,
      ifMatch: shownAt,
      idempotencyKey,
      body: {
        figure,
        value: value ?? 0,
        rationale: get('rationale'),
        responsibleParty: optional('party'),
      },
    }),
  );
  return (
    <section className="card">
      <h3>Propose an override</h3>
      {propose.isSuccess && text === '' && (
        <p className="notice good" role="status">
          Proposed. It takes effect when someone else approves it.
        </p>
      )}
      <Form
        key={propose.data?.id}
        submit="Propose"
        state={propose}
        disabled={value === undefined}
        onSubmit={(values) => propose.mutate(values, { onSuccess: () => setText('') })}
      >
        <Field
          label={isPercent ? 'Value, in %' : 'Value'}
          inputMode="decimal"
          value={text}
          aria-invalid={text !== '' && value === undefined}
          onChange={({ target }) => setText(target.value)}
        />
        <Field label="Responsible, if not you" name="party" />
        <Field label="Rationale" name="rationale" size={40} required />
      </Form>
      <p>
        <button
          type="button"
          disabled={value === undefined}
          onClick={() => {
            draft.put({ figure, value: value ?? 0 });
            setText('');
          }}
        >
          Add to the scenario
        </button>{' '}
        <span className="muted">to try it with other changes</span>
      </p>
      <div aria-live="polite">
        {numberFormat && value !== undefined && (
          <p className="muted">The cell would show {shownInFull(String(value), showing)}.</p>
        )}
        {value !== undefined && settled !== undefined && (
          <Loaded query={preview}>{(effect) => <EffectView effect={effect} />}</Loaded>
        )}
      </div>
    </section>
  );
}
