import type { Source } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { isRecord, messageOf } from '@sdlkit/project';
import { Kind } from 'graphql';
import type { DocumentNode, IntrospectionQuery } from 'graphql';

const MODULE_FILE = /\.[cm]?[jt]sx?$/i;
/** The start of the string in a module that `build` wrote, also after Prettier has been over it. */
const STRING_START = /(?:=|export default|JSON\.parse\()\s*["']/;

/** What `build` wrote to `file`, in any form, as a source. A module is read, and never run. */
export function readOutput(name: string, file: string, text: string): Source {
  try {
    return sourceOf(name, MODULE_FILE.test(file) ? stringIn(text) : text);
  } catch (error) {
    throw failure(
      'unreadable-output',
      `This is not a schema as sdlkit writes it: ${messageOf(error).split('\n')[0]} Name the published schema with --against.`,
      { file: name },
    );
  }
}

/** SDL, or the JSON of any other form. */
function sourceOf(name: string, code: string): Source {
  // An operation cannot begin with a string, or be empty.
  if (!/^\s*\{\s*["}]/.test(code)) return { name, body: code };
  const json = JSON.parse(code) as Record<string, unknown>;
  if (json.kind === Kind.DOCUMENT) return { name, document: json as unknown as DocumentNode };
  const result = isRecord(json.data) ? json.data : json;
  if (!isRecord(result.__schema)) return { name, body: possibleTypesAsSdl(json) };
  const { types } = result.__schema as { types: GraphcacheType[] };
  // Every full result has `String`, and Graphcache's form has no scalar.
  return types.some(({ kind }) => kind === 'SCALAR')
    ? { name, introspection: result as unknown as IntrospectionQuery }
    : { name, body: types.map(graphcacheTypeAsSdl).join('\n') };
}

function stringIn(module: string): string {
  const found = STRING_START.exec(module);
  if (found === null) throw new Error('It exports no string.');
  const quote = found[0].at(-1);
  const start = found.index + found[0].length;
  let end = start;
  while (end < module.length && module[end] !== quote) end += module[end] === '\\' ? 2 : 1;
  const escapes: Record<string, string> = { '"': '\\"', "\\'": "'" };
  const json = module.slice(start, end).replace(/\\.|"/g, (text) => escapes[text] ?? text);
  return JSON.parse(`"${json}"`) as string;
}

// The last two forms hold less than a schema. They are compared as the schemas that they do hold.

function possibleTypesAsSdl(json: Record<string, unknown>): string {
  return Object.entries(json)
    .map(([name, types]) => {
      if (!Array.isArray(types)) throw new Error('It has no "__schema".');
      return `union ${name}${listOf(' = ', types, ' | ')}`;
    })
    .join('\n');
}

interface GraphcacheType {
  readonly kind?: string;
  readonly name?: string;
  readonly ofType?: GraphcacheType;
  readonly fields?: readonly { name: string; type: GraphcacheType }[];
  readonly interfaces?: readonly GraphcacheType[];
  readonly possibleTypes?: readonly GraphcacheType[];
}

function graphcacheTypeAsSdl(type: GraphcacheType): string {
  const names = (type.possibleTypes ?? type.interfaces ?? []).map(({ name }) => name);
  if (type.kind === 'UNION') return `union ${type.name}${listOf(' = ', names, ' | ')}`;
  if (type.kind === 'INTERFACE') return `interface ${type.name}`;
  const fields = (type.fields ?? []).map((field) => `${field.name}: ${wrappersOf(field.type)}`);
  return `type ${type.name}${listOf(' implements ', names, ' & ')}${listOf(' { ', fields, ' ', ' }')}`;
}

function wrappersOf({ kind, ofType }: GraphcacheType): string {
  if (ofType === undefined) return 'Any';
  return kind === 'LIST' ? `[${wrappersOf(ofType)}]` : `${wrappersOf(ofType)}!`;
}

function listOf(start: string, items: readonly unknown[], separator: string, end = ''): string {
  return items.length === 0 ? '' : start + items.join(separator) + end;
}
