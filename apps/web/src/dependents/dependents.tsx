import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { GetOptions, Schemas } from '#client';
import { api } from '../api/client';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { STAFF, useHasRole } from '../state/user';
import { Download } from '../ui/download';
import { Loaded } from '../ui/states';
import { Correction } from './correction';
import { RefreshAll } from './refresh-all';
import { SubjectPicker, useSubject } from './subject';
import { Versions } from './versions';

const ROUTE = '/reviews/{review}/dependents';

/** Every page at one position. The client's `list` would drop the review's own row. */
async function readDependents(options: GetOptions<typeof ROUTE>): Promise<Schemas['Dependents']> {
  const first = await api.get(ROUTE, options);
  if (first.next === null) return first;
  const query = { ...options.query, asOf: `${first.position}`, on: first.on };
  const { items } = await api.list(ROUTE, { ...options, query });
  return { ...first, items };
}

export function Dependents({ review }: { review: Review }): ReactNode {
  const { path, query: moment } = useReviewParams();
  const isStaff = useHasRole(...STAFF);
  const subject = useSubject();
  const query = { ...moment, ...subject, on: useAddress().get('on') };
  const dependents = useQuery({
    queryKey: ['dependents', path, query],
    queryFn: () => readDependents({ path, query }),
  });
  return (
    <>
      <h2>What stands on it</h2>
      <p className="muted">
        The reviews, filed versions and rates that rest on this review’s data, through any number of
        links. To ask about one figure, click it in an exhibit.
      </p>
      <SubjectPicker review={review} />
      <Loaded query={dependents}>
        {(answer) => (
          <>
            <Versions key={JSON.stringify(subject)} answer={answer} subject={subject} />
            <Download
              label="Dependents as CSV"
              get={() => api.download(ROUTE, { path, query: { ...query, format: 'csv' } })}
            />
          </>
        )}
      </Loaded>
      {isStaff && review.tables.length > 0 && (
        <Correction
          key={`${subject.load} ${query.asOf} ${query.on}`}
          review={review}
          load={subject.load}
        />
      )}
      {isStaff && !moment.asOf && <RefreshAll source={review.id} />}
    </>
  );
}
