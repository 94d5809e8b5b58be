import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic } from '@sdlkit/core';
import { isOfWholeSchema } from './forms.ts';
import type { Form } from './forms.ts';
import { outlineOf } from './outline.ts';
import { openProduct } from './product.ts';
import { withoutErrors } from './whole-schema.ts';
import type { OpenFile, Reader, Sources, WholeSchema } from './whole-schema.ts';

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
  const product = await schema.productAt(path, reader);
  if (product) return openProduct(product, files, schema, reader);

  const options = await schema.options(reader);
  const needsWhole = options.filter || options.strict || schema.isInline || isOfWholeSchema(form);
  if (needsWhole && (await schema.has(path, reader))) {
    const whole = await schema.compilation(reader);
    return { part: whole.part(files), whole, warnings: whole.diagnostics };
  }
  if (options.filter) {
    const file = await openFiltered(files, schema, reader);
    const marks = findMarksOnForeignTypes(file, files);
    const warnings = isWholeSchema(file, files, schema)
      ? file.warnings
      : file.warnings.filter(({ code }) => code !== 'marks-hide-nothing');
    return { ...file, warnings: [...asWarnings(marks, schema), ...warnings] };
  }

  const alone = compile(files, options);
  if (!alone.diagnostics.some(({ code }) => UNKNOWN_NAME.has(code))) return onItsOwn(alone);
  if (outlineOf(files).isClientSchema) {
    return withoutUnknownNames(onItsOwn(compile(files, { ...options, allowPartial: true })));
  }
  const isPart = !needsWhole && (await schema.hasMoreThan(files, reader));
  return isPart ? withoutUnknownNames(onItsOwn(alone)) : onItsOwn(alone);
}

/** A file that is not one of the schema's may still use what the filter removes from the schema. */
async function openFiltered(
  files: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<OpenFile> {
  const options = await schema.options(reader);
  const alone = compile(files, options);
  const hasSchema = schema.pointers.length > 0;
  if (!alone.hasTypes) {
    const file = onItsOwn(alone);
    if (!hasSchema) return file;
    const uses = await schema.compilation(reader).then(
      (whole) => whole.checkOperations(files),
      (error: unknown) => cannotCheck('Operations', error),
    );
    return { ...file, warnings: [...file.warnings, ...asWarnings(uses, schema)] };
  }

  const added: Sources[number][] = [];
  for (const file of files) {
    if (!(await isFromSchema(file, schema, reader))) added.push(file);
  }
  const importsSchema = added.length < files.length;
  const isIncomplete = alone.diagnostics.some(
    ({ code }) => UNKNOWN_NAME.has(code) || NEEDS_WHOLE_SCHEMA.has(code),
  );
  if (!importsSchema && !isIncomplete) return onItsOwn(alone);
  const { definesQuery, isClientSchema, refersToOthers } = outlineOf(added);
  // With a `Query` of its own, it is another schema.
  if (definesQuery || !(isClientSchema || importsSchema)) return onItsOwn(alone);
  if (!hasSchema) {
    // Nothing says whether a type that it only refers to is hidden, so then the warnings stay.
    return onItsOwn(refersToOthers ? alone : compile(files, { ...options, allowPartial: true }));
  }

  let sources: Sources;
  try {
    sources = await schema.sources(reader);
  } catch (error) {
    const problems = asWarnings(cannotCheck('This file', error), schema);
    const file = onItsOwn(alone);
    return { ...file, warnings: [...problems, ...file.warnings] };
  }
  const whole = withoutErrors(compile([...sources, ...added], options));
  const warnings = whole.diagnostics.filter(({ file }) => files.some(({ name }) => name === file));
  return { part: whole.part(files), whole, warnings };
}

/** An output stands for the schema that it was made from. */
async function isFromSchema(
  { path }: Sources[number],
  schema: WholeSchema,
  reader: Reader,
): Promise<boolean> {
  if (path === undefined) return false;
  return (await schema.has(path, reader)) || (await schema.productAt(path, reader)) !== undefined;
}

/** A file that uses a type of another file is a part, and the marks may be in that other file. */
function isWholeSchema({ warnings }: OpenFile, files: Sources, schema: WholeSchema): boolean {
  return !schema.hasProduct(files) && !warnings.some(({ code }) => code === 'unknown-type');
}

/** `extend type Vault @internal` hides nothing in the file that defines `Vault`, unless both are in `schema`. */
function findMarksOnForeignTypes({ whole }: OpenFile, files: Sources): Diagnostic[] {
  // Listing the removals and parsing again are slow, and most schemas extend nothing.
  if (files.every((file) => 'body' in file && !file.body.includes('extend'))) return [];
  const marked = whole.removed.filter(
    ({ kind, mark }) => kind === 'type' && mark && files.some(({ name }) => name === mark.file),
  );
  if (marked.length === 0) return [];
  const { onlyExtended } = outlineOf(files);
  return marked
    .filter(({ coordinate }) => onlyExtended.includes(coordinate))
    .map(({ coordinate, mark }) => ({
      severity: 'error',
      code: 'filter-bypassed',
      message: `This mark hides "${coordinate}" only in this file, and not in the one that defines it. Name both files in the \`schema\` option.`,
      ...mark,
    }));
}

function onItsOwn(whole: Compilation): OpenFile {
  const hint = ' If this file is only a part of the schema, name all of it in the `schema` option.';
  const errors = whole.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((each) =>
      NEEDS_WHOLE_SCHEMA.has(each.code) ? { ...each, message: each.message + hint } : each,
    );
  if (errors.length > 0) throw new SdlkitError(errors);
  return { part: whole, whole, warnings: whole.diagnostics };
}

function withoutUnknownNames(file: OpenFile): OpenFile {
  return { ...file, warnings: file.warnings.filter(({ code }) => !UNKNOWN_NAME.has(code)) };
}

function cannotCheck(subject: string, error: unknown): Diagnostic[] {
  if (!(error instanceof SdlkitError)) throw error;
  return error.diagnostics.slice(0, 1).map((cause) => ({
    ...cause,
    message: `${subject} cannot be checked against the filtered schema. ${cause.message}`,
  }));
}

/** Under an audience or `strict`, it throws them instead. */
function asWarnings(errors: Diagnostic[], { settings }: WholeSchema): Diagnostic[] {
  if (errors.length > 0 && (settings.audience || settings.options.strict)) {
    throw new SdlkitError(errors);
  }
  return errors.map((error) => ({ ...error, severity: 'warning' }));
}
