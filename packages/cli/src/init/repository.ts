// The files under the working folder, and the GraphQL in them. No code is run.
import { readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import {
  CODE_FILE,
  Dependencies,
  GRAPHQL_FILE,
  loadSources,
  pointersTo,
  realPath,
  statOf,
} from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import { GitIgnores } from '../gitignore.ts';
import { countFiles } from '../terminal.ts';
import { contentsOf } from './contents.ts';
import type { Contents } from './contents.ts';

const FOREIGN_FOLDER = /^(?:\..*|node_modules|vendor|venv|site-packages|Pods)$/;
const MANIFESTS =
  'package.json go.mod Cargo.toml pyproject.toml composer.json Gemfile pom.xml build.gradle build.gradle.kts';
const TEST_FILE =
  /(?:^|\/)(?:__(?:tests|fixtures|mocks|snapshots)__|fixtures|testdata|tests|src\/test)\/|\.(?:test|spec|stories|jest|cy)\.[^/]*$/i;
const TEST_FOLDER = /^(?:test|spec|e2e|cypress|mocks?|examples?|samples?|benchmarks?)$/i;

export class Repository {
  readonly root: string;
  /** Absolute paths, without what git ignores and what is installed. */
  readonly files: readonly string[];
  readonly #ignores = new GitIgnores();
  readonly #contents = new Map<string, Contents | undefined>();

  constructor(root: string) {
    this.root = root;
    this.files = this.#walk(root);
  }

  /** The files that can hold GraphQL. */
  get candidates(): string[] {
    return this.files.filter((path) => GRAPHQL_FILE.test(path) || CODE_FILE.test(path));
  }

  /** The path as a config spells it. */
  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, '/');
  }

  isIgnored(path: string, isFolder = false): boolean {
    if (path === this.root || this.nameOf(path).startsWith('..')) return false;
    return this.#ignores.lists(path, isFolder) || this.isIgnored(dirname(path), true);
  }

  isTestOrExample(path: string): boolean {
    return TEST_FILE.test(this.nameOf(path)) || this.isUnderTopFolder(path, TEST_FOLDER);
  }

  /** Only a folder directly in a package counts. `src/modules/build` can be a part of an API. */
  isUnderTopFolder(path: string, names: RegExp): boolean {
    const folder = dirname(path);
    if (folder.length <= this.root.length) return false;
    const isNamed = names.test(basename(folder)) && this.packageOf(folder) === dirname(folder);
    return isNamed || this.isUnderTopFolder(folder, names);
  }

  /** The nearest folder with a manifest such as `package.json`, or else the root. */
  packageOf(path: string): string {
    const folder = dirname(path);
    if (folder.length <= this.root.length) return this.root;
    const isPackage = MANIFESTS.split(' ').some((name) => statOf(join(folder, name)));
    return isPackage ? folder : this.packageOf(folder);
  }

  /** Those of the files that hold GraphQL. Each is read once. */
  async read(paths: readonly string[]): Promise<Contents[]> {
    const unread = paths.filter((path) => !this.#contents.has(path));
    const code = unread.filter((path) => CODE_FILE.test(path) && !path.endsWith('.d.ts'));
    // As operations, a code file gives its templates, and is never run.
    const templates = groupBy(await this.#load(code, 'operations'), ({ path }) => path);
    for (const path of unread) {
      const isData = GRAPHQL_FILE.test(path) || path.endsWith('.json');
      const sources = isData ? await this.#load([path], 'schema') : templates.get(realPath(path));
      this.#contents.set(path, sources && contentsOf(path, sources));
    }
    return paths.flatMap((path) => this.#contents.get(path) ?? []);
  }

  async #load(paths: readonly string[], kind: 'schema' | 'operations'): Promise<LoadedSource[]> {
    const dependencies = new Dependencies();
    const context = { dependencies, skipsImports: true, onProgress: countFiles };
    try {
      return await loadSources(pointersTo(paths, this.root), kind, context);
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      // A file that is no text, or JSON that is no schema, holds no GraphQL.
      return [];
    }
  }

  #walk(folder: string): string[] {
    return entriesOf(folder).flatMap((entry) => {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (isFolder && FOREIGN_FOLDER.test(entry.name)) return [];
      if (this.#ignores.lists(path, isFolder)) return [];
      if (isFolder) return this.#walk(path);
      return entry.isFile() || statOf(path)?.isFile() ? [path] : [];
    });
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A folder that may not be listed, such as a database's volume, holds no sources.
    return [];
  }
}
