import type { ASTNode, DocumentNode, Location, NameNode } from 'graphql';
import { forEachChild } from '../ast/nodes.ts';
import { printPosition, SdlkitError } from './diagnostic.ts';
import type { Diagnostic, Position } from './diagnostic.ts';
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
  readonly #unlocated: [DocumentNode, () => DocumentNode][] = [];
  readonly #locations = new Map<Locatable, Location | undefined>();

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

  /**
   * Locations double the cost of parsing, and a clean build needs none. A document parsed without
   * them registers here, and is parsed again only if something is reported.
   */
  locateLater(document: DocumentNode, parseWithLocations: () => DocumentNode): void {
    this.#unlocated.push([document, parseWithLocations]);
  }

  positionOf(node: Locatable | undefined): Position {
    if (node === undefined) return {};
    // A definition starts at its description. Its name is the better place to point at.
    const target = node.name && /(?:Definition|Extension)$/.test(node.kind) ? node.name : node;
    const location = this.#locate(target) ?? (node.name && this.#locate(node.name));
    return location ? positionAt(location.source, location.start) : {};
  }

  #locate(node: Locatable): Location | undefined {
    if (node.loc) return node.loc;
    while (!this.#locations.has(node) && this.#unlocated.length > 0) {
      for (const [document, parseAgain] of this.#unlocated.splice(0, 1)) {
        this.#pair(document, parseAgain());
      }
    }
    return this.#locations.get(node);
  }

  #pair(node: ASTNode, twin: ASTNode): void {
    this.#locations.set(node, twin.loc);
    const twins: ASTNode[] = [];
    forEachChild(twin, (child) => twins.push(child));
    let index = 0;
    forEachChild(node, (child) => this.#pair(child, twins[index++] as ASTNode));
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
