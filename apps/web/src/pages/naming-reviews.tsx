import type { ReactNode } from 'react';
import { useGet } from '../api/hooks';
import { Go } from '../ui/go';

/** Splitting on it leaves the ids at the odd places. */
const REVIEW_ID = /(?<=\breview )([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/;

/** An event's summary, with a link in place of the id of each review that the user may open. */
export function NamingReviews({ text }: { text: string }): ReactNode {
  return text
    .split(REVIEW_ID)
    .map((part, index) => (index % 2 === 1 ? <Named key={index} review={part} /> : part));
}

function Named({ review }: { review: string }): ReactNode {
  const reference = useGet('/reviews/{review}', { path: { review } }).data?.reference;
  return reference ? <Go to={`/reviews/${review}`}>{reference}</Go> : review;
}
