import { OperationTypeNode } from 'graphql';
import { NONE } from '../syntax/nodes.ts';
import type { Cut } from './cut.ts';
import type { Definition, Removable } from './graph.ts';
import { NOT_INCLUDED } from './include.ts';
import { reach } from './reach.ts';
import type { Reach } from './reach.ts';

const EXECUTABLE_LOCATION =
  /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_\w+|INLINE_FRAGMENT|VARIABLE_DEFINITION)$/;

/** Drops unreachable definitions. Create it before the filter removes anything: it notes what was reachable then. */
export class Pruner {
  /** The root types, `keep`, and the directives that operations may use. */
  readonly roots: readonly Definition[];
  /** Types that came along with an allow-list. They are pruned whatever the setting. */
  guests: ReadonlySet<Definition> = new Set();
  readonly #cut: Cut;
  readonly #prune: boolean | undefined;
  readonly #before: Reach;

  constructor(cut: Cut, keep: readonly Definition[], prune: boolean | undefined) {
    const { definitions, roots } = cut.graph;
    this.#cut = cut;
    this.roots = [
      ...roots.values(),
      ...keep,
      ...[...definitions.values()].filter(isExecutableDirective),
    ];
    // Without a root, all of a partial schema would be unreachable.
    this.#prune =
      prune && !roots.has(OperationTypeNode.QUERY) && keep.length === 0 ? undefined : prune;
    this.#before = reach(cut, this.roots);
  }

  /** What would stay, if nothing else were removed. */
  staying(): Reach {
    const spared = [...this.#cut.graph.definitions.values()].filter((definition) =>
      this.#isSpared(definition),
    );
    return reach(this.#cut, [...this.roots, ...spared]);
  }

  prune(): void {
    const cut = this.#cut;
    const staying = this.staying();
    for (const definition of cut.graph.definitions.values()) {
      if (staying.has(definition) || definition.kind === 'unknown') continue;
      const cause = this.#lostPathTo(definition);
      const isDirective = definition.kind === 'directive';
      if (cause) {
        cut.remove(
          definition,
          isDirective ? 'its last use was removed' : 'it is no longer reachable',
          cause,
        );
      } else if (this.guests.has(definition)) cut.remove(definition, NOT_INCLUDED);
      else {
        cut.remove(definition, `${isDirective ? 'unused' : 'unreachable'}, and filter.prune is on`);
      }
    }
  }

  #isSpared(definition: Definition): boolean {
    if (this.#prune === true || this.guests.has(definition)) return false;
    if (this.#prune === false) return true;
    return definition.kind === 'directive'
      ? !this.#cut.graph.carriers.has(definition.name) && !this.#before.has(definition)
      : !this.#before.has(definition);
  }

  /** The last step of the path that used to lead here. It is gone too, or goes in this same pass. */
  #lostPathTo(definition: Definition): Removable | undefined {
    const step = this.#before.get(definition);
    const brokeLink = step?.link && this.#cut.verdictOn(step.link)?.cause;
    // An `implements` is a cause in itself only where both of its types outlived it.
    if (brokeLink) return brokeLink.kind === 'field' ? step.link : brokeLink;
    if (step) return step.from;
    if (definition.kind !== 'directive') return undefined;
    return (this.#cut.graph.carriers.get(definition.name) ?? NONE).find(
      (carrier) => this.#cut.has(carrier) && !isOwn(carrier, definition),
    );
  }
}

function isExecutableDirective({ node }: Definition): boolean {
  return node.locations?.some(({ value }) => EXECUTABLE_LOCATION.test(value)) ?? false;
}

function isOwn(carrier: Removable, directive: Definition): boolean {
  return carrier === directive || ('parent' in carrier && carrier.parent === directive);
}
