import type { Client, Schemas } from '#client';

// People name a thing by its id, the start of its id, or a name of its own. Routes take whole ids.

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const FINDING_ID = /^[\da-f]{12}$/;

interface Identified {
  readonly id: string;
}

/** A review's own name is its reference, or else its circular's number. */
export async function reviewId(client: Client, name: string): Promise<string> {
  if (UUID.test(name)) return name;
  const { items } = await client.list('/reviews');
  const byReference = items.filter(({ reference }) => reference === name);
  const byCircular = items.filter(({ circularNumber }) => circularNumber === name);
  const named = byReference.length > 0 ? byReference : byCircular;
  const found = named.length > 0 ? named : startingWith(name, items);
  return theOne('review', name, found).id;
}

/** The same for a flag that may be absent. */
export async function optionalReviewId(client: Client, name?: string): Promise<string | undefined> {
  return name && reviewId(client, name);
}

export interface NamedOverride {
  readonly review: string;
  /** Its own name is its figure. */
  readonly name: string;
  /** Only overrides in this status are looked through, if it is given. */
  readonly status?: Schemas['Override']['status'];
}

export async function overrideId(client: Client, named: NamedOverride): Promise<string> {
  const { review, name, status } = named;
  if (UUID.test(name)) return name;
  const { items } = await client.list('/reviews/{review}/overrides', {
    path: { review },
    query: { status },
  });
  const found = items.filter(({ id, figure }) => figure === name || id.startsWith(name));
  return theOne(status ? `${status} override` : 'override', name, found).id;
}

/** A discarded scenario is found only by its whole id. */
export async function scenarioId(client: Client, review: string, name: string): Promise<string> {
  if (UUID.test(name)) return name;
  const { items } = await client.list('/reviews/{review}/scenarios', { path: { review } });
  const named = items.filter((scenario) => scenario.name === name);
  return theOne('scenario', name, named.length > 0 ? named : startingWith(name, items)).id;
}

/** A link's own name is its table. */
export async function linkId(client: Client, review: string, name: string): Promise<string> {
  if (UUID.test(name)) return name;
  const { items } = await client.list('/reviews/{review}/links', { path: { review } });
  const found = items.filter(({ id, table }) => table === name || id.startsWith(name));
  return theOne('link', name, found).id;
}

/** A revision as a proposal names it. */
export interface NamedRevision {
  readonly review: string;
  readonly reference?: string;
}

/** A revision is named by its own reference, which a baseline has too, or else as its review is. */
export async function revisionNamed(
  client: Client,
  company: string,
  name: string,
): Promise<NamedRevision> {
  const { items } = await client.list('/adoptions', { query: { company } });
  const reviews = items.flatMap(({ reference, review }) => (reference === name && review) || []);
  const found = [...new Set(reviews)].map((id) => ({ id }));
  if (found.length > 0) return { review: theOne('review', name, found).id, reference: name };

  const review = await reviewId(client, name);
  if (review.startsWith(name)) return { review };
  // A filing's or a circular's number never means the baseline that its review has set.
  const { reference } = await client.get('/reviews/{review}', { path: { review } });
  return { review, reference };
}

/** A pending proposal's own name is the reference or the circular's number of its revision. */
export async function proposalId(client: Client, code: string, name: string): Promise<string> {
  if (UUID.test(name)) return name;
  const { items: standings } = await client.list('/adoptions', { query: { company: code } });
  const ofCircular = standings.filter(({ circularNumber }) => circularNumber === name);
  const { items } = await client.list('/companies/{code}/adoptions', {
    path: { code },
    query: { status: 'pending' },
  });
  const named = items.filter(
    ({ id, reference }) =>
      reference === name || ofCircular.some(({ pending }) => pending?.id === id),
  );
  return theOne('pending proposal', name, named.length > 0 ? named : startingWith(name, items)).id;
}

export async function findingId(client: Client, review: string, name: string): Promise<string> {
  if (FINDING_ID.test(name)) return name;
  const { items } = await client.list('/reviews/{review}/findings', { path: { review } });
  return theOne('finding', name, startingWith(name, items)).id;
}

export async function commentId(client: Client, review: string, name: string): Promise<string> {
  if (UUID.test(name)) return name;
  const { items } = await client.list('/reviews/{review}/comments', { path: { review } });
  return theOne('comment', name, startingWith(name, items)).id;
}

export async function userId(client: Client, name: string): Promise<string> {
  const { items } = await client.list('/users');
  const byName = items.filter((user) => user.name === name);
  const found = byName.length > 0 ? byName : startingWith(name, items);
  return theOne('user', name, found).id;
}

/** The ids of a token and of its user. */
export async function tokenPath(
  client: Client,
  name: string,
): Promise<{ user: string; token: string }> {
  const { items: users } = await client.list('/users');
  const tokens = users.flatMap((user) => user.tokens.map(({ id }) => ({ id, user: user.id })));
  const { id, user } = theOne('token', name, startingWith(name, tokens));
  return { user, token: id };
}

function startingWith<Item extends Identified>(start: string, items: readonly Item[]): Item[] {
  return items.filter(({ id }) => id.startsWith(start));
}

function theOne<Item extends Identified>(kind: string, name: string, found: readonly Item[]): Item {
  const [first] = found;
  if (!first || name === '') throw new Error(`There is no ${kind} ${JSON.stringify(name)}.`);
  if (found.length === 1) return first;
  const ids = found.map(({ id }) => id).join(', ');
  throw new Error(`${name} fits more than one ${kind}: ${ids}`);
}
