import { buildSchema, graphql, parse, subscribe } from 'graphql';

/** A schema from SDL, with `{ Type: { field: resolver } }` or any other properties set on it. */
export function executable(sdl: string, resolvers = {}) {
  const schema = buildSchema(sdl);
  for (const [typeName, members] of Object.entries(resolvers)) {
    const type = schema.getType(typeName);
    for (const [name, value] of Object.entries(members)) {
      const field = type.getFields?.()[name];
      if (field) Object.assign(field, typeof value === 'function' ? { resolve: value } : value);
      else type[name] = value;
    }
  }
  return schema;
}

/** The result as a client gets it. */
export async function ask(schema, source: string, more = {}) {
  return JSON.parse(JSON.stringify(await graphql({ schema, source, ...more })));
}

export async function eventsOf(schema, source: string, more = {}) {
  const events = [];
  for await (const event of await subscribe({ schema, document: parse(source), ...more })) {
    events.push(JSON.parse(JSON.stringify(event)));
  }
  return events;
}
