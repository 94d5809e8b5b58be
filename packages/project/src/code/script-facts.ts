// What a parser can tell of a script without running it.

import type { Node } from '@babel/types';
import { parseProgram } from './parse.ts';
import { childrenOf } from './syntax.ts';

export interface ScriptFacts {
  /** What it imports or requires, apart from types and `PURE_MODULE`. */
  readonly imports: string[];
  /** Each `NAME` of a `process.env.NAME`. */
  readonly variables: string[];
  /** The names of the properties that it defines or reads. */
  readonly keys: Set<string>;
  /** Whether it may learn something in a way that is not listed here, as with `Date.now()`. */
  readsMore: boolean;
  /** Whether it has `export default` or `module.exports`. */
  hasMainExport: boolean;
}

/** Modules and globals that give the same on every run. Every other one counts as outside input. */
const PURE_MODULE = /^(?:(?:node:)?(?:path|url)|graphql|graphql-config|sdlkit(?:\/(?!config).*)?)$/;
const PURE_GLOBALS = new Set(
  'Array Boolean Error Infinity JSON Map NaN Number Object Promise RegExp Set String Symbol URL console parseInt undefined'.split(
    ' ',
  ),
);
const PURE_MEMBER = /^(?:module\.exports|import\.meta\.(?:url|dirname|filename))$/;

export function factsOfScript(text: string, path: string): ScriptFacts {
  const facts: ScriptFacts = {
    imports: [],
    variables: [],
    keys: new Set(),
    readsMore: false,
    hasMainExport: false,
  };
  try {
    // A worklist: items that are appended during the loop are visited too.
    const nodes: Node[] = [parseProgram(text, path)];
    for (const node of nodes) for (const child of visit(node, facts)) nodes.push(child);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    facts.readsMore = true;
  }
  return facts;
}

/** Notes what a node shows, and returns the nodes below it that are still to be visited. */
function visit(node: Node, facts: ScriptFacts): Node[] {
  const request = requestOf(node);
  if (request?.type === 'StringLiteral') {
    if (!PURE_MODULE.test(request.value)) facts.imports.push(request.value);
    return [];
  }
  if (request) facts.readsMore = true;

  const key = keyOf(node);
  if (key !== undefined) facts.keys.add(key.name);
  const name = accessPath(node);
  if (node.type === 'ExportDefaultDeclaration' || name === 'module.exports') {
    facts.hasMainExport = true;
  }
  const variable = /^process\.env\.(\w+)$/.exec(name)?.[1];
  if (variable) facts.variables.push(variable);
  if (variable || PURE_MEMBER.test(name)) return [];
  if (isOutsideInput(name)) facts.readsMore = true;
  if (isTypeOnly(node)) return [];
  return childrenOf(node).filter((child) => child !== key?.node);
}

/** The expression that names the module which a node loads. */
function requestOf(node: Node): Node | null | undefined {
  if (isTypeOnly(node)) return undefined;
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (node.type !== 'CallExpression') return 'source' in node ? node.source : undefined;
  const loads = node.callee.type === 'Import' || accessPath(node.callee) === 'require';
  return loads ? node.arguments[0] : undefined;
}

/** The `b` of `a.b`, `a['b']` and `{ b: 1 }`. */
function keyOf(node: Node): { name: string; node: Node } | undefined {
  if (!('computed' in node)) return undefined;
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'StringLiteral') return { name: key.value, node: key };
  if (key.type === 'Identifier' && !node.computed) return { name: key.name, node: key };
  return undefined;
}

/** Such as `process.env.CI`. A part that is not a plain name is `?`. */
function accessPath(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return '?';
  return `${accessPath(node.object)}.${keyOf(node)?.name ?? '?'}`;
}

/** Scopes are not tracked. A local variable with a global's name only turns a cache off. */
function isOutsideInput(name: string): boolean {
  if (['require', 'module', 'import.meta'].includes(name)) return true;
  return Object.hasOwn(globalThis, name) && !PURE_GLOBALS.has(name);
}

function isTypeOnly(node: Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return importKind === 'type' || exportKind === 'type';
}
