import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { NoAnswerError, ServiceError, type Problem } from '#client';
import { aboutFigure, type Said } from '#figures';
import { Table } from './table';

const CONFLICT = 409;
const STALE = 412;
const SERVER_FAULT = 500;

interface LoadedProps<Data> {
  readonly query: UseQueryResult<Data>;
  readonly children: (data: Data) => ReactNode;
}

/**
 * A query's data once it is there. Until then, its progress or its failure.
 * If reading it again fails, what was read stays under a warning, so that no form loses what was typed.
 */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error } = query;
  const retry = (): void => void query.refetch();
  if (data === undefined)
    return error ? <Failure error={error} retry={retry} /> : <Busy>Loading…</Busy>;
  return (
    <>
      {error && (
        <div className="notice bad outdated" role="alert">
          <p>{messageOf(error)}</p>
          <p>
            What follows was read earlier, and may be out of date.{' '}
            <button type="button" onClick={retry}>
              Try again
            </button>
          </p>
        </div>
      )}
      {children(data)}
    </>
  );
}

interface BusyProps {
  readonly children: ReactNode;
  readonly done?: number;
  readonly total?: number;
}

export function Busy({ children, done, total }: BusyProps): ReactNode {
  return (
    <p className="busy" role="status">
      <progress aria-label="Progress" value={total ? done : undefined} max={total || undefined} />{' '}
      {children}
    </p>
  );
}

export const Empty = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="empty">{children}</p>
);

export function Failure({ error, retry }: { error: Error | null; retry?: () => void }): ReactNode {
  if (!error) return null;
  const status = error instanceof ServiceError ? error.status : SERVER_FAULT;
  const inFiles = faultsOf(error).filter(({ file }) => file);
  const isConflict = status === CONFLICT || status === STALE;
  return (
    <div className={isConflict ? 'notice' : 'notice bad'} role="alert">
      {inFiles.length > 0 ? <FileFaults faults={inFiles} /> : <p>{messageOf(error)}</p>}
      {retry && status >= SERVER_FAULT && <button onClick={retry}>Try again</button>}
    </div>
  );
}

type Fault = NonNullable<Problem['errors']>[number];

/** Each field, or each place in a file, that the service found at fault. */
export function faultsOf(error: Error): Fault[] {
  return error instanceof ServiceError ? (error.problem.errors ?? []) : [];
}

function messageOf(error: Error): string {
  if (error instanceof NoAnswerError) return 'The service cannot be reached.';
  if (error instanceof ServiceError && error.status === STALE) {
    return 'The review changed while you were looking. Check it again; nothing was recorded.';
  }
  return error.message;
}

function FileFaults({ faults }: { faults: readonly Fault[] }): ReactNode {
  return (
    <Table
      label="Faults in the files"
      rows={faults}
      columns={{
        File: ({ file, sheet }) => [file, sheet].filter(Boolean).join(', '),
        '#Row': ({ row }) => row,
        Column: ({ column }) => column,
        Fault: ({ message }) => message,
      }}
    />
  );
}

export function Warnings({ items }: { items: readonly Said[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul className="notice">
      {items.map((item, index) => (
        <li key={index}>{aboutFigure(item)}</li>
      ))}
    </ul>
  );
}
