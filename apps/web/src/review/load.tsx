import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { declarationsNamedIn, isUndeclaredData, type DeclarationName } from '#figures';
import { api } from '../api/client';
import { useProgram, useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Field, Form, type Values } from '../ui/form';
import { Busy, Failure, faultsOf } from '../ui/states';
import { declarationFields, DeclarationFields, type Declared } from './declarations';
import { DryRunView, leftOutOf } from './dry-run';
import { PasteCells } from './paste-cells';

const PROVENANCE = ['source', 'reason', 'rationale', 'informationDate', 'limitations'];
const FOR_TABLES = 'Drop files named after their tables, or one workbook with a sheet per table.';
const FOR_ANY_NAME = 'Drop the file, as CSV or a workbook.';
const FOR_WORKBOOK = 'Drop your workbook, or its next version.';

/** The files, and what the user says of them. */
interface Choice {
  readonly files: readonly File[];
  /** By a file's name, where the name is not its table's. */
  readonly tables: ReadonlyMap<string, string>;
  readonly declared: Declared;
}

const choiceOf = (files: FileList | null): Choice => ({
  files: [...(files ?? [])],
  tables: new Map(),
  declared: {},
});

const stemOf = ({ name }: File): string => name.replace(/\.\w+$/, '');

function formOf({ files, tables, declared }: Choice, provenance?: Values): FormData {
  const form = new FormData();
  for (const { name, value } of declarationFields(declared)) form.append(name, value);
  for (const name of PROVENANCE) {
    const value = provenance?.optional(name);
    if (value) form.set(name, value);
  }
  for (const file of files) {
    form.append(tables.get(file.name) || stemOf(file), file);
  }
  return form;
}

function askedByRefusal(error: Error): DeclarationName[] {
  const messages = [error, ...faultsOf(error)].map(({ message }) => message);
  return declarationsNamedIn(messages.join('\n'));
}

function askedByDryRun(dryRun: Schemas['DryRun']): DeclarationName[] {
  const named = declarationsNamedIn(dryRun.warnings.map(({ message }) => message).join('\n'));
  return leftOutOf(dryRun).some(isUndeclaredData) ? [...named, 'ignore'] : named;
}

interface Props {
  readonly program: string;
  /** What one file is first taken to be, if it is named after no table. */
  readonly usualTable?: string | undefined;
}

