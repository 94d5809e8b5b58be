import { Kind } from 'graphql';
import type { ASTNode } from 'graphql';
import { isRecord } from '../values.ts';
import { literal } from './literal.ts';

/** Nodes that only wrap a name or a list. They are a part of their parent's shape. */
const WRAPPERS = new Set<unknown>([Kind.NAME, Kind.NAMED_TYPE, Kind.VARIABLE, Kind.SELECTION_SET]);

/** A node as code with `$0`, `$1`, ... for what differs between nodes of one shape. */
interface Shape {
  readonly template: string;
  readonly holes: readonly unknown[];
}

/**
 * Code for trees. Written out, a tree is mostly the same keys over and over, so each shape that
 * occurs twice gets a small function: `id` becomes `node0("id")`.
 */
export function printNodes(roots: readonly ASTNode[]): {
  helpers: string[];
  expressions: string[];
} {
  const shapes = new Map<unknown, Shape>();
  const counts = new Map<string, number>();
  const count = (value: unknown): void => {
    if (Array.isArray(value)) return value.forEach(count);
    if (!isRecord(value)) return;
    const shape = shapeOf(value);
    shapes.set(value, shape);
    counts.set(shape.template, (counts.get(shape.template) ?? 0) + 1);
    shape.holes.forEach(count);
  };
  count(roots);

  const helpers = ['const name = (value) => ({ kind: "Name", value });'];
  const ids = new Map<string, string>();
  const print = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
    const shape = shapes.get(value);
    if (shape === undefined) return literal(value);
    const { template, holes } = shape;
    if (counts.get(template) === 1) {
      return template.replace(/\$(\d+)/g, (_, index) => print(holes[index]));
    }
    if (!ids.has(template)) {
      ids.set(template, `node${ids.size}`);
      helpers.push(
        `const ${ids.get(template)} = (${holes.map((_, index) => `$${index}`).join(', ')}) => (${template});`,
      );
    }
    return `/* @__PURE__ */ ${ids.get(template)}(${holes.map(print).join(', ')})`;
  };
  return { expressions: roots.map(print), helpers };
}

function shapeOf(node: Record<string, unknown>): Shape {
  const holes: unknown[] = [];
  const hole = (value: unknown): string => `$${holes.push(value) - 1}`;
  const part = (key: string, value: unknown): string => {
    // Fields with selections are too few to split into those with arguments and those without.
    const isOpen = key === 'arguments' && node.selectionSet !== undefined;
    if (Array.isArray(value) && value.length === 0 && !isOpen) return '[]';
    return isRecord(value) && WRAPPERS.has(value.kind) ? whole(value) : hole(value);
  };
  const whole = ({ kind, ...rest }: Record<string, unknown>): string => {
    if (kind === Kind.NAME) return `/* @__PURE__ */ name(${hole(rest.value)})`;
    const entries = Object.entries(rest).filter(([, value]) => value !== undefined);
    return `{ kind: "${kind}"${entries.map(([key, value]) => `, ${key}: ${part(key, value)}`).join('')} }`;
  };
  return { template: whole(node), holes };
}
