// Client libraries take their own directives out of an operation before they send it. What the
// server gets is what must be valid.
import { withoutClientParts } from '@sdlkit/core/internal';
import { Kind, visit } from 'graphql';
import type {
  ASTNode,
  ASTVisitor,
  DirectiveNode,
  ExecutableDefinitionNode,
  FieldNode,
  GraphQLDirective,
  ValidationRule,
} from 'graphql';

const APOLLO = 'client connection defer export nonreactive stream unmask';
const RELAY = `alias appendEdge appendNode argumentDefinitions arguments assignable catch
  dangerously_unaliased_fixme deleteEdge deleteRecord inline live_query match module no_inline
  preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation
  required stream_connection throwOnFieldError uncheckedArguments_DEPRECATED updatable waterfall`;
const URQL = 'populate';
const CLIENT_DIRECTIVES = new Set(`${APOLLO} ${RELAY} ${URQL}`.split(/\s+/));

const EXECUTABLE_LOCATION = /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|.*FRAGMENT.*|VARIABLE_.*)$/;
const TYPENAME: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };
const CLIENT: DirectiveNode = { kind: Kind.DIRECTIVE, name: { kind: Kind.NAME, value: 'client' } };

/** Operations and fragments without the fields that the client answers itself. */
export function asSent(written: readonly ExecutableDefinitionNode[]): ExecutableDefinitionNode[] {
  // Apollo's `@rest` and Relay's `__id` are as local as what stands under `@client`.
  const markLocal: ASTVisitor = {
    Field: (node) =>
      node.name.value === '__id' || node.directives?.some(({ name }) => name.value === 'rest')
        ? { ...node, directives: [CLIENT] }
        : undefined,
  };
  const fillEmpty: ASTVisitor = {
    SelectionSet: (node) =>
      node.selections.length === 0 ? { ...node, selections: [TYPENAME] } : undefined,
  };
  const sent = withoutClientParts(written.map((node) => visit(node, markLocal)));
  return sent.map((node) => visit(node, fillEmpty));
}

/** A schema can have a `@connection` of its own for field definitions. Operations do not mean that one. */
export function isShadowedByClient({ name, locations }: GraphQLDirective): boolean {
  return isClientName(name) && !locations.some((location) => EXECUTABLE_LOCATION.test(location));
}

/** Adds the client's directives to `excused`, and the variables that a fragment declares for itself. */
export function excuseClientNodes(excused: Set<ASTNode>): ValidationRule {
  return (context) => ({
    Directive(node) {
      const name = node.name.value;
      if (isClientName(name) && !context.getSchema().getDirective(name)) excused.add(node);
    },
    FragmentDefinition(node) {
      const declared = node.directives?.find(({ name }) => name.value === 'argumentDefinitions');
      const names = [
        ...(declared?.arguments ?? []),
        ...(node.variableDefinitions ?? []).map(({ variable }) => variable),
      ].map(({ name }) => name.value);
      if (names.length === 0) return;
      for (const { node: variable } of context.getVariableUsages(node)) {
        if (names.includes(variable.name.value)) excused.add(variable);
      }
    },
  });
}

/** Those of urql and gql.tada start with `_`. */
function isClientName(name: string): boolean {
  return CLIENT_DIRECTIVES.has(name) || name.startsWith('_');
}
