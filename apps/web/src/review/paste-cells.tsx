import { useState, type ReactNode } from 'react';
import { useProgram } from '../api/hooks';
import { Form } from '../ui/form';
import './paste-cells.css';

interface Props {
  readonly program: string;
  readonly onRead: (table: string, file: File) => void;
  /** What was read is no longer what the form holds. */
  readonly onEdit: () => void;
}

/** Cells that were copied in a spreadsheet come as text with tabs, which is read as a file is. */
export function PasteCells({ program, onRead, onEdit }: Props): ReactNode {
  const tables = useProgram(program)?.tables.map(({ name }) => name) ?? [];
  const [table, setTable] = useState('');
  const [text, setText] = useState('');
  const read = (): void =>
    onRead(table, new File([text], `pasted-${table}.tsv`, { type: 'text/tab-separated-values' }));
  return (
    <details className="paste-cells" onChange={onEdit}>
      <summary>Or paste cells from Excel</summary>
      <p className="muted">
        Copy the whole table with its headings: it replaces the one that is loaded. Excel copies
        numbers as it shows them, so show every digit first.
      </p>
      <Form quiet submit="Read the cells" disabled={!table || !text.trim()} onSubmit={read}>
        <label className="field cells">
          <span>Cells</span>
          <textarea rows={6} wrap="off" onChange={({ target }) => setText(target.value)} />
        </label>
        <label className="field">
          <span>They are the table</span>
          <select value={table} onChange={({ target }) => setTable(target.value)}>
            <option value="">Choose…</option>
            {tables.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </Form>
    </details>
  );
}
