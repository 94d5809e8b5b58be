import type { Location, NameNode } from 'graphql';
import type { SystemNode } from '../syntax/nodes.ts';
import type { DiagnosticCode } from './codes.ts';
import { printPosition, SdlkitError } from './diagnostic.ts';
import type { Diagnostic, Position } from './diagnostic.ts';
import { escalate, markAsAdvice, stopsAt } from './escalate.ts';
import type { WarningPolicy } from './escalate.ts';
import { positionAt } from './position.ts';
import { SourceMap } from './source-map.ts';
import type { Place } from './source-map.ts';

/** A node to point at. */
export interface Locatable {
  readonly kind: string;
  readonly loc?: Location | undefined;
  readonly name?: NameNode | undefined;
}

/** Where a node keeps its offset while code outside core has it. */
export const OFFSET: unique symbol = Symbol('sdlkit.offset');

/** A node's offset in the run's `SourceMap`, if our parser made it. */
export function offsetOf(node: object): number | undefined {
  const parsed = node as { start?: number; [OFFSET]?: number };
  return parsed.start ?? parsed[OFFSET];
}

/** Collects the diagnostics of one run, and turns nodes into positions. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly sources: SourceMap;
  readonly #policy: WarningPolicy;

  /** Give it `earlier` to point at the nodes of that run too. */
  constructor(policy: WarningPolicy = {}, earlier?: Reporter) {
    this.#policy = policy;
    this.sources = new SourceMap(earlier?.sources);
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  error(code: DiagnosticCode, message: string, node?: Locatable, first?: Locatable): void {
    this.#report('error', code, message, node, first);
  }

  warn(code: DiagnosticCode, message: string, node?: Locatable, first?: Locatable): void {
    this.#report(stopsAt(code, this.#policy) ? 'error' : 'warning', code, message, node, first);
  }

  /** A warning that `strict` lets pass. It is for a new case of a code that `strict` stops at. */
  advise(code: DiagnosticCode, message: string, node?: Locatable, first?: Locatable): void {
    const severity = this.#policy.failOnWarnings ? 'error' : 'warning';
    markAsAdvice(this.#report(severity, code, message, node, first));
  }

  /** A diagnostic that has its position already. */
  add(diagnostic: Diagnostic): void {
    this.diagnostics.push(...escalate([diagnostic], this.#policy));
  }

  throwIfFailed(): void {
    const errors = this.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new SdlkitError(errors);
  }

  /** The file, line, column and code frame of a node. */
  positionOf(node: Locatable | undefined): Position {
    const place = this.#find(node);
    return place ? positionAt(place.source, place.start) : {};
  }

  /** `positionOf` without the code frame. It is cheap enough to call for every element. */
  placeOf(node: Locatable | undefined): Omit<Position, 'frame'> {
    const place = this.#find(node);
    return place ? positionAt(place.source, place.start, false) : {};
  }

  /** Whether only spaces stand before a node on its line. This needs no count of lines. */
  startsLine(node: Locatable): boolean {
    const place = this.#find(node);
    if (place === undefined) return false;
    const { body } = place.source;
    let at = place.start - 1;
    while (body[at] === ' ' || body[at] === '\t' || body[at] === ',') at--;
    return body[at] === '\n' || body[at] === '\r';
  }

  #find(node: Locatable | undefined): Place | undefined {
    if (node === undefined) return undefined;
    // A definition starts at its description. Its name is the better place to point at.
    const isDefinition = node.kind.endsWith('Definition') || node.kind.endsWith('Extension');
    const target = node.name && isDefinition ? node.name : node;
    const offset = offsetOf(target);
    const place = offset === undefined ? target.loc : this.sources.find(offset);
    if (place || target === node.name) return place;
    // A node that was made anew shares its name with the one that was parsed, or its entries.
    const { operationTypes, directives } = node as SystemNode;
    return this.#find(node.name ?? operationTypes?.[0] ?? directives?.[0]);
  }

  #report(
    severity: Diagnostic['severity'],
    code: DiagnosticCode,
    message: string,
    node: Locatable | undefined,
    first: Locatable | undefined,
  ): Diagnostic {
    const diagnostic: Diagnostic = { severity, code, message, ...this.positionOf(node) };
    const related = this.positionOf(first);
    if (related.line !== undefined) {
      diagnostic.related = related;
      diagnostic.message += ` The other one is at ${printPosition(related)}.`;
    }
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }
}
