import type { UseQueryResult } from '@tanstack/react-query';
import type { Schemas, WholeList } from '#client';
import { useList } from '../api/hooks';
import { useAsOf } from '../state/address';

const PAGE_SIZE = 10_000;

/** Every review that could be a source, in one request that the page's parts share. */
export function useAllReviews(): UseQueryResult<WholeList<Schemas['ReviewSummary']>> {
  return useList('/reviews', { query: { asOf: useAsOf(), limit: PAGE_SIZE } });
}
