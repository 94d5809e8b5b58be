import type { DocumentNode } from 'graphql';
import { OperationType } from '../../syntax/kinds.ts';
import {
  asDefinition,
  findDirective,
  identityOf,
  isExtension,
  isSystem,
  keywordOf,
  NONE,
} from '../../syntax/nodes.ts';
import type { SystemNode } from '../../syntax/nodes.ts';
import { definitionOf } from '../graph.ts';
import type { Definition, Element, Graph } from '../graph.ts';
import type { Decision } from '../removals.ts';
import { readLinks, spellingsOf } from './links.ts';
import type { Link } from './links.ts';
import { readFederationNames } from './names.ts';

/** What validation must know about the preset, before the filter runs. */
export interface PresetInput {
  readonly document: DocumentNode;
  /** The types that the input only extends, and that `document` defines. */
  readonly promoted: readonly string[];
  /** Whether a `Type` or `@directive` may be used without a definition. */
  readonly isProvided: (identity: string) => boolean;
}

/** What the preset asks for. */
export interface Preset {
  /** Federation's own definitions and fields. */
  readonly plumbing: readonly Decision[];
  /** What the schema keeps from clients: `@inaccessible` elements and `@fromContext` arguments. */
  readonly hidden: readonly Decision[];
  readonly stripped: readonly string[];
  /** How the schema may write `@inaccessible`. */
  readonly inaccessible: readonly string[];
  /** A subgraph may have entities and no query field of its own. */
  readonly needsQueryRoot: boolean;
}

export const NO_PRESET: Preset = {
  plumbing: NONE,
  hidden: NONE,
  stripped: NONE,
  inaccessible: NONE,
  needsQueryRoot: true,
};

const ENTRY_POINTS = new Set(['_entities', '_service']);

export function readPreset(document: DocumentNode): PresetInput {
  const nodes = document.definitions.filter(isSystem);
  const schemaDirectives = nodes
    .filter((node) => keywordOf(node) === 'schema')
    .flatMap((node: SystemNode) => node.directives ?? NONE);
  const names = readFederationNames(readLinks(schemaDirectives), new Set(nodes.map(identityOf)));
  return { ...defineExtendedTypes(document), isProvided: names.isPlumbing };
}

/** What must go from a subgraph or a supergraph to leave its API schema. */
export function planPreset(graph: Graph, links: readonly Link[]): Preset {
  const definitions = [...graph.definitions.values()];
  const defined = definitions.filter(({ kind }) => kind !== 'unknown');
  const { isPlumbing, namesOf } = readFederationNames(
    links,
    new Set(defined.map(({ coordinate }) => coordinate)),
  );
  // Each mutation that publishes an event returns `edfs__PublishResult`, so clients need that type.
  const isInApi = ({ name, references }: Definition): boolean =>
    name.startsWith('edfs__') &&
    references.some((member) => !isPlumbing(definitionOf(member).coordinate));
  const plumbing: Element[] = definitions.filter(
    (each) => isPlumbing(each.coordinate) && !isInApi(each),
  );

  const query = graph.roots.get(OperationType.QUERY);
  const entryPoints = query?.members.filter(({ name }) => ENTRY_POINTS.has(name)) ?? NONE;
  const hasOwnFields = query !== undefined && query.members.length > entryPoints.length;
  plumbing.push(...entryPoints);
  if (query && entryPoints.length > 0 && !hasOwnFields) plumbing.push(query);

  const inaccessible = namesOf('inaccessible');
  const marked = inaccessible.flatMap((name) =>
    carriersOf(graph, [name]).map((item): Decision => ({
      item,
      rule: 'inaccessible',
      reason: `marked @${name}`,
      mark: findDirective(item.directives, name),
    })),
  );
  const fromContext = carriersOf(graph, namesOf('fromContext')).filter(
    ({ kind }) => kind === 'argument',
  );
  const used = [...graph.carriers.keys(), ...graph.schemaDirectives.map(({ name }) => name.value)];
  return {
    plumbing: plumbing.map(asPlumbing),
    hidden: [...fromContext.map(asPlumbing), ...marked],
    stripped: used.filter((name) => isPlumbing(`@${name}`)),
    inaccessible,
    needsQueryRoot: hasOwnFields || findEntities(graph, links).length === 0,
  };
}

/** The types that have a `@key`, under any of its names. */
export function findEntities(graph: Graph, links: readonly Link[]): Element[] {
  const names = spellingsOf(links, 'key');
  return carriersOf(graph, names).filter(({ kind }) => kind === 'type' || kind === 'interface');
}

function carriersOf(graph: Graph, names: readonly string[]): Element[] {
  return names.flatMap((name) => graph.carriers.get(name) ?? NONE);
}

function asPlumbing(item: Element): Decision {
  return { item, rule: 'federation-plumbing', reason: 'federation plumbing' };
}

/** A subgraph may extend a type that it does not define. In its API schema, that is the definition. */
function defineExtendedTypes(document: DocumentNode): Omit<PresetInput, 'isProvided'> {
  const promoted: string[] = [];
  const defined = new Set(
    document.definitions
      .filter(isSystem)
      .filter((node) => !isExtension(node))
      .map(identityOf),
  );
  const definitions = document.definitions.map((node) => {
    if (!isSystem(node) || !node.kind.endsWith('TypeExtension') || defined.has(identityOf(node))) {
      return node;
    }
    defined.add(identityOf(node));
    promoted.push(identityOf(node));
    return asDefinition(node);
  });
  return { document: { ...document, definitions }, promoted };
}
