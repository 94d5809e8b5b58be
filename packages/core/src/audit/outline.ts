/**
 * The names in a piece of GraphQL, each under its parent. Every shape becomes an outline, so that
 * one judge serves them all. `{ me { email } }` becomes:
 *
 *     root "query" > member "me" > member "email"
 */
export interface Outline {
  /**
   * How the name is looked up. A `member` is a field, an input field or an enum value of the type
   * above it, or of the type that the field or argument above it has. A `root` is named by its operation.
   * A `key` stands in a result, so it is a field or an `alias` that some operation gives to a field.
   */
  readonly role: 'type' | 'directive' | 'root' | 'member' | 'argument' | 'key' | 'alias';
  readonly name: string;
  /** Where the name stands in the text that was read. */
  readonly start: number;
  readonly children: readonly Outline[];
}

export function outlineOf(
  role: Outline['role'],
  { value, start }: { readonly value: string; readonly start: number },
  children: readonly Outline[] = [],
): Outline {
  return { role, name: value, start, children };
}
