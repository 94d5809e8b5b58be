// What graphql-js leaves out, in the form of its rules.
import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isInputObjectType,
  isInputType,
  isTypeSubTypeOf,
  typeFromAST,
  valueFromAST,
} from 'graphql';
import type {
  ASTNode,
  ASTVisitor,
  ExecutableDefinitionNode,
  OperationDefinitionNode,
  ValidationContext,
  ValidationRule,
  VariableNode,
} from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { findDirective, NONE } from '../syntax/nodes.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { printType } from '../syntax/spelling/types.ts';
import type { WithArguments } from './fragment-arguments.ts';

/** graphql 16 has no rule for this, and passes a mutation where there is no mutation type. */
export function KnownOperationTypesRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      report(context, `The ${node.operation} operation is not supported by the schema.`, node);
    },
  };
}

/** graphql 16 sees a nullable variable in a `@oneOf` value only if the value's own type is nullable. */
export function oneOfVariablesRule({ locals }: WithArguments): ValidationRule {
  return (context) => {
    const owners = new Map<VariableNode, string>();
    const refuse = (node: VariableNode, type: string, definition: ASTNode): void => {
      const message = `Variable "$${node.name.value}" is of type "${type}" but must be non-nullable to be used for OneOf Input Object "${owners.get(node)}".`;
      if (owners.has(node) && !type.endsWith('!')) report(context, message, definition, node);
    };
    const checkOperation = (operation: OperationDefinitionNode): void => {
      for (const { node } of context.getRecursiveVariableUsages(operation)) {
        const definition = operation.variableDefinitions?.find(
          ({ variable }) => variable.name.value === node.name.value,
        );
        if (definition) refuse(node, printType(definition.type), definition);
      }
    };
    return {
      ObjectValue({ fields }) {
        const type = getNamedType(context.getInputType());
        if (!isInputObjectType(type) || !findDirective(type.astNode?.directives, 'oneOf')) return;
        for (const { value } of fields) {
          if (value.kind !== Kind.VARIABLE) continue;
          owners.set(value, type.name);
          const local = locals.get(value);
          if (local) refuse(value, printType(local.type), local.node);
        }
      },
      Document: {
        leave({ definitions }) {
          for (const node of owners.size > 0 ? definitions : NONE) {
            if (node.kind === Kind.OPERATION_DEFINITION) checkOperation(node);
          }
        },
      },
    };
  };
}

/** The variables of a fragment have input types, their defaults fit, and they are used where they fit. */
export function fragmentVariablesRule({ signatures, locals }: WithArguments): ValidationRule {
  return (context) => ({
    FragmentDefinition(fragment) {
      const parameters = signatures.get(fragment.name.value)?.parameters;
      if (parameters === undefined) return;
      const schema = context.getSchema();
      for (const { name, type: written, defaultValue, node } of parameters.values()) {
        const type = typeFromAST(schema, written);
        const shown = printType(written);
        if (!isInputType(type)) {
          report(
            context,
            `Variable "$${name}" cannot be of type "${shown}", which is no input type of the schema.`,
            node,
          );
        } else if (defaultValue && valueFromAST(defaultValue, type) === undefined) {
          report(
            context,
            `Variable "$${name}" of type "${shown}" cannot have the default ${printMinified(defaultValue)}.`,
            defaultValue,
          );
        }
      }
      for (const { node, type: expected, defaultValue } of context.getVariableUsages(fragment)) {
        const local = locals.get(node);
        const type = local && typeFromAST(schema, local.type);
        if (!local || !expected || !isInputType(type)) continue;
        const hasDefault =
          defaultValue !== undefined || (local.defaultValue?.kind ?? Kind.NULL) !== Kind.NULL;
        if (isTypeSubTypeOf(schema, type, hasDefault ? getNullableType(expected) : expected)) {
          continue;
        }
        const message = `Variable "$${local.name}" of type "${type}" used in position expecting type "${expected}".`;
        report(context, message, local.node, node);
      }
    },
  });
}

/** Keeps a rule from taking the variables of a fragment for those of the operation. */
export function withoutLocals(rule: ValidationRule, { locals }: WithArguments): ValidationRule {
  if (locals.size === 0) return rule;
  return (context) => {
    const getRecursiveVariableUsages = (node: ExecutableDefinitionNode): unknown =>
      context
        .getRecursiveVariableUsages(node as OperationDefinitionNode)
        .filter((usage) => !locals.has(usage.node));
    return rule(Object.assign(Object.create(context), { getRecursiveVariableUsages }));
  };
}

function report(context: ValidationContext, message: string, ...nodes: ASTNode[]): void {
  context.reportError(new GraphQLError(message, { nodes }));
}