export function Load({ program, usualTable }: Props): ReactNode {
  const { path } = useReviewParams();
  const { ownWorkbook: isOfWorkbook, tables = [] } = useProgram(program) ?? {};
  const [choice, setChoice] = useState(choiceOf(null));
  const [wanted, setWanted] = useState<readonly DeclarationName[]>([]);
  const want = (names: readonly DeclarationName[]): void =>
    setWanted((known) => [...new Set([...known, ...names])]);
  const dryRun = useMutation({
    mutationFn: (next: Choice) =>
      api.post('/reviews/{review}/load-previews', { path, body: formOf(next) }),
    onSuccess: (answer) => want(askedByDryRun(answer)),
    onError: (error) => want(askedByRefusal(error)),
  });
  const record = useWrite((provenance: Values, idempotencyKey) =>
    api.post('/reviews/{review}/loads', {
      path,
      body: formOf(choice, provenance),
      ifMatch: dryRun.data?.position,
      idempotencyKey,
    }),
  );
  const read = (next: Choice): void => {
    setChoice(next);
    record.reset();
    if (next.files.length > 0) dryRun.mutate(next);
    else dryRun.reset();
  };
  const take = (files: FileList | null): void => {
    setWanted([]);
    const chosen = choiceOf(files);
    const [file, another] = chosen.files;
    const isNamed = file && tables.some(({ name }) => name === stemOf(file));
    const isAssumed = usualTable && file && !another && !isNamed;
    read(isAssumed ? { ...chosen, tables: new Map([[file.name, usualTable]]) } : chosen);
  };
  const paste = (table: string, file: File): void => {
    setWanted([]);
    read({ files: [file], tables: new Map([[file.name, table]]), declared: {} });
  };
  const finish = (): void => {
    setChoice(choiceOf(null));
    dryRun.reset();
  };
  // What is recorded must be what the dry run showed.
  const isStale = dryRun.variables !== choice;
  // A workbook is read whole, so there is nothing to declare of it.
  const isWorkbookAlone =
    isOfWorkbook && choice.files.every(({ name }) => /\.xls[xm]$/i.test(name));
  return (
    <section>
      <h2>Load data</h2>
      <FilePicker files={choice.files} onPick={take}>
        {isOfWorkbook ? FOR_WORKBOOK : usualTable ? FOR_ANY_NAME : FOR_TABLES}
      </FilePicker>
      {!isOfWorkbook && <PasteCells program={program} onRead={paste} onEdit={finish} />}
      {record.isSuccess && (
        <p className="notice good" role="status">
          Recorded at position {record.data.position}.
        </p>
      )}
      <Failure error={dryRun.error} />
      {choice.files.length > 0 && !isWorkbookAlone && (
        <Form
          quiet={!isStale}
          submit="Read again"
          disabled={dryRun.isPending}
          onSubmit={() => read(choice)}
        >
          <DeclarationFields
            wanted={wanted}
            declared={choice.declared}
            onChange={(declared) => setChoice({ ...choice, declared })}
          >
            <FileTables program={program} choice={choice} onChange={setChoice} />
          </DeclarationFields>
        </Form>
      )}
      {dryRun.isPending && <Busy>Reading the files…</Busy>}
      {dryRun.data && (
        <div className="card">
          <DryRunView dryRun={dryRun.data} />
          {isStale && (
            <p className="notice">
              The declarations have changed. Read the files again before recording.
            </p>
          )}
          <Form
            submit="Record the load"
            state={record}
            disabled={isStale}
            onSubmit={(values) => record.mutate(values, { onSuccess: finish })}
          >
            <Field label="Source" name="source" size={30} required />
            <Field label="Reason" name="reason" size={30} required />
            {dryRun.data.proposing.length > 0 && (
              <Field label="Rationale for what is typed over" name="rationale" size={40} required />
            )}
            <Field label="Information date" name="informationDate" type="date" />
            <Field label="Limitations" name="limitations" size={30} />
          </Form>
        </div>
      )}
    </section>
  );
}

function FilePicker({
  files,
  onPick,
  children,
}: {
  children: ReactNode;
  files: readonly File[];
  onPick: (files: FileList | null) => void;
}): ReactNode {
  return (
    <label
      className="drop"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        onPick(event.dataTransfer.files);
      }}
    >
      {children} Nothing is recorded until you have seen the dry run.
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          onPick(target.files);
          target.value = '';
        }}
      />
      {files.length > 0 && <small>Chosen: {files.map(({ name }) => name).join(', ')}</small>}
    </label>
  );
}

/** Lets a file that is named otherwise, such as a claims extract, be a table. */
function FileTables(props: {
  program: string;
  choice: Choice;
  onChange: (choice: Choice) => void;
}): ReactNode {
  const { choice, onChange } = props;
  const tableNames = useProgram(props.program)?.tables.map(({ name }) => name) ?? [];
  const assign = (file: string, table: string): void =>
    onChange({ ...choice, tables: new Map(choice.tables).set(file, table) });
  return (
    <fieldset>
      <legend>The table in each file</legend>
      <div className="declaration-grid">
        {choice.files.map(({ name }) => (
          <label key={name} className="field">
            <span>{name}</span>
            <select
              value={choice.tables.get(name) ?? ''}
              onChange={({ target }) => assign(name, target.value)}
            >
              <option value="">As it is named</option>
              {tableNames.map((table) => (
                <option key={table}>{table}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
