import type { Diagnostic } from '@sdlkit/core';
import { SettingsFinder } from '../config/finder.ts';
import type { BundlerOptions } from '../config/options.ts';
import type { Settings } from '../config/settings.ts';
import { displayPath } from '../files/read.ts';
import { readWithImports } from '../sources/imports.ts';
import { pointersTo } from '../sources/pointers.ts';
import { declareExports, declareStrings } from './declaration.ts';
import { formIn, isOfWholeSchema, valueModule } from './forms.ts';
import type { Form } from './forms.ts';
import { namedExports } from './named-exports.ts';
import { openFile } from './open-file.ts';
import type { OpenFile } from './open-file.ts';
import { documentsModule, stringsModule } from './operations.ts';
import { checkQuery } from './query.ts';
import { checkRawFile } from './raw-file.ts';
import type { RawFile } from './raw-file.ts';
import { printModule } from './syntax.ts';
import type { ModuleCode, ModuleSyntax } from './syntax.ts';
import { WholeSchema } from './whole-schema.ts';
import type { Reader, Sources } from './whole-schema.ts';

export interface ModuleRequest extends Reader {
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** `text` gives no module but the form itself, SDL by default, for a host to emit as an asset. */
  readonly syntax: ModuleSyntax | 'text';
}

export interface CompiledModule {
  readonly code: string;
  /** The named exports. */
  readonly names: readonly string[];
  /** Each is given once in a build, however many modules it concerns. */
  readonly warnings: readonly Diagnostic[];
  /** Whether it holds any part of a schema, and not only operations. */
  readonly isSchema: boolean;
  readonly isFiltered: boolean;
}

/** Turns GraphQL files into JavaScript modules. Make one for each build: it reads what files share once. */
export class ModuleCompiler {
  readonly #options: BundlerOptions;
  readonly #root: string;
  readonly #finder: SettingsFinder;
  readonly #schemas = new Map<Settings, WholeSchema>();
  readonly #reported = new Set<string>();

  constructor(options: BundlerOptions, root: string) {
    this.#options = options;
    this.#root = root;
    this.#finder = new SettingsFinder({ root, options });
  }

  async compile(request: ModuleRequest): Promise<CompiledModule> {
    const { path, query, syntax, resolver, dependencies } = request;
    const reader = { resolver, dependencies };
    dependencies.files.add(path);
    const files = await readWithImports([path], reader);
    const paths = [path, ...files.slice(1).flatMap((each) => each.path ?? [])];
    const schema = await this.#schemaOf(paths, reader);
    const { settings } = schema;
    const warnings = checkQuery(query, settings.audience, displayPath(path));

    const asked = formIn(query) ?? (syntax === 'text' ? 'sdl' : undefined);
    const file = await openFile(path, files, asked ?? settings.options.output, schema, reader);
    const form = asked ?? defaultForm(file, settings);
    const isSchema = file.part.hasTypes || isOfWholeSchema(form);
    warnings.push(...(isSchema ? settings.confirm() : []), ...file.warnings);

    let code: string;
    let names: string[] = [];
    if (syntax === 'text') code = printForm(file, form);
    else {
      const module = moduleOf(file, files, form, settings);
      code = printModule(module, syntax);
      names = [...module.named.keys()];
    }
    const wantsTypes = this.#options.dts ?? settings.project?.options.dts;
    if (wantsTypes && !/[\\/]node_modules[\\/]/.test(path)) {
      if (asked === 'sdl') warnings.push(...declareStrings(path, names));
      else if (!asked) warnings.push(...declareExports(path, form, names));
    }
    const isFiltered = settings.options.filter !== undefined;
    return { code, names, warnings: this.#notYetReported(warnings), isSchema, isFiltered };
  }

  /** Warnings about a file that the host ships as it is. Under an audience, it throws. */
  async checkRawFile(file: RawFile, reader: Reader): Promise<Diagnostic[]> {
    const schema = await this.#schemaOf([file.path], reader);
    return this.#notYetReported(await checkRawFile(file, schema, reader));
  }

  async #schemaOf(sources: string[], { dependencies }: Reader): Promise<WholeSchema> {
    const settings = await this.#finder.find({ sources, dependencies });
    const { schema: globs } = this.#options;
    const inline = globs === undefined ? undefined : pointersTo(globs, this.#root);
    const schema = this.#schemas.get(settings) ?? new WholeSchema(settings, inline);
    this.#schemas.set(settings, schema);
    return schema;
  }

  #notYetReported(warnings: readonly Diagnostic[]): Diagnostic[] {
    return warnings.filter(({ file, line, column, message }) => {
      const key = `${file}:${line}:${column}:${message}`;
      return !this.#reported.has(key) && this.#reported.add(key);
    });
  }
}

function defaultForm({ part }: OpenFile, { options: { output } }: Settings): Form {
  // Operations have no introspection, so such an option can only be meant for the schema files.
  if (output && (part.hasTypes || !isOfWholeSchema(output))) return output;
  return part.hasOperations ? 'document' : 'sdl';
}

function printForm({ part, whole }: OpenFile, output: Form): string {
  return (isOfWholeSchema(output) ? whole : part).print({ output });
}

function moduleOf(file: OpenFile, files: Sources, form: Form, settings: Settings): ModuleCode {
  if (!file.part.hasOperations || isOfWholeSchema(form)) {
    return valueModule(form, printForm(file, form));
  }
  const document = file.part.document();
  const own = files.length > 1 ? file.whole.part(files.slice(0, 1)).document() : document;
  const exported = namedExports(document, own);
  return form === 'document'
    ? documentsModule(document, exported)
    : stringsModule(printForm(file, form), exported, settings.options);
}
