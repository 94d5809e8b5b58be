import {
  buildASTSchema,
  GraphQLError,
  GraphQLSchema,
  KnownDirectivesRule,
  UniqueDirectivesPerLocationRule,
  UniqueInputFieldNamesRule,
  validate,
  validateSchema,
} from 'graphql';
import type { DocumentNode, InputValueDefinitionNode, ValueNode } from 'graphql';
import { indexDefinitions } from '../merge/definitions.ts';
import { Kind } from '../syntax/kinds.ts';
import { isSystem, namedTypeOf, NONE } from '../syntax/nodes.ts';
import type { Reporter } from '../diagnostics/reporter.ts';

interface Exemptions {
  /** A directive may lack a definition or have other arguments: `checkReferences` has decided about those. */
  readonly trustsUses?: boolean;
  /** Such a directive may also stand anywhere, any number of times. It needs `trustsUses`. */
  readonly isOnlyStripped?: ((directive: string) => boolean) | undefined;
}

/** Has graphql-js judge the document against the whole specification. */
export function checkStrictly(
  document: DocumentNode,
  reporter: Reporter,
  { trustsUses = false, isOnlyStripped }: Exemptions = {},
): void {
  const definitions = document.definitions.filter(isSystem);
  if (definitions.length === 0) return;
  const system = { ...document, definitions };
  const report = (error: GraphQLError): void => {
    reporter.error('invalid-schema', error.message, error.nodes?.at(-1) ?? definitions[0]);
  };

  const isExempt = ({ message, nodes }: GraphQLError): boolean => {
    if (message.startsWith('Unknown directive')) return true;
    const node = nodes?.at(-1);
    return node?.kind === Kind.DIRECTIVE && isOnlyStripped?.(node.name.value) === true;
  };

  // graphql does not export `validateSDL`. These are its rules that our own checks do not cover.
  const rules = [KnownDirectivesRule, UniqueDirectivesPerLocationRule, UniqueInputFieldNamesRule];
  validate(new GraphQLSchema({ assumeValid: true }), system, rules, { maxErrors: Infinity })
    .filter((error) => !isExempt(error))
    .forEach(report);
  try {
    // `buildASTSchema` runs the real `validateSDL`, unless that would repeat what is reported.
    const assumeValidSDL = trustsUses || reporter.failed;
    validateSchema(buildASTSchema(system, { assumeValidSDL })).forEach(report);
  } catch (error) {
    const loop = error instanceof RangeError && findLoopingDefault(system);
    if (loop) {
      const message = `graphql-js cannot build "${loop.name.value}", whose default holds an input object that leads back to its own type. Remove the default, or go without \`strict\`.`;
      return reporter.error('invalid-schema', message, loop);
    }
    if (!(error instanceof Error) || error instanceof RangeError) throw error;
    if (!reporter.failed) {
      report(error instanceof GraphQLError ? error : new GraphQLError(error.message));
    }
  }
}

/** graphql 16 reads an input type's defaults while it builds the type, and so recurses without end on these. */
function findLoopingDefault(document: DocumentNode): InputValueDefinitionNode | undefined {
  const holdsObject = (value: ValueNode | undefined): boolean =>
    value?.kind === Kind.OBJECT || (value?.kind === Kind.LIST && value.values.some(holdsObject));
  const types = indexDefinitions(document);
  const fieldsOf = (name: string): readonly InputValueDefinitionNode[] =>
    (types.get(name)?.fields ?? NONE) as readonly InputValueDefinitionNode[];
  for (const name of types.keys()) {
    for (const field of fieldsOf(name).filter(({ defaultValue }) => holdsObject(defaultValue))) {
      const reached = new Set([namedTypeOf(field.type).name.value]);
      for (const type of reached) {
        for (const next of fieldsOf(type)) reached.add(namedTypeOf(next.type).name.value);
      }
      if (reached.has(name)) return field;
    }
  }
  return undefined;
}
