import type { ReactNode } from 'react';
import { DECLARATION_WORDS, type DeclarationName } from '#figures';

/** Declarations as they are typed. A list has an entry to a line. */
export type Declared = Readonly<Partial<Record<DeclarationName, string>>>;

const GROUPS: Record<DeclarationName, string> = {
  amounts: 'Triangles',
  grain: 'Triangles',
  ageUnit: 'Triangles',
  originUnit: 'Triangles',
  through: 'Triangles',
  partYear: 'Triangles',
  sheet: 'Where things are',
  origin: 'Where things are',
  age: 'Where things are',
  valueColumn: 'Where things are',
  segment: 'Where things are',
  fillDown: 'Where things are',
  pageProgram: 'Manual pages',
  pageCoverage: 'Manual pages',
  pageTerritory: 'Manual pages',
  pageColumns: 'Manual pages',
  decimalMark: 'Units, and what is left out',
  dateOrder: 'Units, and what is left out',
  changes: 'Units, and what is left out',
  scale: 'Units, and what is left out',
  ignore: 'Units, and what is left out',
};
const NAMES = Object.keys(GROUPS) as DeclarationName[];

/** The declarations that are lists, each with a hint of what to type. */
const LISTS: Declared = {
  ignore: 'A file, sheet, column, row or triangle to a line',
  scale: 'One to a line, such as premium=1000',
};

/** The fields of a load that say what was declared. A list is a repeated field. */
export function declarationFields(declared: Declared): { name: string; value: string }[] {
  return NAMES.flatMap((name) => {
    const typed = declared[name] ?? '';
    const entries = name in LISTS ? typed.split('\n') : [typed];
    return entries
      .map((entry) => ({ name, value: entry.trim() }))
      .filter(({ value }) => value !== '');
  });
}

interface Props {
  readonly declared: Declared;
  readonly onChange: (declared: Declared) => void;
}

/** The declarations in `wanted` are in plain view. The rest are folded away, with `children`. */
export function DeclarationFields({
  wanted,
  children,
  ...props
}: Props & { wanted: readonly DeclarationName[]; children: ReactNode }): ReactNode {
  const rest = NAMES.filter((name) => !wanted.includes(name));
  const groups = [...new Set(rest.map((name) => GROUPS[name]))];
  const declaredCount = rest.filter((name) => props.declared[name]).length;
  return (
    <div className="declarations">
      {wanted.length > 0 && (
        <Group legend="Declarations that the messages ask for" names={wanted} {...props} />
      )}
      <details>
        <summary>
          {wanted.length > 0 ? 'Other declarations' : 'Declare how to read the files'}
          {declaredCount > 0 && ` (${declaredCount} declared)`}
        </summary>
        {groups.map((group) => (
          <Group
            key={group}
            legend={group}
            names={rest.filter((name) => GROUPS[name] === group)}
            {...props}
          />
        ))}
        {children}
      </details>
    </div>
  );
}

function Group({
  legend,
  names,
  ...props
}: Props & { legend: string; names: readonly DeclarationName[] }): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="declaration-grid">
        {names.map((name) => (
          <label key={name} className="field">
            <span>
              {DECLARATION_WORDS[name].label} <code>{DECLARATION_WORDS[name].flag}</code>
            </span>
            <Control name={name} {...props} />
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function Control({ name, declared, onChange }: Props & { name: DeclarationName }): ReactNode {
  const { choices } = DECLARATION_WORDS[name];
  const control = {
    value: declared[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) =>
      onChange({ ...declared, [name]: target.value }),
  };
  if (name in LISTS) return <textarea rows={2} placeholder={LISTS[name]} {...control} />;
  if (!choices) return <input type={name === 'through' ? 'date' : 'text'} {...control} />;
  return (
    <select {...control}>
      <option value="">Not declared</option>
      {Object.entries(choices).map(([value, words]) => (
        <option key={value} value={value}>
          {words}
        </option>
      ))}
    </select>
  );
}
