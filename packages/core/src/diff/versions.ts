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
import { hasMarksOf } from './unfiltered.ts';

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
  readonly graph: Graph;
  /** The schema as it was given. A subgraph has marks, such as `@tag`, that its API schema lacks. */
  readonly given: Graph;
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

export interface Reading {
  readonly preset: FilterOptions['preset'];
  /** It takes the place of `after`'s own result. It and `before` are then outputs, and filtered already. */
  readonly written: Input | undefined;
  /** The filter for an old schema that still has its marks. */
  readonly oldFilter: FilterOptions | undefined;
}

export function readVersions(
  before: Input | Compilation,
  after: Input | Compilation,
  { preset, written, oldFilter }: Reading,
): Versions {
  const inputs = [inputOf(before), inputOf(after), written ?? NONE];
  const presetToApply = written ? undefined : preset;
  return {
    before: readVersion(before, presetToApply, oldFilter),
    after: readVersion(written ?? after, presetToApply),
    unknown: new Set(inputs.flatMap(unknownIn)),
  };
}

function readVersion(
  schema: Input | Compilation,
  preset: FilterOptions['preset'],
  filter?: FilterOptions,
): Version {
  const origin = originOf(schema);
  const document = origin ? (schema as Compilation).document() : readSchema(schema as Input);
  let definitions = indexDefinitions(document);
  const given = buildGraph(definitions);

  let toApply: FilterOptions | undefined;
  if (filter && hasMarksOf(filter, given)) toApply = { ...filter, unmatched: 'ignore' };
  else if (preset && !origin?.options.filter?.preset) toApply = { preset };
  if (toApply) definitions = indexDefinitions(filterWithoutValidation(document, toApply));
  return {
    graph: toApply ? buildGraph(definitions) : given,
    given,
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

/** See `readSchema` for why this is not `compile`. */
function filterWithoutValidation(schema: DocumentNode, filter: FilterOptions): DocumentNode {
  const preset = filter.preset && readPreset(schema);
  const document = preset?.document ?? schema;
  const reporter = new Reporter();
  const input = { ...indexSchema(document), introspected: NONE, promoted: preset?.promoted };
  const plan = planFilter(input, filter, reporter);
  reporter.throwIfFailed();
  return applyPlan(document, plan as FilterPlan);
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
