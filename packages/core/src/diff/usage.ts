// Where operations and fragments use the old schema, so that each break can look up its own uses.
import type {
  ArgumentNode,
  ASTNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FieldNode,
  ObjectFieldNode,
  ValueNode,
} from 'graphql';
import type { Locatable } from '../diagnostics/reporter.ts';
import { append, memberOf } from '../filter/graph.ts';
import type { Definition, Element, Graph } from '../filter/graph.ts';
import { visitOperations } from '../filter/operations/usage.ts';
import { Kind } from '../syntax/kinds.ts';
import { forEachChild, NONE } from '../syntax/nodes.ts';

/** A node, and the operation or fragment in which it stands. */
export interface Use<Node extends Locatable = Locatable> {
  readonly definition: ExecutableDefinitionNode;
  readonly node: Node;
}

/** A use that breaks the operations that hold it: all of them, or those that pass `onlyIn`. */
export interface Hit extends Use {
  readonly onlyIn?: (operation: ExecutableDefinitionNode) => boolean;
}

/** A field, a directive or an object value, with the inputs that it gives. */
export interface Call extends Use {
  readonly given: readonly (ArgumentNode | ObjectFieldNode)[];
}

export interface Spread extends Use {
  readonly parent: Definition;
  readonly condition: Definition;
}

export interface DirectiveUse extends Use<DirectiveNode> {
  readonly location: string;
  readonly isRepeat: boolean;
}

export interface Usage {
  /** Where each element is written. */
  readonly written: Map<Element, Use[]>;
  /** By the field, directive or input type that is given inputs. */
  readonly calls: Map<Element, Call[]>;
  /** The variables whose values can hold a value of each type. */
  readonly variables: Map<Element, Use[]>;
  readonly spreads: Spread[];
  /** By the directive's name. */
  readonly directives: Map<string, DirectiveUse[]>;
}

const LOCATIONS: Partial<Record<string, string>> = {
  [Kind.FIELD]: 'FIELD',
  [Kind.FRAGMENT_DEFINITION]: 'FRAGMENT_DEFINITION',
  [Kind.FRAGMENT_SPREAD]: 'FRAGMENT_SPREAD',
  [Kind.INLINE_FRAGMENT]: 'INLINE_FRAGMENT',
  [Kind.VARIABLE_DEFINITION]: 'VARIABLE_DEFINITION',
};

export function indexUsage(graph: Graph, definitions: readonly ExecutableDefinitionNode[]): Usage {
  const usage: Usage = {
    written: new Map(),
    calls: new Map(),
    variables: new Map(),
    spreads: [],
    directives: new Map(),
  };
  let definition: ExecutableDefinitionNode;
  visitOperations(graph, definitions, {
    enter(node) {
      definition = node;
      addDirectives(usage, { definition, node });
    },
    use(element, node) {
      const use = { definition, node };
      append(usage.written, element, use);
      if (element.kind === 'field' || element.kind === 'directive') {
        const given = (node as FieldNode | DirectiveNode).arguments ?? NONE;
        addCall(usage, element, { ...use, given });
      } else if (element.kind === 'input' || element.kind === 'enum') {
        // An operation writes the name of such a type only for a variable.
        for (const type of typesWithin(element)) append(usage.variables, type, use);
      }
    },
    spread(parent, condition, node) {
      usage.spreads.push({ definition, node, parent, condition });
    },
    unknown() {},
  });
  return usage;
}

function addCall(usage: Usage, owner: Element, call: Call): void {
  append(usage.calls, owner, call);
  const addObjects = (node: ValueNode, type: Definition | undefined): void => {
    if (node.kind === Kind.LIST) {
      for (const item of node.values) addObjects(item, type);
    } else if (node.kind === Kind.OBJECT && type?.kind === 'input') {
      addCall(usage, type, { definition: call.definition, node, given: node.fields });
    }
  };
  for (const { name, value } of call.given) addObjects(value, memberOf(owner, name.value)?.type);
}

function addDirectives(usage: Usage, { definition, node }: Use<ASTNode>): void {
  const directives = 'directives' in node ? (node.directives ?? NONE) : NONE;
  const isOperation = node.kind === Kind.OPERATION_DEFINITION;
  const location = isOperation ? node.operation.toUpperCase() : (LOCATIONS[node.kind] ?? '');
  const seen = new Set<string>();
  for (const directive of directives) {
    const name = directive.name.value;
    const isRepeat = seen.has(name);
    append(usage.directives, name, { definition, node: directive, location, isRepeat });
    seen.add(name);
  }
  forEachChild(node, (child) => addDirectives(usage, { definition, node: child }));
}

/** An input type, and the types of its fields at any depth. */
function typesWithin(input: Definition): Set<Definition> {
  const types = new Set([input]);
  for (const { members } of types) {
    for (const { type } of members) if (type) types.add(type);
  }
  return types;
}
