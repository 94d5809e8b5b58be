import { OperationTypeNode } from 'graphql';
import type { DocumentNode } from 'graphql';
import { isExecutable, NONE } from '../syntax/nodes.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { FilterOptions } from '../options/types.ts';
import { parseFiles } from '../syntax/parse.ts';
import { buildGraph } from './build-graph.ts';
import { Cascade } from './cascade.ts';
import { checkDirectiveUses, checkQueryRoot } from './check.ts';
import { Cut } from './cut.ts';
import { ENTRY_POINTS, readFederation } from './federation.ts';
import type { Federation } from './federation.ts';
import { definitionOf } from './graph.ts';
import type { Definition } from './graph.ts';
import { applyAllowList } from './include.ts';
import { InterfaceRules } from './interfaces.ts';
import { removeEndlessInputs } from './one-of.ts';
import { checkOperations } from './operations.ts';
import { Pruner } from './prune.ts';
import { Selecting } from './select.ts';
import { shrinkTo } from './shrink.ts';

export interface Plan {
  readonly cut: Cut;
  /** Where reachability starts. */
  readonly roots: readonly Definition[];
}

/** Decides what goes: index, select, cascade, prune. `applyCut` then takes it out of a document. */
export function planFilter(
  document: DocumentNode,
  options: FilterOptions,
  reporter: Reporter,
): Plan {
  const cut = new Cut(buildGraph(document));
  const cascade = new Cascade(cut);

  const selecting = new Selecting(cut.graph, document.definitions[0], options, reporter);
  const excluded = selecting.select('exclude', options.exclude).matches;
  const included = options.include && selecting.select('include', options.include);
  const kept = [...selecting.select('keep', options.keep).matches.keys()];
  const stripped = selecting.directivesToStrip(options.stripDirectives);
  const operations =
    options.operations && parseFiles(options.operations.map(nameOperations), reporter);
  reporter.throwIfFailed();

  // Plumbing goes before reachability is noted. An entity that only `_entities` reaches is not an orphan.
  const federation = options.preset && readFederation(document);
  if (federation) removePlumbing(cut, federation);
  const pruner = new Pruner(cut, kept.map(definitionOf), options.prune);

  for (const name of stripped) strip(cut, name, 'stripped by filter.stripDirectives');
  for (const [element, selector] of excluded) cut.remove(element, `excluded by ${selector}`);
  if (federation) removeInaccessible(cut, federation);
  if (included) pruner.guests = applyAllowList(cut, included);

  const interfaces = new InterfaceRules(cut);
  do {
    interfaces.settle(cascade, () => {
      const staying = pruner.staying();
      return (type) => staying.has(type);
    });
  } while (removeEndlessInputs(cut));
  checkQueryRoot(cut, reporter);
  reporter.throwIfFailed();
  pruner.prune();
  cascade.settle();

  if (operations) {
    const definitions = operations.flatMap((file) => file.definitions.filter(isExecutable));
    shrinkTo(cut, checkOperations(cut, definitions, reporter, { complete: true }), kept);
    cascade.settle();
  }
  checkOperations(cut, document.definitions.filter(isExecutable), reporter, { complete: false });
  checkDirectiveUses(cut, reporter);
  reporter.throwIfFailed();
  return { cut, roots: pruner.roots };
}

function nameOperations(
  file: NonNullable<FilterOptions['operations']>[number],
  index: number,
): { name: string; body: string } {
  return typeof file === 'string' ? { name: `filter.operations[${index}]`, body: file } : file;
}

function strip(cut: Cut, name: string, reason: string): void {
  cut.stripped.add(name);
  const definition = cut.graph.definitions.get(`@${name}`);
  if (definition) cut.remove(definition, reason);
}

function removePlumbing(cut: Cut, { isPlumbing }: Federation): void {
  const reason = 'federation plumbing';
  const { definitions, carriers, schemaDirectives, roots } = cut.graph;
  for (const name of [...carriers.keys(), ...schemaDirectives.map((use) => use.name.value)]) {
    if (isPlumbing(`@${name}`)) cut.stripped.add(name);
  }
  for (const definition of definitions.values()) {
    if (isPlumbing(definition.coordinate)) cut.remove(definition, reason);
  }
  for (const name of ENTRY_POINTS) {
    const field = roots.get(OperationTypeNode.QUERY)?.members.get(name);
    if (field) cut.remove(field, reason);
  }
}

function removeInaccessible(cut: Cut, { inaccessible }: Federation): void {
  for (const name of inaccessible) {
    for (const carrier of cut.graph.carriers.get(name) ?? NONE) {
      cut.remove(carrier, `marked @${name}`);
    }
  }
}
