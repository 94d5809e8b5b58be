import { SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic } from '@sdlkit/core';
import { escalate } from '@sdlkit/core/internal';
import type { ShippedFile } from '../audit/files.ts';
import { SettingsFinder } from '../config/finder.ts';
import type { BundlerOptions } from '../config/options.ts';
import type { Settings } from '../config/settings.ts';
import { displayPath } from '../files/read.ts';
import { writeText } from '../files/write.ts';
import { readWithImports } from '../sources/imports.ts';
import { auditBuild, auditWithSchema, notAudited, projectOfAudience } from './audit.ts';
import { declareExports, declareStrings, findForeignDeclaration } from './declaration.ts';
import type { Declaration } from './declaration.ts';
import { formIn, isOfWholeSchema, valueModule } from './forms.ts';
import type { Form } from './forms.ts';
import { namedExports } from './named-exports.ts';
import { openFile } from './open-file.ts';
import { documentsModule, stringsModule } from './operations.ts';
import { checkQuery } from './query.ts';
import { checkRawFile } from './raw-file.ts';
import type { RawFile } from './raw-file.ts';
import { printModule } from './syntax.ts';
import type { ModuleCode, ModuleSyntax } from './syntax.ts';
import { WholeSchema } from './whole-schema.ts';
import type { OpenFile, Reader, Sources } from './whole-schema.ts';

export interface ModuleRequest extends Reader {
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** `text` gives no module but the form itself, SDL by default, for a host to emit as an asset. */
  readonly syntax: ModuleSyntax | 'text';
  /** The host's own warnings about the file, so that `failOnWarnings` holds for them too. */
  readonly warnings?: readonly Diagnostic[];
}

export interface CompiledModule {
  readonly code: string;
  /** The named exports. */
  readonly names: readonly string[];
  /** Each is given once in a build, however many modules it concerns. */
  readonly warnings: readonly Diagnostic[];
}

/** Turns GraphQL files into JavaScript modules. Make one for each build: it reads what files share once. */
export class ModuleCompiler {
  readonly #options: BundlerOptions;
  readonly #root: string;
  readonly #finder: SettingsFinder;
  readonly #schemas = new Map<Settings, WholeSchema>();
  /** Imported schemas that were filtered on their own, since no `schema` names them. */
  readonly #looseSchemas = new Map<Compilation, Settings>();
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
    const warnings = [
      ...(request.warnings ?? []),
      ...checkQuery(query, settings.audience, displayPath(path)),
    ];

    const asked = formIn(query) ?? (syntax === 'text' ? 'sdl' : undefined);
    const file = await openFile(path, files, asked ?? settings.options.output, schema, reader);
    const form = asked ?? defaultForm(file, settings);
    const isSchema = file.part.hasTypes || isOfWholeSchema(form);
    if (isSchema) {
      settings.assertNoConflicts();
      warnings.push(...settings.warnings);
      if (schema.pointers.length === 0) this.#looseSchemas.set(file.whole, settings);
    }
    warnings.push(...file.warnings);

    let code: string;
    let names: string[] = [];
    if (syntax === 'text') code = printForm(file, form);
    else {
      const module = moduleOf(file, files, form, settings);
      code = printModule(module, syntax);
      names = [...module.named.keys()];
    }

    const wantsTypes = this.#options.dts ?? settings.project?.options.dts;
    const declaration = wantsTypes ? declarationOf(path, asked, form, names) : undefined;
    const foreign = declaration && findForeignDeclaration(declaration);
    const shown = this.#toShow(foreign ? [...warnings, foreign] : warnings, settings.options);
    if (declaration && !foreign) writeText(declaration.path, declaration.text);
    return { code, names, warnings: shown };
  }

  /** Warnings about a file that the host ships as it is. Under an audience, it throws. */
  async checkRawFile(file: RawFile, reader: Reader): Promise<Diagnostic[]> {
    const schema = await this.#schemaOf([file.path], reader);
    return this.#toShow(await checkRawFile(file, schema, reader), schema.settings.options);
  }

  /** Warnings about hidden names in the files of a build. Call it after all modules are compiled. */
  async audit(files: readonly ShippedFile[], reader: Reader): Promise<Diagnostic[]> {
    // The imported files choose the project. If there were none, the audience does.
    if (this.#schemas.size === 0) {
      try {
        const projects = await this.#finder.projects(reader.dependencies);
        await this.#schemaOf([], reader, projectOfAudience(projects, this.#options.audience));
      } catch (error) {
        return this.#toShow(notAudited(error), this.#options);
      }
    }
    const warnings: Diagnostic[] = [];
    for (const [settings, schema] of this.#schemas) {
      if (!settings.options.filter || schema.pointers.length === 0) continue;
      const found = await auditWithSchema(schema, files, reader);
      warnings.push(...this.#toShow(found, settings.options));
    }
    for (const [whole, settings] of this.#looseSchemas) {
      warnings.push(...this.#toShow(await auditBuild(whole, files), settings.options));
    }
    return warnings;
  }

  async #schemaOf(
    sources: string[],
    { dependencies }: Reader,
    project?: string,
  ): Promise<WholeSchema> {
    const settings = await this.#finder.find({ sources, dependencies, project });
    const schema =
      this.#schemas.get(settings) ?? new WholeSchema(settings, this.#options, this.#root);
    this.#schemas.set(settings, schema);
    return schema;
  }

  /** The warnings that this build has not shown yet. Under `failOnWarnings`, it throws them. */
  #toShow(warnings: readonly Diagnostic[], { failOnWarnings }: BundlerOptions): Diagnostic[] {
    if (failOnWarnings && warnings.length > 0) {
      throw new SdlkitError(escalate(warnings, { failOnWarnings }));
    }
    return warnings.filter(({ file, line, column, message }) => {
      const key = `${file}:${line}:${column}:${message}`;
      return !this.#reported.has(key) && this.#reported.add(key);
    });
  }
}

/** client.d.ts has the types of the other forms. */
function declarationOf(
  path: string,
  asked: Form | undefined,
  form: Form,
  names: readonly string[],
): Declaration | undefined {
  if (/[\\/]node_modules[\\/]/.test(path)) return undefined;
  if (asked === undefined) return declareExports(path, form, names);
  return asked === 'sdl' ? declareStrings(path, names) : undefined;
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
