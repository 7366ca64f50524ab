import { useEffect, useRef, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { useList } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { FindingList } from '../ui/findings';
import { Movements } from '../ui/values';

/** What a change of links did. */
export interface Outcome {
  readonly text: string;
  readonly position: number;
  readonly headline: readonly Schemas['Movement'][];
  readonly lacks: readonly string[];
  readonly lapsed: readonly string[];
}

export interface OnDone {
  readonly onDone: (outcome: Outcome) => void;
}

/** It takes the focus, since the form that had it is gone. */
export function OutcomeNotice({ outcome }: { outcome: Outcome }): ReactNode {
  const { text, position, headline, lacks, lapsed } = outcome;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), []);
  return (
    <div ref={notice} tabIndex={-1} className="notice good narrow" role="status">
      {text} Recorded at position {position}.
      <Movements label="How the headline moved" rows={headline} />
      <Lacks lacks={lacks} />
      <OverrideList title="Overrides that lapsed" figures={lapsed} />
    </div>
  );
}

export function Lacks({ lacks }: { lacks: readonly string[] }): ReactNode {
  return lacks.length > 0 && <p>The review lacks {lacks.join('; ')}.</p>;
}

interface OverridesProps {
  readonly title: string;
  readonly figures: readonly string[];
  /** By default, the review that is open. */
  readonly review?: string;
}

/** Overrides by the names of their figures. */
export function OverrideList(props: OverridesProps): ReactNode {
  return props.figures.length > 0 && <NamedOverrides {...props} />;
}

function NamedOverrides({ title, figures, review }: OverridesProps): ReactNode {
  const { path, query } = useReviewParams();
  const overrides = useList('/reviews/{review}/overrides', {
    path: review ? { review } : path,
    query,
  });
  const names = new Map(
    overrides.data?.items.map(({ figure, figureName }) => [figure, figureName]),
  );
  const findings = figures.map((figure) => ({ message: names.get(figure) ?? figure }));
  return <FindingList title={title} findings={findings} />;
}
