// An output must not replace what a person wrote. A file that a source glob matches may be an
// earlier output, which repeats members that the sources define. A hand-written file does not.

import { compile, SdlkitError } from '@sdlkit/core';
import type { Input } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { DefinitionNode, NameNode, TypeNode } from 'graphql';
import type { Dependencies } from './dependencies.ts';
import { displayPath, readText, statOf } from './read.ts';
import { realPath } from './write.ts';

const CODE_FILE = /\.(?:[cm]?[jt]sx?|g[jt]s|vue|svelte|astro)$/i;
/** The start of a module that we wrote, also under a banner or after a formatter. */
const OUR_MODULE =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:const schema: (?:string|import\(|Record<)[^=]*=|export default|module\.exports =)\s*(?:\/\* @__PURE__ \*\/ JSON\.parse\(|".*";\s*(?:export default schema;\s*)?$|'.*';?\s*export default schema;?\s*$)/;
const MAY_HOLD_OPERATIONS = /^\s*(?:\{|(?:query|mutation|subscription|fragment)\b(?!\s*:))/m;

export interface Overwrite {
  /** What the build read. */
  readonly dependencies: Dependencies;
  /** The sources of the build, without the target. */
  readonly sources: Input;
  /** Whether a folder or glob of sources or operations matches the target. */
  readonly isAmongSources: boolean;
}

/** Throws if writing to `target` would destroy an input, operations, or another hand-written source. */
export function assertMayOverwrite(target: string, build: Overwrite): void {
  const refuse = (cause: string, advice = 'Write to another file.'): never => {
    throw failure('output-is-input', `${cause}, and would be lost. ${advice}`, {
      file: displayPath(target),
    });
  };
  const stats = statOf(target);
  if (!stats?.isFile()) return;
  const { files } = build.dependencies;
  if (files.has(target) || files.has(realPath(target))) {
    refuse('This file is an input of the build');
  }

  const text = readIfText(target);
  if (text?.trim() === '') return;
  const advice = 'Write to another file. If it is an earlier output, delete it first.';
  if (/\.d\.[cm]?ts$/.test(target) && !OUR_MODULE.test(text ?? '')) {
    refuse('This is a declaration that sdlkit did not write', advice);
  }
  const isData = CODE_FILE.test(target) || /\.json$/i.test(target);
  if (build.isAmongSources) {
    if (text === undefined || !isEarlierOutput(target, text, build.sources)) {
      refuse('This file is one of the sources, does not look like an earlier output', advice);
    }
  } else if (text !== undefined && !isData && MAY_HOLD_OPERATIONS.test(text)) {
    const holdsOperations = definitionsOf(text)?.some(isOperationOrFragment);
    if (holdsOperations && !definitionsOf(build.sources)?.some(isOperationOrFragment)) {
      refuse('This file holds operations', advice);
    }
  }
}

function isEarlierOutput(target: string, text: string, sources: Input): boolean {
  if (CODE_FILE.test(target)) return OUR_MODULE.test(text);
  const old = /\.json$/i.test(target) ? definitionsInJson(text) : definitionsOf(text);
  const current = definitionsOf(sources);
  if (old === 'other form') return true;
  if (old === undefined || current === undefined) return false;

  // What the sources use and do not define must come from this file.
  const defined = new Set(current.map(nameOf));
  const needed = new Set(current.flatMap(typesUsedBy).filter((name) => !defined.has(name)));
  const hasMembers = (node: DefinitionNode): boolean => membersOf(node).length > 0;
  // JSON lists a type that is used and not defined as a scalar.
  if (old.some((node) => hasMembers(node) && needed.has(nameOf(node)))) return false;

  const keysOf = old.some(hasMembers)
    ? (node: DefinitionNode) => membersOf(node).map(({ name }) => `${nameOf(node)}.${name.value}`)
    : (node: DefinitionNode) => [`${node.kind} ${nameOf(node)}`];
  const keys = new Set(current.flatMap(keysOf));
  return old.flatMap(keysOf).some((key) => keys.has(key));
}

function definitionsInJson(text: string): readonly DefinitionNode[] | 'other form' | undefined {
  try {
    const value = JSON.parse(text);
    if (value.__schema ?? value.data) return definitionsOf([{ name: '', introspection: value }]);
    const isPossibleTypes = Object.entries(value).every(
      ([name, types]) => /^\w+$/.test(name) && Array.isArray(types),
    );
    return value.kind === 'Document' || isPossibleTypes ? 'other form' : undefined;
  } catch {
    return undefined;
  }
}

function definitionsOf(input: Input): readonly DefinitionNode[] | undefined {
  try {
    return compile(input).document().definitions;
  } catch (error) {
    if (error instanceof SdlkitError) return undefined;
    throw error;
  }
}

function readIfText(path: string): string | undefined {
  try {
    return readText(path).text;
  } catch {
    return undefined;
  }
}

function isOperationOrFragment({ kind }: DefinitionNode): boolean {
  return kind === 'OperationDefinition' || kind === 'FragmentDefinition';
}

function nameOf(node: DefinitionNode): string {
  return ('name' in node && node.name?.value) || '';
}

function membersOf(node: DefinitionNode): readonly { name: NameNode; type?: TypeNode }[] {
  if ('fields' in node) return node.fields ?? [];
  return 'values' in node ? (node.values ?? []) : [];
}

function typesUsedBy(node: DefinitionNode): string[] {
  const named = (type: TypeNode): string => ('type' in type ? named(type.type) : type.name.value);
  return membersOf(node).flatMap(({ type }) => (type ? named(type) : []));
}
