/** A file to keep with a filing's step. A browser's `File` is one. */
export type StepFile = Blob & { readonly name: string };

/**
 * The body of a filing's step: its fields as they are or, if there are files, a form with both.
 * Fields that are undefined or null are left out of a form.
 */
export function stepBody<Fields extends object>(
  fields: Fields,
  files: readonly StepFile[],
): Fields | FormData {
  if (files.length === 0) return fields;
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || value === null) continue;
    form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  for (const file of files) form.append('attachment', file, file.name);
  return form;
}
