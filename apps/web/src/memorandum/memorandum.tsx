import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { Loaded } from '../ui/states';
import { Cover } from './cover';
import { Section, type SectionDefinition } from './section';
import { SignOff } from './sign-off';
import './memorandum.css';

const SECTIONS: readonly SectionDefinition[] = [
  { name: 'summary', title: 'Summary', added: 'the headline' },
  { name: 'purpose', title: 'Purpose' },
  { name: 'method', title: 'Method', added: 'the program’s method in prose' },
  { name: 'selections', title: 'Selections', added: 'each selection, with its reason' },
  { name: 'changes', title: 'Changes', added: 'what changed since the prior review' },
  { name: 'other', title: 'Other matters' },
  { name: 'data', title: 'Data statement', added: 'the findings, and each load’s source' },
];

export function Memorandum({ review }: { review: Review }): ReactNode {
  const query = useGet('/reviews/{review}/memorandum', useReviewParams());
  const mayWrite = useMay('actuary') && isOpenForChanges(review);
  const parts = (memorandum: Schemas['Memorandum']): ReactNode => (
    <div className="memorandum">
      <section>
        <h2>Memorandum</h2>
        <p className="muted">
          The actuary’s own words, which open the report.
          {mayWrite &&
            ' A regulator sees all that is written before a submission, earlier wordings included.'}
        </p>
        {SECTIONS.map((section) => (
          <Section
            key={section.name}
            section={section}
            memorandum={memorandum}
            mayWrite={mayWrite}
          />
        ))}
      </section>
      <div>
        <SignOff review={review} memorandum={memorandum} mayWrite={mayWrite} />
        <Cover memorandum={memorandum} mayWrite={mayWrite} />
      </div>
    </div>
  );
  return <Loaded query={query}>{parts}</Loaded>;
}
