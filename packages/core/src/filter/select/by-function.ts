import type { ASTNode } from 'graphql';
import { messageOf } from '../../diagnostics/diagnostic.ts';
import type { Reporter } from '../../diagnostics/reporter.ts';
import { plainNode } from '../../input/copy.ts';
import type { Selector, SelectorElement } from '../../options/types.ts';
import type { Element, Graph } from '../graph.ts';
import type { Match } from './match.ts';

export function selectByFunction(
  graph: Graph,
  test: Exclude<Selector, string>,
  option: string,
  reporter: Reporter,
): Match[] {
  const matches: Match[] = [];
  for (const element of graph.elements) {
    if (element.kind === 'unknown') continue;
    const fail = (what: string): Match[] => {
      reporter.error('invalid-selector', `A function in filter.${option} ${what}`, element.node);
      return matches;
    };
    try {
      const answer: unknown = test(describe(element));
      if (isPromise(answer)) {
        // If it rejects later, that must not end the process: the error below says enough.
        answer.then(undefined, () => {});
        return fail(
          'returned a promise. A selector must return true or false at once: remove "async", and load what it needs before the build.',
        );
      }
      if (answer) matches.push({ element, by: 'function' });
    } catch (error) {
      return fail(`threw on "${element.coordinate}": ${messageOf(error)}`);
    }
  }
  return matches;
}

const copies = new WeakMap<Element, ASTNode>();

/** Most functions read only the coordinate, so a node is copied when it is first read. */
function describe(element: Element): SelectorElement {
  const { coordinate, parent } = element;
  if (parent === undefined) {
    return {
      coordinate,
      get node() {
        return nodeOf(element);
      },
    };
  }
  return {
    coordinate,
    get node() {
      return nodeOf(element);
    },
    get parent() {
      return nodeOf(parent);
    },
  };
}

function nodeOf(element: Element): ASTNode {
  const copy = copies.get(element) ?? plainNode(element.node as ASTNode);
  copies.set(element, copy);
  return copy;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}
