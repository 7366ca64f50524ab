import type { ReactNode } from 'react';

export interface Option {
  readonly value: string;
  readonly text: string;
}

interface Props {
  readonly label: string;
  readonly value: string | undefined;
  readonly options: readonly Option[];
  /** The text of the option that picks nothing. Without it there is none. */
  readonly none?: string;
  readonly onPick: (value: string | undefined) => void;
}

/** A choice that takes effect at once. A value that is not among the options is still shown. */
export function Picker({ label, value, options, none, onPick }: Props): ReactNode {
  const isListed = value === undefined || options.some((option) => option.value === value);
  const all = isListed ? options : [{ value, text: value }, ...options];
  return (
    <label className="field picker">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value ?? ''}
        onChange={({ target }) => onPick(target.value || undefined)}
      >
        {none && <option value="">{none}</option>}
        {all.map((option) => (
          <option key={option.value} value={option.value}>
            {option.text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Options that read as their values. */
export function plainOptions(values: readonly string[]): Option[] {
  return values.map((value) => ({ value, text: value }));
}
