import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { aboutFigure, type Said } from '#figures';

export const isOpenFinding = ({ acknowledgment }: Schemas['Finding']): boolean =>
  acknowledgment === null;

/** The warnings that no finding repeats. */
export function notAmong(findings: readonly Said[], warnings: readonly Said[]): Said[] {
  const found = new Set(findings.map(({ message }) => message));
  return warnings.filter(({ message }) => !found.has(message));
}

interface Props {
  readonly title: string;
  readonly findings: readonly Said[];
  /** For findings that go away. */
  readonly good?: boolean;
  readonly children?: ReactNode;
}

export function FindingList({ title, findings, good, children }: Props): ReactNode {
  if (findings.length === 0) return null;
  return (
    <div className={good ? 'notice good' : 'notice'}>
      <b>{title}</b>
      <ul>
        {findings.map((finding, index) => (
          <li key={index}>{aboutFigure(finding)}</li>
        ))}
      </ul>
      {children}
    </div>
  );
}
