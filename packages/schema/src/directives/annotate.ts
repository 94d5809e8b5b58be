import type { Annotated } from '@sdlkit/core/internal';
import { DEFAULT_DEPRECATION_REASON, isDirective, isNamedType, isSchema } from 'graphql';
import { byName, getDirectivesInExtensions } from './read.ts';

/** A use of a directive, for `applyDirectiveAnnotations` to add. */
export interface DirectiveAnnotation {
  /** The directive's name, without `@`. */
  name: string;
  /** The values of its arguments, by name. Default: none. */
  args?: Record<string, unknown> | undefined;
}

/**
 * A copy of a type, field or config, with more directives in its `extensions.directives`.
 *
 * @example
 * applyDirectiveAnnotations({ type: GraphQLString }, [{ name: 'auth', args: { role: 'ADMIN' } }]);
 */
export function applyDirectiveAnnotations<T extends object>(
  element: T,
  directives: readonly DirectiveAnnotation[],
): T {
  const { extensions } = element as Annotated;
  const added = directives.map(({ name, args = {} }) => ({ name, args }));
  const uses = Object.entries(byName([...getDirectivesInExtensions(extensions), ...added]));
  // Introspection reads the property, not the directive.
  const deprecation = added.find(({ name }) => name === 'deprecated');
  const changes = {
    extensions: {
      ...extensions,
      directives: Object.fromEntries(
        uses.map(([name, all]) => [name, all.length > 1 ? all : all[0]]),
      ),
    },
    ...(deprecation && {
      deprecationReason: deprecation.args.reason ?? DEFAULT_DEPRECATION_REASON,
    }),
  };
  if (isNamedType(element) || isDirective(element) || isSchema(element)) {
    return Reflect.construct(element.constructor, [{ ...element.toConfig(), ...changes }]) as T;
  }
  return Object.assign(Object.create(Object.getPrototypeOf(element)), element, changes);
}
