import type { DirectiveNode, DocumentNode } from 'graphql';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import { Kind } from '../syntax/kinds.ts';
import { argumentOf, NONE } from '../syntax/nodes.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { printMinified } from '../syntax/spelling/minify.ts';

/** Merges the directives of something that several files define. */
export class DirectiveMerger {
  /** Directives known to be allowed once per place. Of an undeclared one, every use stays. */
  readonly #single = new Set(BUILT_IN_DIRECTIVES.keys());
  readonly #reporter: Reporter;

  constructor(documents: readonly DocumentNode[], reporter: Reporter) {
    this.#reporter = reporter;
    for (const { definitions } of documents) {
      for (const node of definitions) {
        if (node.kind === Kind.DIRECTIVE_DEFINITION && !node.repeatable) {
          this.#single.add(node.name.value);
        }
      }
    }
  }

  merge([own = NONE, ...others]: readonly (readonly DirectiveNode[])[]): DirectiveNode[] {
    const merged = [...own];
    const seen = new Set(own.map((use) => printMinified(use)));
    for (const use of others.flat()) {
      const text = printMinified(use);
      if (seen.has(text)) continue;
      seen.add(text);
      const index = this.#single.has(use.name.value)
        ? merged.findIndex(({ name }) => name.value === use.name.value)
        : -1;
      const first = merged[index];
      if (first) merged[index] = this.#mergeArguments(first, use);
      else merged.push(use);
    }
    return merged;
  }

  #mergeArguments(first: DirectiveNode, next: DirectiveNode): DirectiveNode {
    const merged = [...(first.arguments ?? NONE)];
    for (const argument of next.arguments ?? NONE) {
      const value = argumentOf(first, argument.name.value);
      if (value === undefined) merged.push(argument);
      else if (printMinified(value) !== printMinified(argument.value)) {
        const message = `"@${first.name.value}(${argument.name.value}:)" has another value in another file, and that one is used. Make them agree.`;
        this.#reporter.warn('conflicting-directive', message, next, first);
      }
    }
    return { ...first, arguments: merged };
  }
}
