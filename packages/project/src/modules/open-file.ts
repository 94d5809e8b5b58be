import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, CompiledPart, Diagnostic } from '@sdlkit/core';
import { isTypeDefinitionNode, isTypeExtensionNode } from 'graphql';
import { isOfWholeSchema } from './forms.ts';
import type { Form } from './forms.ts';
import { withoutErrors } from './whole-schema.ts';
import type { Reader, Sources, WholeSchema } from './whole-schema.ts';

/** An imported file, with what it imports, after the filter. */
export interface OpenFile {
  readonly part: CompiledPart;
  /** What it was filtered with: the whole schema, or only itself. */
  readonly whole: Compilation;
  readonly warnings: readonly Diagnostic[];
}

const UNKNOWN_NAME = new Set(['unknown-type', 'unknown-directive']);
const NEEDS_WHOLE_SCHEMA = new Set(['empty-query-root', 'unmatched-selector']);

/** Compiles a file with the rest of its schema where that can change the result, and otherwise alone. */
export async function openFile(
  path: string,
  files: Sources,
  form: Form | undefined,
  schema: WholeSchema,
  reader: Reader,
): Promise<OpenFile> {
  const options = await schema.options(reader);
  const needsWhole = options.filter || options.strict || schema.isInline || isOfWholeSchema(form);
  if (needsWhole && (await schema.has(path, reader))) {
    const whole = await schema.compilation(reader);
    return { part: whole.part(files), whole, warnings: whole.diagnostics };
  }

  const alone = compile(files, options);
  const mayBePartial = ({ code }: Diagnostic): boolean =>
    UNKNOWN_NAME.has(code) || NEEDS_WHOLE_SCHEMA.has(code);
  if (alone.diagnostics.some(mayBePartial)) {
    const extended = clientExtensions(files);
    if (extended.length > 0) return openClientSchema(files, extended, schema, reader);
    if (!needsWhole && (await schema.hasMoreThan(files, reader))) {
      return onItsOwn(alone, () => true);
    }
  }
  const { part, whole, warnings } = onItsOwn(alone, () => false);
  const mayUseRemoved = options.filter && !part.hasTypes && schema.pointers.length > 0;
  const uses = mayUseRemoved ? await findRemovedUses(files, schema, reader) : [];
  return { part, whole, warnings: [...warnings, ...uses] };
}

/** The types that a client schema extends. It adds to the server's schema, so it has no `Query` of its own. */
function clientExtensions(files: Sources): string[] {
  const { definitions } = compile(files).document();
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const extended = definitions.filter(isTypeExtensionNode).map(({ name }) => name.value);
  return defined.has('Query') ? [] : extended.filter((name) => !defined.has(name));
}

async function openClientSchema(
  files: Sources,
  extended: readonly string[],
  schema: WholeSchema,
  reader: Reader,
): Promise<OpenFile> {
  const options = await schema.options(reader);
  if (!options.filter) {
    return onItsOwn(compile(files, { ...options, allowPartial: true }), () => true);
  }

  // A client's field may return a type that the filter removes from the server's schema.
  const server = await schema.sources(reader).catch(orNothing);
  if (server.length > 0) {
    const added = files.filter(({ path }) => !server.some((each) => each.path === path));
    const whole = withoutErrors(compile([...server, ...added], options));
    const warnings = whole.diagnostics.filter(({ file }) =>
      added.some(({ name }) => name === file),
    );
    return { part: whole.part(files), whole, warnings };
  }
  // Nothing says whether the types that it only refers to are hidden, so those keep their warning.
  return onItsOwn(compile(files, options), (name) => extended.includes(name));
}

/** `isExpected` knows the undefined names that need no warning. */
function onItsOwn(whole: Compilation, isExpected: (name: string) => boolean): OpenFile {
  const hint = ' If this file is only a part of the schema, name all of it in the `schema` option.';
  const errors = whole.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((each) =>
      NEEDS_WHOLE_SCHEMA.has(each.code) ? { ...each, message: each.message + hint } : each,
    );
  if (errors.length > 0) throw new SdlkitError(errors);
  const warnings = whole.diagnostics.filter(
    ({ code, message }) => !(UNKNOWN_NAME.has(code) && isExpected(message.split('"')[1] ?? '')),
  );
  return { part: whole, whole, warnings };
}

/** Warnings for operations that use what the filter removes. Under an audience or `strict`, it throws them. */
async function findRemovedUses(
  files: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<Diagnostic[]> {
  const { audience, options } = schema.settings;
  let problems: Diagnostic[];
  try {
    problems = (await schema.compilation(reader)).checkOperations(files);
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    problems = error.diagnostics.slice(0, 1).map((cause) => ({
      ...cause,
      message: `Operations cannot be checked against the filtered schema. ${cause.message}`,
    }));
  }
  if (problems.length > 0 && (audience || options.strict)) throw new SdlkitError(problems);
  return problems.map((problem) => ({ ...problem, severity: 'warning' }));
}

function orNothing(error: unknown): Sources {
  if (error instanceof SdlkitError) return [];
  throw error;
}
