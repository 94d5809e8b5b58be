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
  /** By id. */
  readonly #verdicts: (Verdict | undefined)[];

  constructor(graph: Graph) {
    this.graph = graph;
    this.#verdicts = Array<Verdict | undefined>(graph.size).fill(undefined);
  }

  has(item: Removable): boolean {
    return this.#verdicts[item.id] !== undefined;
  }

  verdictOn(item: Removable): Verdict | undefined {
    return this.#verdicts[item.id];
  }

  /** The first reason given stands. */
  remove(item: Removable, reason: string, cause?: Removable): void {
    if (this.has(item)) return;
    this.#verdicts[item.id] = { reason, cause };
    this.log.push(item);
  }

  /** A removal, its cause, the cause of that, and so on back to a selector. */
  chainOf(item: Removable): Removal[] {
    const chain: Removal[] = [];
    for (let at: Removable | undefined = item; at; at = this.verdictOn(at)?.cause) {
      chain.push(this.#entry(at));
    }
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
    const causes = new Set(this.log.map((item) => this.verdictOn(item)?.cause));
    return this.log
      .filter((item) => this.#standsAlone(item) || causes.has(item))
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
