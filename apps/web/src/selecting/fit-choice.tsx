import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { shown } from '../ui/values';
import { useDraft } from './draft';
import type { Offer } from './trial';

type Curve = Schemas['TrendPlot']['curves'][number];

/** A button for each fit of a trend, which puts it in the tray as the selection. */
export function FitChoice(props: {
  offer: Offer;
  curves: readonly Curve[];
  name: string;
}): ReactNode {
  const { offer, curves, name } = props;
  const draft = useDraft();
  const chosen = draft.of(offer.figure)?.from;
  const fits = curves.filter(({ figure }) => offer.options.includes(figure));
  return (
    <p className="fit-choice" role="group" aria-label={`Select a fit for ${name}`}>
      Select
      {fits.map(({ figure, label, shown: value }) => (
        <button
          key={figure}
          type="button"
          aria-pressed={figure === chosen}
          onClick={() =>
            draft.put({ figure: offer.figure, from: figure === chosen ? undefined : figure })
          }
        >
          {label}: {shown(value, { unit: 'change' })}
        </button>
      ))}
    </p>
  );
}
