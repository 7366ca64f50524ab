import type { InputHTMLAttributes, ReactNode } from 'react';
import { Busy, Failure } from './states';

interface FieldProps extends InputHTMLAttributes<HTMLInputElement & HTMLSelectElement> {
  readonly label: string;
  /** Makes the field a choice. The empty option reads "Any". */
  readonly options?: readonly string[];
}

export function Field({ label, options, ...input }: FieldProps): ReactNode {
  return (
    <label className={input.size ? 'field wide' : 'field'}>
      <span>{label}</span>
      {options ? (
        <select {...input}>
          {options.map((each) => (
            <option key={each} value={each}>
              {each || 'Any'}
            </option>
          ))}
        </select>
      ) : (
        <input {...input} />
      )}
    </label>
  );
}

/** A form's filled-in values by name. `get` gives '' for one left empty, and `optional` nothing. */
export interface Values {
  readonly get: (name: string) => string;
  readonly optional: (name: string) => string | undefined;
  readonly all: (name: string) => string[];
  readonly files: (name: string) => File[];
}

function valuesOf(data: FormData): Values {
  const all = (name: string): string[] =>
    data.getAll(name).filter((value) => typeof value === 'string');
  return {
    all,
    // A file input that was left empty gives a file without a name.
    files: (name) =>
      data
        .getAll(name)
        .filter((value) => value instanceof File)
        .filter((file) => file.name !== ''),
    get: (name) => all(name)[0] ?? '',
    optional: (name) => all(name)[0] || undefined,
  };
}

interface Props {
  /** The text of the button. */
  readonly submit: string;
  readonly onSubmit: (values: Values) => void;
  readonly state?: { readonly isPending: boolean; readonly error: Error | null };
  readonly disabled?: boolean;
  /** For a form that is not the page's main action. */
  readonly quiet?: boolean;
  readonly children?: ReactNode;
}

export function Form({ submit, onSubmit, state, disabled, quiet, children }: Props): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(valuesOf(new FormData(event.currentTarget)));
      }}
    >
      <div className="fields">
        {children}
        <button className={quiet ? undefined : 'primary'} disabled={disabled || state?.isPending}>
          {submit}
        </button>
      </div>
      {state?.isPending && <Busy>Working…</Busy>}
      <Failure error={state?.error ?? null} />
    </form>
  );
}
