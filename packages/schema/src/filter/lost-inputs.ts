import { getNamedType, isInputObjectType } from 'graphql';
import type { GraphQLArgument, GraphQLInputField, GraphQLSchema } from 'graphql';
import { keptMembers } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

export type Input = GraphQLArgument | GraphQLInputField;

/** Whether the filter took something from an input. `node` is what it left of it. */
type HasLoss = (input: Input, node: SystemNode | undefined) => boolean;

/** Finds one kind of loss in arguments, and in the input types that they lead to. */
export class LostInputs {
  readonly #hasLoss: HasLoss;
  /** The input types that have such a loss, at any depth. */
  readonly #types = new Set<string>();

  constructor(schema: GraphQLSchema, kept: Kept, hasLoss: HasLoss) {
    this.#hasLoss = hasLoss;
    const types = Object.values(schema.getTypeMap()).filter(isInputObjectType);
    const holders = new Map(types.map(({ name }) => [name, [] as string[]]));
    for (const type of types) {
      const nodes = keptMembers(kept.get(type.name));
      for (const field of Object.values(type.getFields())) {
        const node = nodes.get(field.name);
        if (node) holders.get(getNamedType(field.type).name)?.push(type.name);
        if (hasLoss(field, node)) this.#types.add(type.name);
      }
    }
    // A worklist: the types that are added during the loop are visited too.
    for (const name of this.#types) {
      for (const holder of holders.get(name) ?? []) this.#types.add(holder);
    }
  }

  isInTypeOf({ type }: Pick<Input, 'type'>): boolean {
    return this.#types.has(getNamedType(type).name);
  }

  /** `args` are those of the whole schema, and `owner` is what is left of their field or directive. */
  isInArguments(args: readonly Input[], owner: SystemNode | undefined): boolean {
    const nodes = keptMembers(owner);
    return args.some((arg) => {
      const node = nodes.get(arg.name);
      return this.#hasLoss(arg, node) || (node !== undefined && this.isInTypeOf(arg));
    });
  }
}
