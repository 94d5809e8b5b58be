import type { ASTNode, DocumentNode, Source } from 'graphql';
import { forEachChild } from '../syntax/nodes.ts';
import { forEachElement } from '../syntax/walk.ts';

interface Place {
  readonly source: Source;
  readonly start: number;
}

/** A part of a source that was parsed without locations. */
export interface BarePiece extends Place {
  readonly document: DocumentNode;
  /** With locations, which count from the start of the piece. */
  parseAgain(): DocumentNode;
}

/** Locations are costly, and a clean build needs none. A piece is parsed again only if something in it is reported. */
export class Locator {
  readonly #pending = new Set<BarePiece>();
  /** The piece that holds the name of each type, member and argument, where most reports point. */
  #homes: Map<object | undefined, BarePiece> | undefined;
  readonly #places = new Map<object, Place>();

  add(piece: BarePiece): void {
    this.#pending.add(piece);
    this.#homes = undefined;
  }

  find(node: { readonly loc?: Place | undefined }): Place | undefined {
    if (node.loc) return node.loc;
    const home = (this.#homes ??= this.#findHomes()).get(node);
    for (const piece of home ? [home] : this.#pending) {
      if (this.#places.has(node)) break;
      this.#pending.delete(piece);
      this.#pair(piece.document, piece.parseAgain(), piece);
    }
    return this.#places.get(node);
  }

  #findHomes(): Map<object | undefined, BarePiece> {
    const homes = new Map<object | undefined, BarePiece>();
    for (const piece of this.#pending) {
      forEachElement(piece.document, ({ name }) => homes.set(name, piece));
    }
    return homes;
  }

  #pair(node: ASTNode, twin: ASTNode, piece: BarePiece): void {
    this.#places.set(node, { source: piece.source, start: piece.start + (twin.loc?.start ?? 0) });
    const twins: ASTNode[] = [];
    forEachChild(twin, (child) => twins.push(child));
    let index = 0;
    forEachChild(node, (child) => this.#pair(child, twins[index++] as ASTNode, piece));
  }
}
