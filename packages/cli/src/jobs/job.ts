import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, CompileOptions, Diagnostic } from '@sdlkit/core';
import { errorAt, escalate } from '@sdlkit/core/internal';
import { adaptOptions, fileText, formFor } from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { Inputs } from '../inputs.ts';
import { assertMayReplace, warningsAbout } from './target.ts';

/** One schema to build, and where to put it. */
export interface Job {
  readonly files: Inputs['files'];
  /** How many bytes the sources have. */
  readonly size: number;
  /** They are made for `files`, which may be an output, or only a part of the config's schema. */
  readonly options: CompileOptions;
  readonly settings: Settings;
  /** Undefined for stdout. */
  readonly target: string | undefined;
  /** What tells it from the other jobs: its target, or else its project and audience. */
  readonly label: string;
  compile(): Compilation;
  /**
   * The warnings that the compilation does not have itself. Throws if the settings conflict, or if
   * the options stop at one of the warnings. Operations alone need no settings, and get none.
   */
  warningsFor(compilation: Compilation): readonly Diagnostic[];
  /** The text of the output. Throws if there is none, or if it would replace a file that a person wrote. */
  render(compilation: Compilation): Promise<string>;
  /** Reads further sources, with the call's headers and timeout. */
  readonly load: Inputs['load'];
}

export async function createJob(
  inputs: Inputs,
  settings: Settings,
  target: string | undefined,
  label: string,
): Promise<Job> {
  const { files, size, paths, context, load } = inputs;
  const given = await settings.buildOptions(context);
  const { options, diagnostics } = await adaptOptions(
    given,
    { sources: files, paths },
    settings,
    context,
  );
  const aboutTarget = target ? await warningsAbout(target, inputs, settings) : [];
  const own = escalate([...diagnostics, ...aboutTarget], options);

  const warningsFor: Job['warningsFor'] = ({ hasTypes }) => {
    if (!hasTypes) return [];
    settings.assertNoConflicts();
    if (own.some(isError)) throw new SdlkitError(own.filter(isError));
    return [...settings.warnings, ...own];
  };
  const render: Job['render'] = async (result) => {
    warningsFor(result);
    if (!result.hasTypes && !result.hasOperations && !result.diagnostics.some(isError)) {
      const message = 'The sources hold no definitions, so there is nothing to build.';
      // A warning about a code file says what sdlkit looked for there.
      const error = errorAt('empty-input', message, { file: files[0]?.name ?? label });
      throw new SdlkitError([...result.diagnostics, error]);
    }
    const form = formFor(target ?? '', options);
    const text = fileText(target ?? '', form, result.print({ output: form }));
    if (target) await assertMayReplace(target, { inputs, settings, options: given, result, text });
    return text;
  };
  return {
    files,
    size,
    options,
    settings,
    target,
    label,
    compile: () => compile(files, options),
    warningsFor,
    render,
    load,
  };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
