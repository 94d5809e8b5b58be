import { compile } from '@sdlkit/core';
import type { BuildOptions, Compilation, Diagnostic } from '@sdlkit/core';
import type { Job } from '../jobs.ts';
import { diagnosticsOf, placeOf } from './findings.ts';
import { validateOperations } from './operations.ts';
import type { Subject } from './subject.ts';

/** The problems of one output or audience: those that `build` has, and those of the operations. */
export async function checkJob(job: Job, subject: Subject): Promise<Diagnostic[]> {
  const built = compile(job.files, job.options);
  const found = [...built.diagnostics, ...subject.diagnostics];
  try {
    if (subject.filtered.length > 0) found.push(...checkOperations(job, built, subject));
    await job.render(built);
    found.push(...job.confirm(built));
  } catch (error) {
    found.push(...diagnosticsOf(error).map((each) => (job.target ? each : allowEmpty(each))));
  }

  // Where sdlkit has an error of its own, that one knows more, such as what hides a field.
  const isOwn = ({ code, severity }: Diagnostic): boolean =>
    severity === 'error' && code !== 'invalid-operation';
  const explained = new Set(found.filter(isOwn).map(placeOf));
  return found.filter((each) => each.code !== 'invalid-operation' || !explained.has(placeOf(each)));
}

/** An empty file is no mistake, unless an output is to be made of it. */
function allowEmpty(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.code === 'empty-input' ? { ...diagnostic, severity: 'warning' } : diagnostic;
}

function checkOperations(job: Job, built: Compilation, subject: Subject): Diagnostic[] {
  const options = servedOptions(job);
  const isBuilt = options === job.options && !built.hasOperations;
  const schema = isBuilt ? built : compile(subject.types, options);
  if (schema.diagnostics.some(({ severity }) => severity === 'error')) return [];
  if (!schema.hasTypes) {
    const message =
      'There is no schema, so only the syntax of the operations was checked. Name the schema too, or set "schema" in a graphql-config file.';
    return [{ severity: 'warning', code: 'no-schema', message }];
  }
  return [
    ...schema.checkOperations(subject.filtered.map(({ source }) => source)),
    ...(subject.validated.length > 0
      ? validateOperations(schema.document(), subject.validated)
      : []),
  ];
}

/** An entry of `outputs` that cuts a slice is an excerpt for a prompt or a page. No server has it. */
function servedOptions({ options, settings, target }: Job): BuildOptions {
  const entry = settings.project?.outputs.find((each) => each.target === target);
  if (!entry?.options.filter || !entry.options.filter.from) return options;
  return { ...options, filter: { ...options.filter, from: undefined, depth: undefined } };
}
