import { getNamedType } from 'graphql';
import type {
  ASTNode,
  DocumentNode,
  GraphQLError,
  GraphQLNamedType,
  NameNode,
  ValidationRule,
} from 'graphql';
import { printPosition } from '../diagnostics/diagnostic.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { checkOperations, linkedDirectivesOf } from '../filter/index.ts';
import type { FilterPlan } from '../filter/index.ts';
import { reportLoadProblems } from '../input/read.ts';
import { indexSchema } from '../merge/definitions.ts';
import { checkOptions } from '../options/check.ts';
import { listOf } from '../options/rules.ts';
import type { OptionRules } from '../options/rules.ts';
import type { Input, Source } from '../options/sources.ts';
import { isBuiltInType } from '../syntax/built-ins.ts';
import { Kind } from '../syntax/kinds.ts';
import { isSystem, namedTypeOf } from '../syntax/nodes.ts';
import type { SystemDefinition } from '../syntax/nodes.ts';
import { completeSchema } from '../transform/complete.ts';
import { asSent, deletesType, isClientDirective, listOperationsIn } from './client.ts';
import { readDocuments, readQuietly } from './documents.ts';
import type { Document } from './documents.ts';
import { fillArguments } from './fill-arguments.ts';
import { directiveOf, readFragmentArguments } from './fragment-arguments.ts';
import type { Signature } from './fragment-arguments.ts';
import { isFragment, linkFragments } from './fragments.ts';
import type { Linked } from './fragments.ts';
import { allowGaps } from './gaps.ts';
import { withoutNumbers } from './names.ts';
import { fragmentVariablesRule, oneOfVariablesRule, withoutLocals } from './own-rules.ts';
import { ruleSet } from './rules.ts';
import type { Form, RuleSet } from './rules.ts';
import { runPasses, runRules } from './run-rules.ts';
import { schemaForOperations } from './schema.ts';

/** The options of a compilation's `validateOperations`. */
export interface ValidateOperationsOptions {
  /** The rules of graphql-js to leave out, such as `'OverlappingFieldsCanBeMergedRule'`. */
  skipRules?: readonly string[] | undefined;
  /** Further documents. Only the fragments that the operations spread are taken from them. */
  fragments?: readonly Source[] | undefined;
}

/** The schema that operations are sent to. */
export interface Served {
  /** After the filter. It may be partial. */
  readonly document: DocumentNode;
  readonly plan: FilterPlan | undefined;
}

interface Problem {
  readonly message: string;
  readonly nodes: readonly Locatable[];
}

const OPTIONS: OptionRules = {
  skipRules: listOf('names of rules', (item) => typeof item === 'string'),
  fragments: listOf('sources', (item) => typeof item === 'object'),
};

const EXECUTABLE_LOCATION = /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|.*FRAGMENT.*|VARIABLE_.*)$/;

/** Every problem of the operations: in their syntax, with the filter, and with the rules of graphql-js. */
export function validateOperations(
  { document, plan }: Served,
  input: Input,
  options: ValidateOperationsOptions,
  reporter: Reporter,
): Diagnostic[] {
  checkOptions(options, OPTIONS);
  const rules = ruleSet(options.skipRules ?? []);
  const documents = readDocuments(input, reporter);
  const hasSyntaxErrors = reporter.failed;
  reportLoadProblems([input], false, reporter);
  if (!document.definitions.some(isSystem)) {
    const message =
      'There is no schema, so only the syntax of the operations was checked. Name the schema too, or set "schema" in a graphql-config file.';
    reporter.advise('no-schema', message);
    return reporter.diagnostics;
  }

  const lending = readQuietly(options.fragments ?? [], reporter);
  const linked = linkFragments(documents, lending);
  const generated = listOperationsIn(
    [...documents, ...lending].flatMap((each) => each.definitions),
  );
  if (plan) checkOperations(plan, linked.definitions, reporter);
  const problems = findProblems(document, documents, linked, rules)
    .filter(({ nodes }) => !nodes.some((node) => generated.has(withoutNumbers(nameOf(node)))))
    // A fragment that did not parse would show up again as an unknown one.
    .filter(({ message }) => !hasSyntaxErrors || !message.startsWith('Unknown fragment'))
    .map((problem) => toDiagnostic(problem, reporter));

  // Where the filter has an error, that one knows more, such as what hides a field.
  const explained = new Set(
    reporter.diagnostics
      .filter(({ line, severity }) => line && severity === 'error')
      .map(printPosition),
  );
  const distinct = new Map(problems.map((each) => [printPosition(each) + each.message, each]));
  const unexplained = [...distinct.values()].filter((each) => !explained.has(printPosition(each)));
  return [...reporter.diagnostics, ...unexplained];
}

