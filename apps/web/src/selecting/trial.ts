import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useReviewParams } from '../state/address';
import type { Change } from './draft';

export type Trial = Schemas['SelectionPreview'];
export type Offer = Trial['offers'][number];

interface Wanted {
  readonly exhibit?: string;
  readonly figures?: string[];
  readonly enabled?: boolean;
}

/** The review under some changes. The last answer stays, as a placeholder, until the next comes. */
export function useTrial(
  changes: readonly Change[],
  { enabled = true, ...wanted }: Wanted = {},
): UseQueryResult<Trial> {
  const { path, query } = useReviewParams();
  const body = {
    overrides: changes.flatMap(({ figure, value }) =>
      value === undefined ? [] : [{ figure, value }],
    ),
    select: changes.flatMap(({ from }) => from ?? []),
    without: changes.flatMap(({ without }) => without ?? []),
    ...wanted,
  };
  return useQuery({
    queryKey: ['trial', path, query, body],
    queryFn: () => api.post('/reviews/{review}/selection-previews', { path, query, body }),
    placeholderData: keepPreviousData,
    enabled,
  });
}

const nameOf = ({ figure, figureName }: Trial['picked'][number]['from']): string =>
  figureName ?? figure;

/** How an override came about, unless it was typed. */
export function howPicked({ picked }: Trial, figure: string): string | undefined {
  const found = picked.find((each) => each.figure === figure);
  if (!found) return undefined;
  const { from, without } = found;
  if (without.length === 0) return nameOf(from);
  return `${nameOf(from)}, worked out without ${without.map((link) => `“${nameOf(link)}”`).join(' and ')}`;
}
