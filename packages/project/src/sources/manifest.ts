// Persisted documents. codegen and Relay write a map, and Apollo writes a list:
//
//   { "<id>": "query A { a }" }
//   { "operations": [{ "id": "<id>", "name": "A", "body": "query A { a }" }] }
import { failure, parseSource } from '@sdlkit/core/internal';
import { isRecord } from '../values.ts';
import { parseJson, sourceFromValue } from './json.ts';
import type { LoadedSource } from './source.ts';

/** The operations in a JSON file. Each persisted document is a source with the name `file#id`. */
export function operationsFromJson(name: string, text: string): LoadedSource[] {
  const json = parseJson(name, text);
  const tree = sourceFromValue(name, json);
  if (tree) return [{ ...tree, size: Buffer.byteLength(text) }];

  const entries = entriesOf(json);
  if (entries === undefined) {
    const message =
      'This JSON holds no operations. It must map ids to the text of documents, or be a persisted query manifest of Apollo.';
    throw failure('cannot-load', message, { file: name });
  }
  const { positionAt } = parseSource({ name, body: text });
  const offsets = offsetsOfStrings(text);
  return entries.map(([id, body]) => {
    const { line = 1, column = 1 } = positionAt(offsets.get(JSON.stringify(id)) ?? 0);
    if (typeof body !== 'string') {
      const message = `The entry "${id}" is not the text of a GraphQL document.`;
      throw failure('cannot-load', message, { file: name, line, column });
    }
    const entry = { id, file: name, line, column };
    return { name: `${name}#${id}`, body, size: Buffer.byteLength(body), standalone: true, entry };
  });
}

function entriesOf(json: unknown): [id: string, body: unknown][] | undefined {
  if (!isRecord(json)) return undefined;
  if (!Array.isArray(json.operations)) return Object.entries(json);
  return json.operations.map((operation: unknown, index) => {
    const { id, name, body } = isRecord(operation) ? operation : {};
    return [String(id ?? name ?? index), body];
  });
}

/** Where each string of a JSON text first stands. The keys have their quotes. */
function offsetsOfStrings(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { 0: literal, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"/g)) {
    if (!offsets.has(literal)) offsets.set(literal, index);
  }
  return offsets;
}
