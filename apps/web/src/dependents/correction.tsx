import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { declarationFields, DeclarationFields, type Declared } from '../review/declarations';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Choice, optionOf } from '../ui/choice';
import { Download } from '../ui/download';
import { Field, Form, type Values } from '../ui/form';
import { Versions } from './versions';

const ROUTE = '/reviews/{review}/correction-previews';

function formOf(values: Values, declared: Declared): FormData {
  const form = new FormData();
  for (const { name, value } of declarationFields(declared)) form.append(name, value);
  for (const file of values.files('file')) {
    form.append(values.optional('table') ?? file.name.replace(/\.\w+$/, ''), file);
  }
  return form;
}

/** How far each dependent's headline would move under a corrected file. */
export function Correction({ review, load }: { review: Review; load?: number }): ReactNode {
  const { path, query: moment } = useReviewParams();
  const query = { ...moment, load, on: useAddress().get('on') };
  const [declared, setDeclared] = useState<Declared>({});
  const preview = useMutation({
    mutationFn: (body: FormData) => api.post(ROUTE, { path, query, body }),
  });
  const asCsv = (body: FormData): Promise<Response> =>
    api.start(ROUTE, { path, query: { ...query, format: 'csv' }, body });
  return (
    <section>
      <h2>If a file were corrected</h2>
      <p className="muted">
        The file takes the place of{' '}
        {load ? `the load at position ${load}` : 'every load of its table'}. Filed versions are
        worked out too. Nothing is recorded.
      </p>
      {/* An effect is only ever shown beside the file that gave it. */}
      <div onChange={preview.reset}>
        <Form
          quiet
          submit="Show the effect"
          state={preview}
          onSubmit={(values) => preview.mutate(formOf(values, declared))}
        >
          <Field label="Corrected file" name="file" type="file" size={30} required />
          <Choice
            label="Its table"
            name="table"
            none="As it is named"
            options={review.tables.map(({ name }) => optionOf(name))}
          />
          {(preview.isError || declarationFields(declared).length > 0) && (
            <DeclarationFields wanted={[]} declared={declared} onChange={setDeclared}>
              {null}
            </DeclarationFields>
          )}
        </Form>
      </div>
      {preview.isSuccess && (
        <>
          <Versions answer={preview.data} />
          <Download label="The effect as CSV" get={() => asCsv(preview.variables)} />
        </>
      )}
    </section>
  );
}
