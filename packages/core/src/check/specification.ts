// The faults of a schema that a build lets pass, as warnings.
import type { DocumentNode, InputValueDefinitionNode } from 'graphql';
import { internalsOf } from '../compilation.ts';
import type { Compilation } from '../compilation-types.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { printPosition } from '../diagnostics/diagnostic.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import { indexSchema, rootTypeNames } from '../merge/definitions.ts';
import type { Schema } from '../merge/definitions.ts';
import { Kind } from '../syntax/kinds.ts';
import { identityOf, membersOf, NONE } from '../syntax/nodes.ts';
import { tryParse } from '../syntax/parse.ts';
import { completeSchema } from '../transform/complete.ts';
import { DirectiveChecker } from '../validate/directives.ts';
import { onlyStrippedBy } from '../filter/index.ts';
import type { FilterOptions } from '../options/types.ts';
import { checkStrictly } from '../validate/strict.ts';

/** What `strict` would refuse, and each default that does not fit its type. */
export function checkSpecification(compilation: Compilation): Diagnostic[] {
  const { analysis, origin, reporter } = internalsOf(compilation);
  // A definition that did not parse would show up again in each rule.
  if (!analysis || reporter.diagnostics.some(({ code }) => code === 'syntax')) return [];
  const defaults = checkDefaults(analysis.schema, reporter);
  const { filter, strict } = origin.options;
  // A subgraph is not a valid schema until the preset has removed what federation adds.
  const document = filter?.preset ? analysis.kept : analysis.schema.document;
  if (strict || document === undefined) return defaults;

  // graphql 17 finds the defaults too.
  const known = new Set(defaults.map(printPosition));
  const others = checkWhole(document, filter, reporter).filter(
    (each) => !known.has(printPosition(each)),
  );
  return [...defaults, ...others];
}

function checkDefaults({ definitions }: Schema, sources: Reporter): Diagnostic[] {
  const reporter = new Reporter({}, sources);
  const checker = new DirectiveChecker(definitions, reporter);
  const found: Diagnostic[] = [];
  const check = ({ defaultValue, type }: InputValueDefinitionNode, coordinate: string): void => {
    if (defaultValue) checker.checkValue(defaultValue, type, coordinate);
    for (const problem of reporter.diagnostics.splice(0)) {
      const message = `The default of "${coordinate}" does not fit its type. ${problem.message}`;
      found.push({ ...problem, severity: 'warning', code: 'invalid-default', message });
    }
  };
  for (const definition of definitions.values()) {
    const owner = identityOf(definition);
    for (const member of membersOf(definition)) {
      const name = member.name.value;
      if (member.kind === Kind.INPUT_VALUE_DEFINITION) {
        check(member, owner.startsWith('@') ? `${owner}(${name}:)` : `${owner}.${name}`);
      } else if (member.kind === Kind.FIELD_DEFINITION) {
        for (const input of member.arguments ?? NONE) {
          if (input.defaultValue) check(input, `${owner}.${name}(${input.name.value}:)`);
        }
      }
    }
  }
  return found;
}

/** A schema that extends or uses a type which it does not define is incomplete, and cannot be judged. */
function checkWhole(
  document: DocumentNode,
  filter: FilterOptions | undefined,
  sources: Reporter,
): Diagnostic[] {
  const schema = indexSchema(document);
  const { promoted, invented } = completeSchema(schema);
  if (schema.definitions.size === 0 || promoted.size > 0 || invented.size > 0) return [];

  // A file of types is a part of a schema, and is not to blame for the missing query root.
  const hasRoot = [...rootTypeNames(schema.definitions).keys()].some(
    (operation) => operation === 'query',
  );
  const isNamed =
    hasRoot ||
    schema.definitions.has('Query') ||
    document.definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const root = isNamed ? NONE : (tryParse('type Query { id: ID }')?.definitions ?? NONE);
  const reporter = new Reporter({}, sources);
  checkStrictly({ ...document, definitions: [...document.definitions, ...root] }, reporter, {
    trustsUses: true,
    isOnlyStripped: onlyStrippedBy(filter),
  });
  return reporter.diagnostics.map((each) => ({ ...each, severity: 'warning' }));
}
