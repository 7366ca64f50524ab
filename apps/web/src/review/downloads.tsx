import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useGet } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Download } from '../ui/download';

/** The results that are too many to be figures. Most programs have none. */
export function Downloads(): ReactNode {
  const { path, query } = useReviewParams();
  const items = useGet('/reviews/{review}/downloads', { path, query }).data?.items ?? [];
  if (items.length === 0) return null;
  const get = (download: string): Promise<Response> =>
    api.download('/reviews/{review}/downloads/{download}', { path: { ...path, download }, query });
  return (
    <>
      <h2>Downloads</h2>
      {items.map(({ name, description }) => (
        <p key={name}>
          <Download label={`${name}.csv`} get={() => get(name)} /> {description}
        </p>
      ))}
    </>
  );
}
