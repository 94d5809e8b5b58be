import type { Removal } from '../options/types.ts';
import type { Graph, Removable } from './graph.ts';

export interface Verdict {
  readonly reason: string;
  readonly cause: Removable | undefined;
}

/** What has been removed from a graph so far, and why. The filter's steps pass it along. */
export class Cut {
  readonly graph: Graph;
  /** In the order of removal, which makes it the cascade's work list too. */
  readonly log: Removable[] = [];
  /** Directives whose uses go while their carriers stay. They need not be defined. */
  readonly stripped: Set<string> = new Set();
  readonly #verdicts = new Map<Removable, Verdict>();

  constructor(graph: Graph) {
    this.graph = graph;
  }

  has(item: Removable): boolean {
    return this.#verdicts.has(item);
  }

  verdictOn(item: Removable): Verdict | undefined {
    return this.#verdicts.get(item);
  }

  /** The first reason given stands. */
  remove(item: Removable, reason: string, cause?: Removable): void {
    if (this.#verdicts.has(item)) return;
    this.#verdicts.set(item, { reason, cause });
    this.log.push(item);
  }

  /** A removal, its cause, the cause of that, and so on back to a selector. */
  chainOf(item: Removable): Removal[] {
    const chain: Removal[] = [];
    for (let at: Removable | undefined = item; at; at = this.verdictOn(at)?.cause)
      chain.push(this.#entry(at));
    return chain;
  }

  /** Why something went, in few enough words for an error message. */
  explain(item: Removable): string {
    const chain = this.chainOf(item);
    const origin = chain.at(-1) as Removal;
    return chain.length === 1
      ? origin.reason
      : `${chain[0]?.reason}; it began with ${origin.coordinate}, ${origin.reason}`;
  }

  report(): Removal[] {
    const causes = new Set([...this.#verdicts.values()].map(({ cause }) => cause));
    return this.log
      .filter((item) => causes.has(item) || this.#standsAlone(item))
      .map((item) => this.#entry(item));
  }

  /** An `implements` or a default that went along with its owner is not worth a line. */
  #standsAlone(item: Removable): boolean {
    if (item.kind === 'default') return !this.has(item.owner);
    return item.kind !== 'implementation' || !(this.has(item.type) || this.has(item.interface));
  }

  #entry(item: Removable): Removal {
    const { reason, cause } = this.verdictOn(item) as Verdict;
    const { coordinate } = item;
    return cause ? { coordinate, reason, cause: cause.coordinate } : { coordinate, reason };
  }
}
