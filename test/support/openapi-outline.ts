type Schema = Record<string, any>;

/** What a client may rely on, by the name of a route or a schema: each a line such as `.id string`. */
export type Outline = Record<string, string[]>;

/** The parameters, fields, types and allowed values of an OpenAPI document, without its prose. */
export function outlineOf({ paths, components }: Schema): Outline {
  const outline: Outline = {};
  for (const [path, operations] of Object.entries<Schema>(paths)) {
    for (const [method, operation] of Object.entries<Schema>(operations)) {
      outline[`${method.toUpperCase()} ${path}`] = [...new Set(linesOfOperation(operation))];
    }
  }
  for (const [name, schema] of Object.entries<Schema>(components.schemas)) {
    outline[name] = [...new Set(linesOf(schema, ''))];
  }
  return outline;
}

function linesOfOperation({ parameters = [], requestBody, responses }: Schema): string[] {
  const linesOfBody = (place: string, body: Schema | undefined): string[] =>
    Object.values<Schema>(body?.content ?? {}).flatMap(({ schema }) => linesOf(schema, place));
  return [
    ...parameters.flatMap((each: Schema) => linesOf(each.schema, `${each.in}.${each.name}`)),
    ...linesOfBody('body', requestBody),
    ...Object.entries<Schema>(responses).flatMap(([status, body]) => linesOfBody(status, body)),
  ];
}

function linesOf(schema: Schema | undefined, place: string): string[] {
  if (!schema) return [];
  const { $ref, type, properties = {}, items, additionalProperties } = schema;
  if ($ref) return [`${place} ${$ref.split('/').at(-1)}`];
  const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
  const within = [
    ...choices.flatMap((choice: Schema) => linesOf(choice, place)),
    ...(schema.enum ?? []).map((value: unknown) => `${place} = ${value}`),
    ...Object.keys(properties).flatMap((name) => linesOf(properties[name], `${place}.${name}`)),
    ...linesOf(items, `${place}[]`),
    ...linesOf(additionalProperties, `${place}.*`),
  ];
  return within.length > 0 ? within : [`${place} ${type ?? 'any'}`];
}
