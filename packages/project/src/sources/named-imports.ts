import {
  closest,
  didYouMean,
  failure,
  groupBy,
  identityOf,
  isExecutable,
  isExtension,
  parseLocated,
} from '@sdlkit/core/internal';
import type { SystemNode } from '@sdlkit/core/internal';
import { visit } from 'graphql';
import type { ASTNode, DefinitionNode } from 'graphql';
import type { LoadedFile } from './imports.ts';

/**
 * `# import Post, Query.posts from "./x"` brings those, and what they refer to, but not the rest
 * of the file. What is not wanted is blanked out, which keeps line numbers true.
 */
export function pickNamed(
  files: readonly LoadedFile[],
  whole: ReadonlySet<string>,
  names: ReadonlySet<string>,
): LoadedFile[] {
  const parsed = files.map((file) => ({ file, nodes: parseLocated(file).definitions }));
  const given = parsed.flatMap(({ file, nodes }) => (whole.has(file.path) ? nodes : []));
  const offered = parsed.flatMap(({ file, nodes }) => (whole.has(file.path) ? [] : nodes));
  const byName = groupBy(offered, nameOf);
  const implementers = groupBy(
    offered.flatMap((node) =>
      ((node as SystemNode).interfaces ?? []).map(({ name }) => ({ of: name.value, node })),
    ),
    ({ of }) => of,
  );
  const defined = new Set(given.filter((node) => !isExtension(node)).map(nameOf));

  // Each holds a whole definition or one field. The loop below also meets what it adds.
  const wanted = new Set<ASTNode>(given);
  for (const name of names) {
    const [type = '', field = '*'] = name.split('.');
    const nodes = byName.get(type) ?? byName.get(`@${type}`) ?? [];
    const found =
      field === '*'
        ? nodes
        : nodes.flatMap((node) => fieldsOf(node).filter((each) => each.name.value === field));
    if (found.length === 0 && !defined.has(type)) {
      const importer = files.find(({ body }) =>
        body.split('\n').some((line) => /^\s*#\s*import/.test(line) && line.includes(name)),
      );
      const message = `No imported file defines "${name}".${didYouMean(closest(type, byName.keys()))}`;
      throw failure('import-not-found', message, importer && { file: importer.name });
    }
    for (const node of found) wanted.add(node);
  }
  const want = (name: string): void => {
    if (!defined.has(name)) for (const node of byName.get(name) ?? []) wanted.add(node);
  };
  for (const node of wanted) {
    visit(node, {
      NamedType: ({ name }, key) => {
        want(name.value);
        if (key === 'type') {
          for (const link of implementers.get(name.value) ?? []) wanted.add(link.node);
        }
      },
      Directive: ({ name }) => want(`@${name.value}`),
      FragmentSpread: ({ name }) => want(name.value),
    });
  }

  return parsed.map(({ file, nodes }) => {
    const isPartial = (node: DefinitionNode): boolean =>
      fieldsOf(node).some((field) => wanted.has(field));
    const unwanted = nodes.flatMap((node): readonly ASTNode[] =>
      wanted.has(node)
        ? []
        : isPartial(node)
          ? fieldsOf(node).filter((field) => !wanted.has(field))
          : [node],
    );
    return { ...file, body: blankOut(file.body, unwanted) };
  });
}

function nameOf(node: DefinitionNode): string {
  return isExecutable(node) ? (node.name?.value ?? '') : identityOf(node);
}

function fieldsOf(node: DefinitionNode): NonNullable<SystemNode['fields']> {
  return (node as SystemNode).fields ?? [];
}

/** Takes each node out along with the comments above it. */
function blankOut(body: string, nodes: readonly ASTNode[]): string {
  let result = '';
  let at = 0;
  for (const { loc } of nodes) {
    if (!loc) continue;
    let first = loc.startToken;
    while (first.prev?.kind === 'Comment' && first.prev.line !== first.prev.prev?.line) {
      first = first.prev;
    }
    const { next } = loc.endToken;
    const end = next?.kind === 'Comment' && next.line === loc.endToken.line ? next.end : loc.end;
    result += body.slice(at, first.start) + body.slice(first.start, end).replace(/[^\n]/g, ' ');
    at = end;
  }
  return result + body.slice(at);
}
