// What the syntax of a file says about the schema that it exports.
import { SCRIPT_FILE } from './components.ts';
import type { Constants, Resolved } from './constants.ts';
import type { CodeFile } from './file.ts';
import { startsDefinition } from './interpolations.ts';
import { UNKNOWN } from './values.ts';
import type { Members, Template, Value } from './values.ts';

export interface SchemaExport {
  /** The export that running the file gives. */
  readonly name: string;
  /** The GraphQL templates that it is made from, in this file and in those that it imports. */
  readonly templates: Template[];
  /** It also has a part that only running the file would give. */
  hasUnknownPart: boolean;
  /** A function makes it, which may change what the templates say. */
  isComputed: boolean;
}

/** In the order in which the runner looks for them. */
export const SCHEMA_EXPORTS: readonly string[] = ['default', 'schema', 'typeDefs'];

/** The keys under which an object such as `{ typeDefs, resolvers }` holds GraphQL. */
const SCHEMA_KEYS = [...SCHEMA_EXPORTS, 'schemas', 'subschemas', 'data'];
/** The keys of an introspection result and of a parsed document. */
const TREE_KEYS = new Set<string | undefined>(['__schema', 'definitions']);

/** A quick test for whether the file must be parsed to know. */
export function mayExportSchema(text: string): boolean {
  return (
    /\bexports\b|\bexport\s*[*=]/.test(text) || /\b(?:default|schema|typeDefs|data)\b/.test(text)
  );
}

/** Undefined if the file exports none of the names, or only what cannot be a schema. */
export async function findSchemaExport(
  file: CodeFile,
  names: readonly string[],
  constants: Constants,
): Promise<SchemaExport | undefined> {
  // A component exports itself, and cannot be run.
  if (!SCRIPT_FILE.test(file.name)) return undefined;
  const exports = file.exports as Members;
  const found: SchemaExport[] = [];
  for (const name of names) {
    const value = await exportOf(exports, name, constants);
    if (value === undefined) continue;
    const parts: SchemaExport = { name, templates: [], hasUnknownPart: false, isComputed: false };
    await addParts(value, parts, constants, new Set());
    if (parts.templates.length > 0 || parts.hasUnknownPart) found.push(parts);
  }
  // Beside `typeDefs`, a default export that does not use them is something else, such as resolvers.
  const [first, second] = found;
  const isOther = first?.name === 'default' && first.templates.length === 0 && second !== undefined;
  const all = isOther ? found.slice(1) : found;
  return (
    all[0] && {
      name: all[0].name,
      templates: all.flatMap(({ templates }) => templates),
      hasUnknownPart: all.some(({ hasUnknownPart }) => hasUnknownPart),
      isComputed: all[0].isComputed,
    }
  );
}

/** `export * from 'a-package'` may export any name, but its syntax does not say so. */
async function exportOf(
  exports: Members,
  name: string,
  constants: Constants,
  seen = new Set<Members>(),
): Promise<Value | undefined> {
  const own = exports.entries.findLast((entry) => entry.name === name);
  if (own || name === 'default' || seen.has(exports)) return own?.value;
  seen.add(exports);
  for (const entry of exports.entries) {
    const other = entry.name === undefined ? await constants.resolve(entry.value) : undefined;
    // The other module has `module.exports = make()`, as esbuild writes it.
    if (entry.value.kind === 'module' && other?.kind === 'call') return UNKNOWN;
    const value = other?.kind === 'members' && (await exportOf(other, name, constants, seen));
    if (value) return value;
  }
  return undefined;
}

async function addParts(
  given: Value,
  parts: SchemaExport,
  constants: Constants,
  seen: Set<Resolved>,
): Promise<void> {
  const value = await constants.resolve(given);
  if (seen.has(value)) return;
  seen.add(value);
  const add = (inner: Value): Promise<void> => addParts(inner, parts, constants, seen);

  switch (value.kind) {
    case 'template':
      if (value.mark) parts.templates.push(value);
      else parts.hasUnknownPart ||= startsDefinition(value.texts[0] ?? '');
      break;
    case 'text':
      parts.hasUnknownPart ||= startsDefinition(value.text);
      break;
    case 'list':
      for (const item of value.items) await add(item);
      break;
    case 'members':
      parts.hasUnknownPart ||= value.entries.some(({ name }) => TREE_KEYS.has(name));
      for (const key of SCHEMA_KEYS) {
        const member = await exportOf(value, key, constants);
        if (member) await add(member);
      }
      break;
    case 'call': {
      const known = parts.templates.length;
      parts.isComputed = true;
      if (value.input) await add(value.input);
      for (const other of value.others ?? []) await add(other);
      // `loadFilesSync('./*.graphql')` gets its GraphQL from somewhere else.
      parts.hasUnknownPart ||= parts.templates.length === known;
      break;
    }
    case 'unknown':
      parts.hasUnknownPart = true;
      break;
    default:
  }
}
