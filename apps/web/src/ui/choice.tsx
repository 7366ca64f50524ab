import type { ReactNode, SelectHTMLAttributes } from 'react';

export interface Option {
  readonly value: string;
  readonly text: string;
}

interface Props extends SelectHTMLAttributes<HTMLSelectElement> {
  readonly label: string;
  readonly options: readonly Option[];
  /** The text of a first option that has no value. */
  readonly none?: string;
}

export const optionOf = (value: string): Option => ({ value, text: value });

/** A choice among options whose words are not their values. */
export function Choice({ label, options, none, ...select }: Props): ReactNode {
  return (
    <label className="field choice">
      <span>{label}</span>
      <select aria-label={label} {...select}>
        {none && <option value="">{none}</option>}
        {options.map(({ value, text }) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
