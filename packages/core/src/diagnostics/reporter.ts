import type { Location, NameNode } from 'graphql';
import type { SystemNode } from '../syntax/nodes.ts';
import { printPosition, SdlkitError } from './diagnostic.ts';
import type { Diagnostic, Position } from './diagnostic.ts';
import { Locator } from './locator.ts';
import type { BarePiece } from './locator.ts';
import { positionAt } from './position.ts';

/** A node to point at. Copies of a node are found through the name that they share with it. */
export interface Locatable {
  readonly kind: string;
  readonly loc?: Location | undefined;
  readonly name?: NameNode | undefined;
}

/** Collects the diagnostics of one run, and turns nodes into positions. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly #strict: boolean;
  readonly #locator = new Locator();

  constructor(strict = false) {
    this.#strict = strict;
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  error(code: string, message: string, node?: Locatable, first?: Locatable): void {
    this.#report('error', code, message, node, first);
  }

  warn(code: string, message: string, node?: Locatable, first?: Locatable): void {
    this.#report(this.#strict ? 'error' : 'warning', code, message, node, first);
  }

  throwIfFailed(): void {
    const errors = this.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new SdlkitError(errors);
  }

  locateLater(piece: BarePiece): void {
    this.#locator.add(piece);
  }

  positionOf(node: Locatable | undefined): Position {
    if (node === undefined) return {};
    // A definition starts at its description. Its name is the better place to point at.
    const target = node.name && /(?:Definition|Extension)$/.test(node.kind) ? node.name : node;
    const place = this.#locator.find(target) ?? (node.name && this.#locator.find(node.name));
    if (place) return positionAt(place.source, place.start);
    // A copy of `schema { }` has no name to share, but it has its entries.
    const { operationTypes, directives } = node as SystemNode;
    return this.positionOf(operationTypes?.[0] ?? directives?.[0]);
  }

  #report(
    severity: Diagnostic['severity'],
    code: string,
    message: string,
    node: Locatable | undefined,
    first: Locatable | undefined,
  ): void {
    const diagnostic: Diagnostic = { severity, code, message, ...this.positionOf(node) };
    const related = this.positionOf(first);
    if (related.line !== undefined) {
      diagnostic.related = related;
      diagnostic.message += ` The other one is at ${printPosition(related)}.`;
    }
    this.diagnostics.push(diagnostic);
  }
}
