import { Kind, visit } from 'graphql';
import type { ASTNode, DefinitionNode, NamedTypeNode, NameNode } from 'graphql';
import type { Importer } from './imports.ts';
import { isBase, nameOf, reachedFrom, Scopes } from './scopes.ts';
import type { Definition, Found } from './scopes.ts';
import type { LoadedSource } from './source.ts';

/**
 * `# import Post, Query.posts from "./x"` brings those from `x`, and what they refer to. It brings
 * neither the rest of `x`, nor a `Post` that some other file has.
 */
export function pickNamed(files: readonly Importer[], roots: readonly Importer[]): LoadedSource[] {
  const scopes = new Scopes(files);
  const whole = reachedFrom(roots, ({ names }) => !names);
  const given = [...whole].flatMap((file) => scopes.definitionsIn(file));
  const defined = new Set(given.filter(isBase).map(({ definition }) => nameOf(definition)));

  // The loop below also meets what it adds.
  const wanted = new Map<ASTNode, Found>();
  const want = (found: readonly Found[]): void => {
    for (const each of found) wanted.set(each.node, each);
  };
  want(given);
  for (const file of files) {
    for (const link of file.imports) {
      const found = (link.names ?? []).flatMap((name) => scopes.imported(link, name));
      if (whole.has(file)) want(found);
    }
  }
  const followed = new Map(files.map((file) => [file, new Set<string>()]));
  for (const { file, definition, node } of wanted.values()) {
    const isFirstUse = (key: string): boolean =>
      !followed.get(file)?.has(key) && Boolean(followed.get(file)?.add(key));
    const follow = (name: string): void => {
      if (!defined.has(name) && isFirstUse(name)) want(scopes.referredTo(file, name));
    };
    const visitor = {
      NamedType({ name }: NamedTypeNode, key: unknown) {
        follow(name.value);
        if (key === 'type' && isFirstUse(`implements ${name.value}`)) {
          for (const each of scopes.implementers(file, name.value)) {
            want(scopes.referredTo(each.file, nameOf(each.definition)));
          }
        }
      },
      Directive: ({ name }: { name: NameNode }) => follow(`@${name.value}`),
      FragmentSpread: ({ name }: { name: NameNode }) => follow(name.value),
    };
    if (node === definition) {
      visit(node, visitor);
      continue;
    }
    // A field brings the head of its type along, and the marks on the type's other extensions.
    const fields = node.kind === Kind.DIRECTIVE ? [] : [node];
    visit({ ...definition, fields } as ASTNode, visitor);
    if (isFirstUse(`marks of ${nameOf(definition)}`)) {
      want(scopes.marksOn(file, nameOf(definition)));
    }
  }

  return files.map((file): LoadedSource => {
    if (whole.has(file)) return file.source;
    const { document } = scopes.contentsOf(file);
    const definitions = document.definitions.flatMap((definition: Definition) => {
      if (wanted.has(definition)) return [definition];
      const fields = definition.fields?.filter((field) => wanted.has(field)) ?? [];
      const hasMark = definition.directives?.some((use) => wanted.has(use));
      return fields.length > 0 || hasMark ? [{ ...definition, fields } as DefinitionNode] : [];
    });
    const { name, path, size } = file.source;
    return { name, path, size, document: { ...document, definitions } };
  });
}
