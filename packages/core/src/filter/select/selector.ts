import type { ArgumentNode, ValueNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { isSystem, NONE } from '../../syntax/nodes.ts';
import { tryParse } from '../../syntax/parse.ts';

/** `Type`, `Type.member`, `Type.field(argument:)` or `@directive(argument:)`. Each part may be a glob. */
interface PathSelector {
  readonly form: 'path';
  readonly path: readonly string[];
}

/** `@directive` or `@directive(argument: value)`. */
export interface DirectiveSelector {
  readonly form: 'directive';
  readonly directive: string;
  readonly arguments: readonly ArgumentNode[];
}

const TYPE_PATH = /^([\w*]+)(?:\.([\w*]+)(?:\(\s*([\w*]+)\s*:\s*\))?)?$/;
const DIRECTIVE_PATH = /^(@[\w*]+)\(\s*([\w*]+)\s*:\s*\)$/;
const DIRECTIVE_USE = /^@([\w*]+)\s*(\(.*\))?$/s;

/** Reads a selector, less its `!`. */
export function parseSelector(text: string): PathSelector | DirectiveSelector | undefined {
  const path = TYPE_PATH.exec(text) ?? DIRECTIVE_PATH.exec(text);
  if (path) return { form: 'path', path: path.slice(1).filter((part) => part !== undefined) };
  const [, directive, values = ''] = DIRECTIVE_USE.exec(text) ?? [];
  const definitions = tryParse(`scalar S @d${values}`)?.definitions.filter(isSystem) ?? [];
  const uses = definitions.flatMap((node) => node.directives ?? NONE);
  if (directive === undefined || definitions.length !== 1 || uses.length !== 1) return undefined;
  return { form: 'directive', directive, arguments: uses[0]?.arguments ?? NONE };
}

/** Whether a directive's argument has the value that a selector asks for. A list must contain it. */
export function holdsValue(actual: ValueNode | undefined, wanted: ValueNode): boolean {
  if (actual === undefined) return wanted.kind === Kind.NULL;
  if (wanted.kind === Kind.LIST) return wanted.values.every((item) => holdsValue(actual, item));
  if (actual.kind === Kind.LIST) return actual.values.some((item) => holdsValue(item, wanted));
  if (wanted.kind === Kind.OBJECT) {
    if (actual.kind !== Kind.OBJECT) return false;
    return wanted.fields.every(({ name, value }) =>
      holdsValue(actual.fields.find((field) => field.name.value === name.value)?.value, value),
    );
  }
  if (!('value' in actual && 'value' in wanted)) return actual.kind === wanted.kind;
  // A shell eats quotes, so `ROOT` and `"ROOT"` are one value here.
  return isNumber(actual) &&
    isNumber(wanted) &&
    (actual.kind === Kind.FLOAT || wanted.kind === Kind.FLOAT)
    ? Number(actual.value) === Number(wanted.value)
    : String(actual.value) === String(wanted.value);
}

function isNumber({ kind }: ValueNode): boolean {
  return kind === Kind.INT || kind === Kind.FLOAT;
}
