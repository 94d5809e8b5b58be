import { compile } from '@sdlkit/core';
import type { Compilation, CompileOptions, Diagnostic } from '@sdlkit/core';
import { checkSpecification, escalate } from '@sdlkit/core/internal';
import type { Job } from '../jobs.ts';
import { diagnosticsOf, inManifests } from './findings.ts';
import type { Operations } from './operations.ts';
import type { Split } from './split.ts';

/** One output or audience, compiled. */
export class JobChecker {
  readonly #job: Job;
  readonly #split: Split;
  readonly #built: Compilation;
  #served: Compilation | undefined;

  /** `split` is made from the job's sources. */
  constructor(job: Job, split: Split) {
    this.#job = job;
    this.#split = split;
    // An output holds the operations too. Otherwise they are sent one by one, and may share a name.
    const isOneDocument = job.target !== undefined || split.operations.length === 0;
    this.#built = isOneDocument ? job.compile() : this.#compileTypes(job.options);
  }

  /** The problems that `build` would have. */
  async checkBuild(): Promise<Diagnostic[]> {
    const job = this.#job;
    const found = [...this.#built.diagnostics];
    const isEmptyByChoice = job.target === undefined && this.#split.operations.length > 0;
    try {
      if (this.#built.hasTypes || !isEmptyByChoice) await job.render(this.#built);
      found.push(...job.warningsFor(this.#built));
    } catch (error) {
      found.push(...diagnosticsOf(error).map((each) => this.#allowEmpty(each)));
    }
    return found;
  }

  /** The faults of the schema that `build` lets pass. */
  checkSpecification(): Diagnostic[] {
    return escalate(checkSpecification(this.#built), this.#job.options);
  }

  checkOperations(operations: Operations, skipRules: readonly string[] | undefined): Diagnostic[] {
    const { validated, fragments, unvalidated, diagnostics } = operations;
    const { failOnWarnings } = this.#job.options;
    const found = escalate(diagnostics, { failOnWarnings });
    if (validated.length + unvalidated.length === 0) return found;

    const schema = this.#servedSchema();
    if (schema.diagnostics.some(({ severity }) => severity === 'error')) {
      const syntaxErrors = compile([]).validateOperations(validated);
      found.push(...syntaxErrors.filter(({ code }) => code !== 'no-schema'));
    } else {
      if (unvalidated.length > 0) found.push(...schema.checkOperations(unvalidated));
      if (validated.length > 0) {
        found.push(...schema.validateOperations(validated, { fragments, skipRules }));
      }
    }
    return inManifests(found, [...validated, ...unvalidated]);
  }

  /** An entry of `outputs` that cuts a slice is an excerpt for a prompt or a page. No server has it. */
  #servedSchema(): Compilation {
    const { options, settings, target } = this.#job;
    const entry = settings.project?.outputs.find((each) => each.target === target);
    const isSlice = entry?.options.filter && entry.options.filter.from;
    if (!isSlice && !this.#built.hasOperations) return this.#built;
    const filter = isSlice
      ? { ...options.filter, from: undefined, depth: undefined }
      : options.filter;
    return (this.#served ??= this.#compileTypes({ ...options, filter }));
  }

  #compileTypes(options: CompileOptions): Compilation {
    return compile([...this.#split.types, ...this.#split.empty], options);
  }

  /** An empty file is no mistake, unless an output is to be made of it. */
  #allowEmpty(diagnostic: Diagnostic): Diagnostic {
    const { target, options } = this.#job;
    const isAllowed = diagnostic.code === 'empty-input' && !target && !options.failOnWarnings;
    return isAllowed ? { ...diagnostic, severity: 'warning' } : diagnostic;
  }
}
