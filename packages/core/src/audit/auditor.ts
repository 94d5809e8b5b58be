import { planOf } from '../compilation.ts';
import type { Compilation } from '../compilation-types.ts';
import type { Graph } from '../filter/graph.ts';
import type { FilterPlan } from '../filter/plan.ts';
import { describeRemoval } from '../filter/report.ts';
import type { Budget } from './budget.ts';
import type { DataObject, Declaration } from './data.ts';
import { judge } from './judge.ts';
import type { HiddenName, Piece } from './judge.ts';
import type { Outline } from './outline.ts';
import { isSecret } from './secrets.ts';
import { readPossibleTypes, readResult } from './shapes/cache.ts';
import { CompiledEnums } from './shapes/compiled-enum.ts';
import { readParsedDefinition } from './shapes/document.ts';
import { GeneratedNames } from './shapes/generated-names.ts';
import { readIntrospection } from './shapes/introspection.ts';
import { readRelayArtifact } from './shapes/relay.ts';
import { findDefinitions, findShortQuery } from './shapes/text.ts';
import { readGeneratedTypes } from './shapes/typescript.ts';

/** Recognises GraphQL in its shapes, and tells which hidden elements each piece names. */
export class Auditor {
  readonly #plan: FilterPlan;
  readonly #graph: Graph;
  readonly #generatedNames: GeneratedNames;
  readonly #compiledEnums: CompiledEnums;

  /** Undefined if the filter hides nothing. Throws an `SdlkitError` if the compilation has errors. */
  static of(compilation: Compilation): Auditor | undefined {
    const plan = planOf(compilation);
    const hides = plan?.removals.graph.elements.some((element) => isSecret(plan, element));
    return plan && hides ? new Auditor(plan) : undefined;
  }

  private constructor(plan: FilterPlan) {
    this.#plan = plan;
    this.#graph = plan.removals.graph;
    this.#generatedNames = new GeneratedNames(plan);
    this.#compiledEnums = new CompiledEnums(plan);
  }

  /** SDL and operations, anywhere in a text. `isGraphQL` says that the text is known to be nothing else. */
  inText(text: string, isGraphQL: boolean): Piece[] {
    return this.#judge(findDefinitions(text, this.#graph, isGraphQL));
  }

  /** A text that has only names in braces, and does not look like a placeholder. */
  inShortText(text: string): Piece[] {
    return this.#judge(findShortQuery(text, this.#graph));
  }

  /** The shapes that are data. Give it every object of a file, also the nested ones. */
  inObject(object: DataObject, budget: Budget): Piece[] {
    return this.#judge([
      ...readParsedDefinition(object, budget),
      ...readIntrospection(object, budget),
      ...readRelayArtifact(object, budget),
      ...readPossibleTypes(object, this.#graph, budget),
      ...readResult(object, budget),
      ...this.#compiledEnums.read(object),
    ]);
  }

  /** codegen's types. Give it all the declarations of one file. */
  inDeclarations(declarations: readonly Declaration[], budget: Budget): Piece[] {
    return this.#judge(readGeneratedTypes(declarations, this.#generatedNames, budget));
  }

  /** Why the element of a finding is hidden. */
  explain({ element }: HiddenName): string {
    return describeRemoval(this.#plan.removals, element);
  }

  #judge(outlines: readonly Outline[]): Piece[] {
    return outlines.map((outline) => judge(this.#plan, outline));
  }
}
