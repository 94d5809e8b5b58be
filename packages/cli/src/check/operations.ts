import { compile } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import {
  getNamedType,
  GraphQLError,
  GraphQLSchema,
  isSpecifiedScalarType,
  Kind,
  LoneAnonymousOperationRule,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  specifiedRules,
  UniqueOperationNamesRule,
  validate,
} from 'graphql';
import type {
  ASTNode,
  ASTVisitor,
  DefinitionNode,
  DocumentNode,
  GraphQLNamedType,
  ValidationContext,
  ValidationRule,
} from 'graphql';
import { asSent, excuseClientNodes, isShadowedByClient } from './client.ts';
import { positionOf } from './documents.ts';
import type { Document } from './documents.ts';
import { withoutEqualFragments } from './fragments.ts';

/** An operation is sent without those of other files. */
const RULES_OF_ONE_FILE: readonly ValidationRule[] = [
  LoneAnonymousOperationRule,
  UniqueOperationNamesRule,
];

/** These count what the client keeps for itself, too. */
const RULES_AS_WRITTEN: readonly ValidationRule[] = [NoUnusedVariablesRule, NoFragmentCyclesRule];

/** A fragment that no operation spreads can still be used by code, as in `useFragment`. */
const RULES_AS_SENT = specifiedRules.filter(
  (rule) => ![NoUnusedFragmentsRule, ...RULES_OF_ONE_FILE, ...RULES_AS_WRITTEN].includes(rule),
);

/** What graphql-js finds wrong with operations. The schema may be partial. */
export function validateOperations(
  types: DocumentNode,
  documents: readonly Document[],
): Diagnostic[] {
  const schema = schemaOf(types);
  const run = (definitions: readonly DefinitionNode[], rules: readonly ValidationRule[]) =>
    validate(schema, { kind: Kind.DOCUMENT, definitions }, rules, { maxErrors: Infinity });

  const written = withoutEqualFragments(documents.flatMap(({ definitions }) => definitions));
  const excused = new Set<ASTNode>();
  const excuses = [excuseClientNodes(excused), excuseUndeclared(types, excused)];
  const errors = [
    ...documents.flatMap(({ definitions }) =>
      definitions.length > 1 ? run(definitions, RULES_OF_ONE_FILE) : [],
    ),
    ...run(written, RULES_AS_WRITTEN),
    ...run(asSent(written), [...RULES_AS_SENT, KnownRootRule, ...excuses]),
  ];
  return errors.flatMap(({ message, nodes = [] }): Diagnostic | [] => {
    if (nodes.some((node) => excused.has(node))) return [];
    // Of two with the same name, the second is the mistake.
    const [node, other] = nodes[0]?.kind === Kind.NAME ? nodes.toReversed() : nodes;
    return {
      severity: 'error',
      code: 'invalid-operation',
      message,
      ...positionOf(node),
      ...(other && { related: positionOf(other) }),
    };
  });
}

/** A transform is given the schema object, with a stand-in for each type that is not defined. */
function schemaOf(types: DocumentNode): GraphQLSchema {
  let built = new GraphQLSchema({});
  compile(types, { transforms: [(schema) => (built = schema)] }).document();
  const directives = built.getDirectives().filter((each) => !isShadowedByClient(each));
  // The faults of the schema itself are reported elsewhere.
  return new GraphQLSchema({ ...built.toConfig(), directives, assumeValid: true });
}

/** graphql 16 has no rule for this, and passes a mutation where there is no mutation type. */
function KnownRootRule(context: ValidationContext): ASTVisitor {
  if (specifiedRules.some(({ name }) => name === 'KnownOperationTypesRule')) return {};
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      const message = `The ${node.operation} operation is not supported by the schema.`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}

/** Nothing is known of a type that the schema does not define, so no use of it is an error. */
function excuseUndeclared(document: DocumentNode, excused: Set<ASTNode>): ValidationRule {
  const declared = new Set(document.definitions.map((node) => 'name' in node && node.name?.value));
  const isUndeclared = (type: GraphQLNamedType | null | undefined): boolean =>
    Boolean(type && !declared.has(type.name) && !isSpecifiedScalarType(type)) &&
    !type?.name.startsWith('__');
  return (context) => ({
    Field(node) {
      if (isUndeclared(context.getParentType())) excused.add(node);
      if (node.selectionSet && isUndeclared(getNamedType(context.getType()))) {
        excused.add(node.selectionSet);
      }
    },
    NamedType(node) {
      if (isUndeclared(context.getSchema().getType(node.name.value))) excused.add(node);
    },
  });
}
