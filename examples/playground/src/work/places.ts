import { parse } from 'graphql';
import type {
  ASTNode,
  ConstValueNode,
  DirectiveNode,
  Location,
  NamedTypeNode,
  NameNode,
} from 'graphql';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Any type-system node, by the parts that it may have. */
interface Part {
  readonly kind: string;
  readonly loc?: Location;
  readonly name?: NameNode;
  readonly defaultValue?: ConstValueNode;
  readonly directives?: readonly DirectiveNode[];
  readonly interfaces?: readonly NamedTypeNode[];
  readonly types?: readonly NamedTypeNode[];
  readonly fields?: readonly Part[];
  readonly values?: readonly Part[];
  readonly arguments?: readonly Part[];
}

export interface Places {
  /** Where each coordinate of `removed` is defined, and then extended or listed. */
  readonly ranges: ReadonlyMap<string, readonly Range[]>;
  /** The selectors that name something in the text. */
  readonly selectors: string[];
}

/** Undefined while the text has a syntax error. */
export function findPlaces(text: string): Places | undefined {
  const ranges = new Map<string, Range[]>();
  const mentions: [string, Part | ASTNode][] = [];
  const selectors = new Set<string>();
  const note = (coordinate: string, { loc }: Part | ASTNode): void => {
    if (!ranges.has(coordinate)) ranges.set(coordinate, []);
    if (loc) ranges.get(coordinate)?.push({ from: loc.start, to: loc.end });
  };
  const enter = (node: Part, coordinate: string): void => {
    note(coordinate, node);
    selectors.add(coordinate);
    if (node.defaultValue) note(`default of ${coordinate}`, node.defaultValue);
    for (const use of node.directives ?? []) {
      selectors.add(`@${use.name.value}`);
      mentions.push([`@${use.name.value}`, use]);
    }
    for (const type of node.interfaces ?? []) {
      note(`${coordinate} implements ${type.name.value}`, type);
    }
    for (const type of node.interfaces ?? node.types ?? []) mentions.push([type.name.value, type]);
    for (const member of node.fields ?? node.values ?? []) {
      enter(member, `${coordinate}.${member.name?.value}`);
    }
    for (const argument of node.arguments ?? []) {
      enter(argument, `${coordinate}(${argument.name?.value}:)`);
    }
  };

  try {
    for (const node of parse(text).definitions as readonly Part[]) {
      if (node.name && !('selectionSet' in node)) {
        enter(node, (node.kind.startsWith('Directive') ? '@' : '') + node.name.value);
      }
    }
  } catch {
    return undefined;
  }
  for (const [coordinate, node] of mentions) note(coordinate, node);
  return { ranges, selectors: [...selectors] };
}