function findProblems(
  types: DocumentNode,
  documents: readonly Document[],
  linked: Linked,
  rules: RuleSet,
): Problem[] {
  const problems: Problem[] = [];
  for (const [second, first] of rules.has('UniqueFragmentNamesRule') ? linked.clashes : []) {
    const message = `There can be only one fragment named "${first.name.value}". Rename one, or make them equal.`;
    problems.push({ message, nodes: [second, first] });
  }

  const { definitions, invented } = completeSchema(indexSchema(types));
  for (const [identity, node] of definitions) {
    if (isShadowedByClient(node)) definitions.delete(identity);
  }
  const operations = readFragmentArguments(
    linked.definitions,
    (name) => Boolean(definitions.get(`@${name}`)?.arguments?.length),
    (message, node) => problems.push({ message, nodes: [node] }),
  );
  const isKnownType = (name: string): boolean => definitions.has(name) || isBuiltInType(name);
  const signatures = [...operations.signatures.values()];
  const schema = schemaForOperations([
    ...definitions.values(),
    ...signatures.map((each) => directiveOf(withTypes(each, isKnownType))),
  ]);

  const ignored = new Set<ASTNode>();
  const isLinked = linkedDirectivesOf(types);
  const needsNoDefinition = (name: string): boolean => {
    if (definitions.has(`@${name}`)) return false;
    if (isClientDirective(name) || deletesType(name, isKnownType)) return true;
    return isLinked?.(`@${name}`) === true;
  };
  const own = [ignoreUndefined(needsNoDefinition, invented, ignored)];
  if (rules.has('VariablesInAllowedPositionRule')) {
    own.push(withoutLocals(oneOfVariablesRule(operations), operations));
    own.push(fragmentVariablesRule(operations));
  }
  const withGaps = allowGaps(documents, linked.definitions);
  const rulesOf = (form: Form): ValidationRule[] =>
    rules.of(form).map((rule) => withoutLocals(withGaps(rule), operations));

  const sent = asSent(operations.definitions);
  const errors: GraphQLError[] = [
    ...documents
      .map((document) => document.definitions.filter((node) => !isFragment(node)))
      .flatMap((nodes) => (nodes.length > 1 ? runRules(schema, nodes, rules.of('document')) : [])),
    ...runPasses(schema, [
      { definitions: operations.definitions, rules: rulesOf('written') },
      { definitions: sent, rules: [...rulesOf('sent'), ...own] },
      { definitions: fillArguments(sent, operations.signatures), rules: rules.of('filled') },
    ]),
  ];
  for (const { message, nodes = [] } of errors) {
    if (nodes.some((node) => ignored.has(node))) continue;
    // Of two with the same name, the second is the mistake.
    problems.push({ message, nodes: nodes[0]?.kind === Kind.NAME ? nodes.toReversed() : nodes });
  }
  return problems;
}

/** graphql-js points at the name of an unknown fragment, and at the whole of an unknown directive. */
function nameOf(node: Locatable): string {
  if (node.kind === Kind.DIRECTIVE) return node.name?.value ?? '';
  return node.kind === Kind.NAME ? (node as NameNode).value : '';
}

/** A schema can have a `@connection` of its own for field definitions. Operations do not mean that one. */
function isShadowedByClient({ name, locations }: SystemDefinition): boolean {
  if (locations === undefined || !isClientDirective(name?.value ?? '')) return false;
  return !locations.some(({ value }) => EXECUTABLE_LOCATION.test(value));
}

/** graphql-js cannot build a directive whose argument has an unknown type. */
function withTypes(signature: Signature, isKnownType: (name: string) => boolean): Signature {
  const known = [...signature.parameters].filter(([, { type }]) =>
    isKnownType(namedTypeOf(type).name.value),
  );
  return { ...signature, parameters: new Map(known) };
}

/**
 * Adds the nodes to `ignored` of which nothing is known: a directive that needs no definition, and
 * each use of a type that the schema names and does not define.
 */
function ignoreUndefined(
  needsNoDefinition: (directive: string) => boolean,
  standIns: ReadonlySet<string>,
  ignored: Set<ASTNode>,
): ValidationRule {
  const isStandIn = (type: GraphQLNamedType | null | undefined): boolean =>
    standIns.has(type?.name ?? '');
  return (context) => ({
    Directive(node) {
      const name = node.name.value;
      if (needsNoDefinition(name) && !context.getDirective()) ignored.add(node);
      // What the spread of a fragment lacks is reported at the spread.
      if (name !== withoutNumbers(name)) ignored.add(node);
    },
    Field(node) {
      if (isStandIn(context.getParentType())) ignored.add(node);
      if (node.selectionSet && isStandIn(getNamedType(context.getType()))) {
        ignored.add(node.selectionSet);
      }
    },
    NamedType(node) {
      if (standIns.has(node.name.value)) ignored.add(node);
    },
  });
}

function toDiagnostic({ message, nodes: [node, other] }: Problem, reporter: Reporter): Diagnostic {
  return {
    severity: 'error',
    code: 'invalid-operation',
    message: withoutNumbers(message),
    ...reporter.positionOf(node),
    ...(other && { related: reporter.positionOf(other) }),
  };
}
