import { dirname, resolve } from 'node:path';
import { readText, statOf } from '../files/read.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';
import { tsconfigPaths } from '../sources/resolve.ts';
import { SCRIPT_FILE } from './components.ts';
import { MODULE_EXPORTS } from './exports.ts';
import { readCodeFile } from './file.ts';
import type { CodeFile } from './file.ts';
import { tagsOf } from './tags.ts';
import type { Tags } from './tags.ts';
import { UNKNOWN } from './values.ts';
import type { Member, Members, Module, Value } from './values.ts';

export interface CodeContext extends LoadContext {
  isLeftOut(path: string): boolean;
  pluckConfigOf(path: string): Pointer['pluckConfig'];
}

/** A value that refers to no other one. */
export type Resolved = Exclude<Value, Member | Module>;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];

/**
 * A file's exports are kept, so that it need not be parsed again if another file imports one. That
 * does not hold for a large table of data: memory should follow the GraphQL alone.
 */
const MAX_EXPORT_BYTES = 8192;

/** The code files of one run. It follows members and imports to their values, and runs nothing. */
export class Constants {
  readonly #context: CodeContext;
  readonly #files = new Map<string, Promise<CodeFile>>();
  readonly #paths = new Map<string, Promise<string | undefined>>();
  readonly #tags = new Map<Pointer['pluckConfig'], Tags>();
  /** The values that are being resolved. Modules may import each other in a circle. */
  readonly #pending = new Set<Value>();

  constructor(context: CodeContext) {
    this.#context = context;
  }

  tagsFor(path: string): Tags {
    const pluckConfig = this.#context.pluckConfigOf(path);
    const tags = this.#tags.get(pluckConfig) ?? tagsOf(pluckConfig);
    this.#tags.set(pluckConfig, tags);
    return tags;
  }

  /** Give the text if it is read already. */
  open(path: string, { text, needsExports }: OpenOptions = {}): Promise<CodeFile> {
    const read = async (maxExportBytes: number): Promise<CodeFile> =>
      readCodeFile(path, text ?? readText(path).text, this.tagsFor(path), maxExportBytes);
    const known = this.#files.get(path);
    let file = known ?? read(needsExports ? Infinity : MAX_EXPORT_BYTES);
    if (known && needsExports) file = known.then((each) => (each.exports ? each : read(Infinity)));
    this.#files.set(path, file);
    return file;
  }

  /** Without `followsImports`, what comes from another file is unknown. */
  async resolve(value: Value, followsImports = true): Promise<Resolved> {
    if (value.kind === 'call' && value.isTag && value.input) {
      return this.resolve(value.input, followsImports);
    }
    if (value.kind !== 'member' && value.kind !== 'module') return value;
    if (this.#pending.has(value)) return UNKNOWN;
    this.#pending.add(value);
    try {
      if (value.kind === 'module') return followsImports ? await this.#import(value) : UNKNOWN;
      const object = await this.resolve(value.object, followsImports);
      if (object.kind !== 'members') return UNKNOWN;
      return (await this.memberOf(object, value.name, followsImports)) ?? UNKNOWN;
    } finally {
      this.#pending.delete(value);
    }
  }

  /** Undefined if the object surely has no such member. */
  async memberOf(
    object: Members,
    name: string,
    followsImports = true,
  ): Promise<Resolved | undefined> {
    const objects = new Set<Members>();
    const search = async (members: Members): Promise<Resolved | undefined> => {
      objects.add(members);
      for (const entry of members.entries.toReversed()) {
        if (entry.name === name) return this.resolve(entry.value, followsImports);
        if (entry.name !== undefined) continue;
        const spread = await this.resolve(entry.value, followsImports);
        if (spread.kind === 'unknown' || spread.kind === 'call') return UNKNOWN;
        if (spread.kind !== 'members' || objects.has(spread)) continue;
        const found = await search(spread);
        if (found) return found;
      }
      return undefined;
    };
    return search(object);
  }

  async #import({ request, importer, isRequired }: Module): Promise<Resolved> {
    const key = `${dirname(importer)}\0${request}`;
    if (!this.#paths.has(key)) this.#paths.set(key, this.#findFile(request, importer));
    const path = await this.#paths.get(key);
    if (path === undefined || this.#context.isLeftOut(path)) return UNKNOWN;
    this.#context.dependencies.files.add(path);
    // What uses the value reports that it is not known.
    const file = await this.open(path, { needsExports: true }).catch(() => undefined);
    if (file?.exports === undefined) return UNKNOWN;
    const whole = file.exports.entries.findLast(({ name }) => name === MODULE_EXPORTS);
    return isRequired && whole ? this.resolve(whole.value) : file.exports;
  }

  /** Only the project's own code is followed, and not a package. */
  async #findFile(request: string, importer: string): Promise<string | undefined> {
    const bases = request.startsWith('.')
      ? [resolve(dirname(importer), request)]
      : await tsconfigPaths(request, importer, this.#context);
    return (
      bases
        // TypeScript imports `a.ts` as `a.js`.
        .flatMap((base) => [...ENDINGS.map((end) => base + end), base.replace(/js(x?)$/, 'ts$1')])
        .find((path) => SCRIPT_FILE.test(path) && statOf(path)?.isFile())
    );
  }
}

interface OpenOptions {
  readonly text?: string;
  readonly needsExports?: boolean;
}
