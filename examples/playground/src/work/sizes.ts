import { parse } from 'graphql';
import type { DocumentNode } from 'graphql';
import { build } from 'sdlkit';

export type Size = readonly [name: string, bytes: number];

export interface Sizes {
  readonly stages: readonly Size[];
  /** By their share of the minified text. */
  readonly largest: readonly Size[];
}

export async function measure(source: string, result: DocumentNode): Promise<Sizes> {
  const minified = build(result, { minify: true }).code;
  const gzipped = await new Response(
    new Blob([minified]).stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  const types = new Map<string, number>();
  for (const node of minified ? parse(minified).definitions : []) {
    const name =
      (node.kind.startsWith('Directive') ? '@' : '') +
      (('name' in node && node.name?.value) || 'schema');
    types.set(
      name,
      (types.get(name) ?? 0) + bytesIn(minified.slice(node.loc?.start, node.loc?.end)),
    );
  }
  return {
    stages: [
      ['Source', bytesIn(source)],
      ['Filtered', bytesIn(build(result, { descriptions: 'preserve' }).code)],
      ['Minified', bytesIn(minified)],
      ['Gzipped', gzipped.byteLength],
    ],
    largest: [...types].toSorted(([, a], [, b]) => b - a).slice(0, 5),
  };
}

function bytesIn(text: string): number {
  return new TextEncoder().encode(text).length;
}
