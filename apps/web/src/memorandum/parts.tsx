import type { ReactNode, TextareaHTMLAttributes } from 'react';
import type { Schemas } from '#client';
import { when } from '../ui/values';

export interface PartProps {
  readonly memorandum: Schemas['Memorandum'];
  readonly mayWrite: boolean;
}

export const whoAndWhen = ({ actor, recordedAt }: Schemas['Stamp']): string =>
  `${actor.name}, ${when(recordedAt)}`;

interface TextProps extends TextareaHTMLAttributes<HTMLTextAreaElement> {
  readonly label: string;
}

export function LongText({ label, ...textarea }: TextProps): ReactNode {
  return (
    <label className="field long-text">
      <span>{label}</span>
      <textarea aria-label={label} {...textarea} />
    </label>
  );
}
