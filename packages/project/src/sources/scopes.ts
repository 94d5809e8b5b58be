import { closest, didYouMean, failure, parseSource } from '@sdlkit/core/internal';
import { isTypeSystemExtensionNode, Kind } from 'graphql';
import type {
  ASTNode,
  DefinitionNode,
  DirectiveNode,
  DocumentNode,
  NamedTypeNode,
  NameNode,
} from 'graphql';
import type { Importer, Link } from './imports.ts';

export type Definition = DefinitionNode & {
  readonly name?: NameNode;
  readonly fields?: readonly (ASTNode & { readonly name: NameNode })[];
  readonly directives?: readonly DirectiveNode[];
  readonly interfaces?: readonly NamedTypeNode[];
};

/** A definition or one of its fields or directives, and the file that it is written in. */
export interface Found {
  readonly file: Importer;
  readonly definition: Definition;
  readonly node: ASTNode;
}

interface Contents {
  readonly document: DocumentNode;
  readonly byName: Map<string, Found[]>;
}

/** What a name means in each file. */
export class Scopes {
  readonly #contents = new Map<Importer, Contents>();
  /** Every definition of a name, and every implementer of an interface, in any file. */
  readonly #everywhere = new Map<string, Found[]>();
  readonly #implementers = new Map<string, Found[]>();
  readonly #reached = new Map<Importer, Set<Importer>>();

  constructor(files: readonly Importer[]) {
    for (const file of files) {
      const { document } = parseSource(file.source);
      const byName = new Map<string, Found[]>();
      for (const definition of document.definitions as readonly Definition[]) {
        const found = { file, definition, node: definition };
        append(byName, nameOf(definition), found);
        append(this.#everywhere, nameOf(definition), found);
        for (const { name } of definition.interfaces ?? []) {
          append(this.#implementers, name.value, found);
        }
      }
      this.#contents.set(file, { document, byName });
    }
  }

  contentsOf(file: Importer): Contents {
    return this.#contents.get(file) as Contents;
  }

  definitionsIn(file: Importer): Found[] {
    return [...this.contentsOf(file).byName.values()].flat();
  }

  /** What one name of an import line brings. That it brings nothing is an error. */
  imported(link: Link, name: string): Found[] {
    const [type = '', field] = name.split('.');
    const offered = (key: string): Found[] =>
      link.targets.flatMap((target) => this.#visible(target, key, new Set()));
    const own = offered(type);
    const candidates = own.length > 0 ? own : offered(`@${type}`);
    const found = narrow(candidates, field);
    if (found.length > 0) return found;
    const known = link.targets
      .flatMap((target) => this.definitionsIn(target))
      .flatMap(({ definition }) =>
        candidates.length > 0
          ? (definition.fields ?? []).map((each) => `${nameOf(definition)}.${each.name.value}`)
          : [nameOf(definition)],
      );
    const advice = didYouMean(closest(candidates.length > 0 ? name : type, known));
    const message = `"${link.request}" does not define "${name}".${advice}`;
    throw failure('import-not-found', message, link.position);
  }

  /** A name that the file neither defines nor imports comes from the nearest file that defines it. */
  referredTo(file: Importer, name: string): Found[] {
    const visible = this.#visible(file, name, new Set());
    if (visible.some(isBase)) return visible;
    const all = this.#everywhere.get(name) ?? [];
    const reached = this.#reachedFrom(file);
    const near = all.filter((each) => reached.has(each.file));
    const base = near.find(isBase) ?? all.find(isBase);
    return base ? [...visible, ...this.#visible(base.file, name, new Set())] : visible;
  }

  /** The directives on a type's definition and on each extension that the file can see. */
  marksOn(file: Importer, name: string): Found[] {
    return this.referredTo(file, name).flatMap((found) =>
      (found.definition.directives ?? []).map((node) => ({ ...found, node })),
    );
  }

  implementers(file: Importer, name: string): Found[] {
    const all = this.#implementers.get(name) ?? [];
    if (all.length === 0) return all;
    // The files that the interface came from, unless this very file defines it.
    const homes = new Set(this.referredTo(file, name).map((each) => each.file));
    const scopes = [...homes].map((home) => this.#reachedFrom(home));
    return all.filter((each) => each.file === file || scopes.some((set) => set.has(each.file)));
  }

  /** A file's own definitions of a name, and those that its imports bring. */
  #visible(file: Importer, name: string, seen: Set<Link>): Found[] {
    const imported = file.imports.flatMap((link) => {
      const fields = link.names
        ?.map((each) => each.split('.'))
        .filter(([type]) => type === name || `@${type}` === name)
        .map(([, field]) => field);
      if (seen.has(link) || fields?.length === 0) return [];
      seen.add(link);
      // What a list of fields passes over may still come another way.
      const next = fields ? new Set(seen) : seen;
      const found = link.targets.flatMap((target) => this.#visible(target, name, next));
      return fields ? fields.flatMap((field) => narrow(found, field)) : found;
    });
    return [...new Set([...(this.contentsOf(file).byName.get(name) ?? []), ...imported])];
  }

  #reachedFrom(file: Importer): Set<Importer> {
    const reached = this.#reached.get(file) ?? reachedFrom([file], () => true);
    this.#reached.set(file, reached);
    return reached;
  }
}

export function reachedFrom(
  start: readonly Importer[],
  follows: (link: Link) => boolean,
): Set<Importer> {
  const reached = new Set(start);
  for (const { imports } of reached) {
    for (const { targets } of imports.filter(follows)) {
      for (const each of targets) reached.add(each);
    }
  }
  return reached;
}

function narrow(found: Found[], field = '*'): Found[] {
  if (field === '*') return found;
  return found.flatMap((each) =>
    (each.definition.fields ?? [])
      .filter(
        (node) => node.name.value === field && [each.definition, node].includes(each.node as never),
      )
      .map((node) => ({ ...each, node })),
  );
}

export function isBase({ definition }: Found): boolean {
  return !isTypeSystemExtensionNode(definition);
}

export function nameOf({ kind, name }: Definition): string {
  if (kind === Kind.SCHEMA_DEFINITION || kind === Kind.SCHEMA_EXTENSION) return 'schema';
  return (kind === Kind.DIRECTIVE_DEFINITION ? '@' : '') + (name?.value ?? '');
}

function append(map: Map<string, Found[]>, key: string, found: Found): void {
  if (!map.get(key)?.push(found)) map.set(key, [found]);
}
