// Finds and reads Prettier's config as Prettier 3 does. Prettier need not be installed.
import { basename, dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { failure, OPTIONS } from '@sdlkit/core/internal';
import type { OptionRule, PrettierLayout } from '@sdlkit/core/internal';
import { ConfigLoader, displayPath, isRecord, messageOf, readText, statOf } from '@sdlkit/project';

/** The options in Prettier's config that matter to a GraphQL file. */
export interface PrettierOptions extends PrettierLayout {
  readonly endOfLine?: 'lf' | 'crlf' | 'cr' | 'auto' | undefined;
  readonly requirePragma?: boolean | undefined;
  readonly insertPragma?: boolean | undefined;
  readonly checkIgnorePragma?: boolean | undefined;
}

interface Config {
  readonly path: string;
  readonly options: PrettierOptions;
  readonly overrides: readonly Override[];
}

interface Override {
  /** Takes a path from the folder of the config. */
  readonly matches: (path: string) => boolean;
  readonly options: PrettierOptions;
}

/** These hold a config only if they have the key `prettier`. */
const MANIFESTS = ['package.json', 'package.yaml'];
/** In Prettier's order. */
const NAMES = [
  ...['', '.json', '.yml', '.yaml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
  '.prettierrc.toml',
];

const SWITCH = OPTIONS.format.bracketSpacing;
const RULES: Readonly<Record<Exclude<keyof PrettierOptions, 'sdlkitStyle'>, OptionRule>> = {
  useTabs: SWITCH,
  tabWidth: OPTIONS.format.tabWidth,
  printWidth: {
    expected: 'a whole number',
    accepts: (value) => value === 0 || OPTIONS.format.printWidth.accepts(value),
  },
  bracketSpacing: SWITCH,
  endOfLine: {
    expected: '"lf", "crlf", "cr" or "auto"',
    accepts: (value) => ['lf', 'crlf', 'cr', 'auto'].includes(value as string),
  },
  requirePragma: SWITCH,
  insertPragma: SWITCH,
  checkIgnorePragma: SWITCH,
  sdlkitSort: OPTIONS.format.sort,
  sdlkitDescriptions: OPTIONS.format.descriptions,
};

/** The nearest config applies to a file, with its overrides. Configs further up are not merged in. */
export class PrettierConfigs {
  readonly #loader = new ConfigLoader();
  readonly #byFolder = new Map<string, Config | undefined>();

  async optionsFor(file: string): Promise<PrettierOptions> {
    const config = await this.#nearest(dirname(file));
    if (config === undefined) return {};
    const path = relative(dirname(config.path), file).replaceAll(sep, '/');
    const overrides = config.overrides.filter(({ matches }) => matches(path));
    return Object.assign({}, config.options, ...overrides.map(({ options }) => options));
  }

  async #nearest(folder: string): Promise<Config | undefined> {
    if (!this.#byFolder.has(folder)) {
      const own = await this.#configIn(folder);
      const isLast = own !== undefined || dirname(folder) === folder;
      this.#byFolder.set(folder, isLast ? own : await this.#nearest(dirname(folder)));
    }
    return this.#byFolder.get(folder);
  }

  async #configIn(folder: string): Promise<Config | undefined> {
    for (const path of existing(folder, MANIFESTS)) {
      const manifest = await this.#load(path);
      if (isRecord(manifest) && manifest.prettier) return this.#read(manifest.prettier, path);
    }
    const [path] = existing(folder, NAMES);
    return path === undefined ? undefined : this.#read(await this.#load(path), path);
  }

  async #read(given: unknown, path: string): Promise<Config> {
    // A string names a shared config: a package or a file.
    const content =
      typeof given === 'string' ? await this.#load(await findShared(given, path)) : given;
    const config = content ?? {};
    if (!isRecord(config)) throw invalid(path, 'It must be an object of options.');
    const { overrides = [] } = config;
    if (!Array.isArray(overrides)) throw invalid(path, '"overrides" must be a list.');
    return {
      path,
      options: readOptions(config, path),
      overrides: await Promise.all(overrides.map((override) => readOverride(override, path))),
    };
  }

  async #load(path: string): Promise<unknown> {
    const isManifest = basename(path) === 'package.json';
    if (!isManifest && !path.endsWith('.json5')) return this.#loader.load(path);
    const { text } = readText(path);
    const { parse } = isManifest ? JSON : (await import('json5')).default;
    try {
      return parse(text);
    } catch (error) {
      // Prettier passes over a broken package.json, such as a template with placeholders.
      if (isManifest) return undefined;
      throw invalid(path, `${messageOf(error)}.`);
    }
  }
}

function existing(folder: string, names: readonly string[]): string[] {
  return names.map((name) => join(folder, name)).filter((path) => statOf(path)?.isFile());
}

async function findShared(name: string, config: string): Promise<string> {
  // Node's own `require.resolve` does not find a package that can only be imported.
  const { createJiti } = await import('jiti');
  const url = createJiti(config).esmResolve(name, { try: true });
  if (url !== undefined) return fileURLToPath(url);
  throw invalid(config, `It names the shared config "${name}", which is not installed.`);
}

function readOptions(given: Readonly<Record<string, unknown>>, config: string): PrettierOptions {
  const known = Object.entries(RULES).filter(([name]) => given[name] !== undefined);
  for (const [name, { accepts, expected }] of known) {
    if (!accepts(given[name])) throw invalid(config, `"${name}" must be ${expected}.`);
  }
  return Object.fromEntries(known.map(([name]) => [name, given[name]]));
}

async function readOverride(override: unknown, config: string): Promise<Override> {
  const { files, excludeFiles = [], options = {} } = isRecord(override) ? override : {};
  const globs = [files].flat();
  const ignore = [excludeFiles].flat();
  if (!globs.every(isGlob) || !ignore.every(isGlob) || !isRecord(options)) {
    throw invalid(config, 'Each entry of "overrides" must have globs in "files", and "options".');
  }
  const { default: picomatch } = await import('picomatch');
  // A glob without a slash is about the name of a file, in any folder.
  const tests = globs.map((glob) =>
    picomatch(glob, { ignore, basename: !glob.includes('/'), dot: true }),
  );
  return {
    matches: (path) => tests.some((test) => test(path)),
    options: readOptions(options, config),
  };
}

function isGlob(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function invalid(config: string, cause: string): Error {
  const message = `Cannot use Prettier's config. ${cause}`;
  return failure('invalid-config', message, { file: displayPath(config) });
}
