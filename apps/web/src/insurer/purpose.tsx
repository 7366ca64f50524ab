import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useGet, useList } from '../api/hooks';
import { useAsOf } from '../state/address';
import { Loaded } from '../ui/states';
import { WHOLE_LIST } from './standings';

type Summary = Schemas['ReviewSummary'];

interface Props {
  readonly purpose: NonNullable<Schemas['Program']['purpose']>;
  /** The reviews come newest first. `program` is the one to open another with. */
  readonly children: (reviews: Summary[], program: string) => ReactNode;
}

/** The reviews of the program that serves a purpose, once they have been read. */
export function ReviewsFor({ purpose, children }: Props): ReactNode {
  const programs = useGet('/programs', {});
  return (
    <Loaded query={programs}>
      {({ items }) => {
        const program = items.find((each) => each.purpose === purpose)?.name;
        return program && <ReviewsOf program={program}>{children}</ReviewsOf>;
      }}
    </Loaded>
  );
}

function ReviewsOf({
  program,
  children,
}: { program: string } & Pick<Props, 'children'>): ReactNode {
  const reviews = useList('/reviews', { query: { program, asOf: useAsOf(), limit: WHOLE_LIST } });
  return <Loaded query={reviews}>{({ items }) => children(items.toReversed(), program)}</Loaded>;
}
