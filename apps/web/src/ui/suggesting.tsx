import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';

export interface Suggestion {
  readonly kind?: string;
  readonly text: string;
  readonly detail?: string;
  readonly pick: () => void;
}

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly text: string;
  readonly onType: (text: string) => void;
  readonly suggestions: readonly Suggestion[];
  /** Shown under the suggestions, such as why there are none. */
  readonly remark?: string | undefined;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** A text box that suggests as one types. Arrows move, Enter picks, and Escape closes. */
export function Suggesting(props: Props): ReactNode {
  const { label, placeholder, text, onType, suggestions, remark } = props;
  const id = useId();
  const [isWanted, setWanted] = useState(false);
  const [cursor, setCursor] = useState(0);
  const isOpen = isWanted && text.trim() !== '';
  const hasList = isOpen && suggestions.length > 0;

  function type(typed: string): void {
    setCursor(0);
    setWanted(true);
    onType(typed);
  }

  function pick(suggestion: Suggestion | undefined): void {
    if (!suggestion) return;
    onType('');
    suggestion.pick();
  }

  function press(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined || event.key === 'Enter') event.preventDefault();
    if (event.key === 'Escape') setWanted(false);
    if (event.key === 'Enter' && hasList) pick(suggestions[cursor]);
    if (step === undefined) return;
    setWanted(true);
    if (!hasList) return;
    const next = (cursor + step + suggestions.length) % suggestions.length;
    setCursor(next);
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div className="suggesting">
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={hasList}
        aria-controls={hasList ? id : undefined}
        aria-activedescendant={hasList ? `${id}-${cursor}` : undefined}
        autoComplete="off"
        maxLength={200}
        placeholder={placeholder}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={press}
        onFocus={() => setWanted(true)}
        onBlur={() => setWanted(false)}
      />
      {/* A press on a suggestion must not take the focus, which would close the list. */}
      <div className="suggestions" hidden={!isOpen} onMouseDown={(event) => event.preventDefault()}>
        {hasList && (
          <ul id={id} role="listbox" aria-label="Suggestions">
            {suggestions.map((suggestion, index) => (
              <li
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === cursor}
                onClick={() => pick(suggestion)}
              >
                {suggestion.kind && <small>{suggestion.kind}</small>}
                <span>{suggestion.text}</span>
                <small>{suggestion.detail}</small>
              </li>
            ))}
          </ul>
        )}
        {isOpen && remark && <p role="status">{remark}</p>}
      </div>
    </div>
  );
}
