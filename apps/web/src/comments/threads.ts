import type { UseQueryResult } from '@tanstack/react-query';
import type { Schemas, WholeList } from '#client';
import { groupBy } from '#figures';
import { useList } from '../api/hooks';
import { useReviewParams } from '../state/address';

export type Comment = Schemas['Comment'];

/** What a new thread is on. With nothing, it is on the review. */
export interface Subject {
  readonly figure?: string;
  readonly override?: string;
  readonly load?: number;
}

export interface Thread {
  readonly first: Comment;
  /** Oldest first, from `first` on. */
  readonly comments: readonly Comment[];
}

/** All of the review's comments. Every part of a page shares this one request. Only staff may ask. */
export function useComments(): UseQueryResult<WholeList<Comment>> {
  return useList('/reviews/{review}/comments', useReviewParams());
}

/** In the order in which they were started. */
export function threadsOf(all: readonly Comment[]): Thread[] {
  const grouped = [...groupBy(all, ({ thread }) => thread).values()];
  return grouped.flatMap((comments) => (comments[0] ? [{ first: comments[0], comments }] : []));
}

/** A figure's threads include those on its overrides. */
export function threadsOn({ figure, override, load }: Subject, all: readonly Comment[]): Thread[] {
  return threadsOf(all).filter(({ first }) => {
    if (override !== undefined) return first.override === override;
    return load === undefined ? first.figure === figure : first.load === load;
  });
}

export function isOpen({ first }: Thread): boolean {
  return first.status === 'open';
}
