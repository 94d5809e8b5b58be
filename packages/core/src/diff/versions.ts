import type { DocumentNode, IntrospectionQuery } from 'graphql';
import { originOf } from '../compilation.ts';
import type { Compilation } from '../compilation-types.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import { buildGraph } from '../filter/build-graph.ts';
import type { Graph } from '../filter/graph.ts';
import { applyPlan, planFilter, readPreset } from '../filter/index.ts';
import type { FilterPlan } from '../filter/index.ts';
import { isIntrospected, isIntrospectionResult } from '../input/introspected.ts';
import { readInput } from '../input/read.ts';
import { indexDefinitions, indexSchema } from '../merge/definitions.ts';
import type { Input, Source } from '../options/sources.ts';
import type { FilterOptions } from '../options/types.ts';
import { Kind } from '../syntax/kinds.ts';
import { isSystem, kindOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/** What SDL says and an introspection result may not. */
type Fact =
  | 'directive uses'
  | 'descriptions'
  | 'schema description'
  | 'repeatable'
  | 'specifiedBy'
  | 'oneOf';

/** One of the two schemas. It may be partial. */
export interface Version {
  readonly document: DocumentNode;
  readonly graph: Graph;
  /** `schema { }` with its extensions, or an empty extension. */
  readonly schemaNode: SystemNode;
  readonly isIntrospection: boolean;
}

export interface Versions {
  readonly before: Version;
  readonly after: Version;
  /** What one of the two cannot tell, and so is not compared. */
  readonly unknown: ReadonlySet<Fact>;
}

/** `written` takes the place of `after`'s own result. It and `before` are then outputs, and filtered already. */
export function readVersions(
  before: Input | Compilation,
  after: Input | Compilation,
  preset: FilterOptions['preset'],
  written: Input | undefined,
): Versions {
  const inputs = [inputOf(before), inputOf(after), written ?? NONE];
  const presetToApply = written ? undefined : preset;
  return {
    before: readVersion(before, presetToApply),
    after: readVersion(written ?? after, presetToApply),
    unknown: new Set(inputs.flatMap(unknownIn)),
  };
}

function readVersion(schema: Input | Compilation, preset: FilterOptions['preset']): Version {
  const origin = originOf(schema);
  let document = origin ? (schema as Compilation).document() : readSchema(schema as Input);
  if (preset && !origin?.options.filter?.preset) {
    const subgraph = planWithoutValidation(document, { preset });
    document = applyPlan(subgraph.document, subgraph.plan);
  }
  const definitions = indexDefinitions(document);
  return {
    document,
    graph: buildGraph(definitions),
    schemaNode: definitions.get('') ?? { kind: kindOf('schema', true) },
    isIntrospection: unknownIn(inputOf(schema)).length > 0,
  };
}

function inputOf(schema: Input | Compilation): Input {
  return originOf(schema)?.input ?? (schema as Input);
}

/** Only a syntax error stops this. What was published may have other faults, and it is too late to mend them. */
function readSchema(input: Input): DocumentNode {
  const reporter = new Reporter();
  const { documents } = readInput(input, reporter, undefined);
  reporter.throwIfFailed();
  const definitions = documents.flatMap((document) => document.definitions.filter(isSystem));
  return { kind: Kind.DOCUMENT, definitions };
}

/** What a filter decides, and the document that the plan is for. See `readSchema` for why this is not `compile`. */
export function planWithoutValidation(
  schema: DocumentNode,
  filter: FilterOptions,
): { document: DocumentNode; plan: FilterPlan } {
  const preset = filter.preset && readPreset(schema);
  const document = preset?.document ?? schema;
  const reporter = new Reporter();
  const input = { ...indexSchema(document), introspected: NONE, promoted: preset?.promoted };
  const plan = planFilter(input, filter, reporter);
  reporter.throwIfFailed();
  return { document, plan: plan as FilterPlan };
}

/** What an input cannot tell. */
function unknownIn(input: Input): Fact[] {
  if (Array.isArray(input)) return input.flatMap(unknownInSource);
  if (isIntrospectionResult(input)) return unknownInResult(input as IntrospectionQuery);
  const isLive = typeof input === 'object' && !('kind' in input);
  return isLive && isIntrospected(input, readSchema(input)) ? ['directive uses'] : [];
}

function unknownInSource(source: Source): Fact[] {
  if ('introspection' in source) return unknownInResult(source.introspection);
  if (source.introspected) return ['directive uses'];
  return 'schema' in source ? unknownIn(source.schema) : [];
}

/** An introspection result has only what its query asked for. */
function unknownInResult(result: IntrospectionQuery | { data: IntrospectionQuery }): Fact[] {
  const schema = '__schema' in result ? result.__schema : result.data.__schema;
  const asked: [Fact, string, readonly object[] | undefined][] = [
    ['schema description', 'description', [schema]],
    ['descriptions', 'description', schema.types],
    ['repeatable', 'isRepeatable', schema.directives],
    ['specifiedBy', 'specifiedByURL', schema.types],
    ['oneOf', 'isOneOf', schema.types],
  ];
  const missing = asked.filter(([, key, owners]) => !owners?.some((owner) => key in owner));
  return ['directive uses', ...missing.map(([fact]) => fact)];
}
