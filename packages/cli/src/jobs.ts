import { resolve } from 'node:path';
import type { BuildOptions, Compilation, Diagnostic } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import {
  displayPath,
  fileText,
  formFor,
  looksLikeSelector,
  pointersTo,
  realPath,
  SettingsFinder,
  statOf,
} from '@sdlkit/project';
import type { Dependencies, Pointer, Project, Settings } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { loadInputs, redirectOf } from './inputs.ts';
import type { Inputs } from './inputs.ts';

/** One schema to build, and where to put it. */
export interface Job {
  readonly files: Inputs['files'];
  /** How many bytes the sources have. */
  readonly size: number;
  readonly options: BuildOptions;
  readonly settings: Settings;
  /** Undefined for stdout. */
  readonly target: string | undefined;
  /** What tells it from the other jobs: its target, or else its project and audience. */
  readonly label: string;
  /** Throws if the settings are in doubt, and the sources hold a schema. Returns warnings to show. */
  confirm(compilation: Compilation): readonly Diagnostic[];
  /** The text of the output. Throws if there is none, or if it would replace a file that a person wrote. */
  render(compilation: Compilation): Promise<string>;
  /** Reads further sources, with the call's headers and timeout. */
  readonly load: Inputs['load'];
}

/** Sources that are read once, and the files that are made from them. */
interface Plan {
  readonly pointers: readonly Pointer[];
  /** Empty for stdout. */
  readonly targets: readonly string[];
  readonly project?: string | undefined;
  readonly preferred?: string | undefined;
}

/**
 * What a call asks for. With neither sources nor `-o`, that is every output of the config. Otherwise
 * it is one job. A command that emits nothing asks for `eachAudience`: it needs no audience or project
 * to be named, and gets a further job for each one that no output covers.
 */
export async function planJobs(
  call: Call,
  dependencies: Dependencies,
  { eachAudience = false }: { eachAudience?: boolean } = {},
): Promise<Job[]> {
  const { positionals, flags, options } = call;
  const root = process.cwd();
  const finder = new SettingsFinder({ root, options });
  const out = flags.out === undefined || flags.out === '-' ? undefined : resolve(flags.out);
  const named = positionals.filter((each) => each !== '-');
  const selector = named.find((each) => looksLikeSelector(each) && !statOf(resolve(each)));
  if (selector && options.filter && !selector.includes('*')) {
    throw new UsageError(
      `"${selector}" is read as a file. Give each selector its own flag, as in --exclude A --exclude B.`,
    );
  }
  const plans: Plan[] =
    positionals.length > 0
      ? [{ pointers: pointersTo(named, root), targets: out ? [out] : [] }]
      : plansOf(await finder.projects(dependencies), call, out, eachAudience);
  assertOneWriter(plans);

  const jobs: Job[] = [];
  for (const { pointers, targets, ...choice } of plans) {
    const find = (sources: string[], output?: string, audience?: string): Promise<Settings> =>
      finder.find({ ...choice, sources, output, audience, dependencies });
    const inputs = await loadInputs(pointers, call, dependencies, async (paths) => {
      const written = targets.map(realPath);
      if (paths[0] && paths.every((path) => written.includes(realPath(path)))) {
        const message = 'This file is the only source, and would be lost. Write to another file.';
        throw failure('output-is-input', message, { file: displayPath(paths[0]) });
      }
      return [...(await find(paths, targets[0])).outputs, ...written];
    });
    const add = async (settings: Settings, target?: string): Promise<void> => {
      const parts = [
        plans.length > 1 && `project ${choice.project}`,
        settings.audience !== undefined && `audience ${settings.audience}`,
      ];
      const label = target ? displayPath(target) : parts.filter(Boolean).join(', ');
      jobs.push(await jobFor(inputs, settings, target, label));
    };

    const first = jobs.length;
    for (const target of targets) await add(await find(inputs.paths, target), target);
    if (targets.length > 0 && (!eachAudience || out)) continue;
    // `> dist/public.graphql` is meant like `-o dist/public.graphql`.
    const redirect = eachAudience ? undefined : redirectOf('stdout');
    const listed = [...inputs.context.outputs].find((path) => path === redirect);
    const settings = await find(inputs.paths, listed);
    const audiences = Object.keys(settings.project?.options.audiences ?? {});
    if (eachAudience && settings.audience === undefined && audiences.length > 0) {
      const covered = new Set(jobs.slice(first).map((job) => job.settings.audience));
      for (const audience of audiences.filter((name) => !covered.has(name))) {
        await add(await find(inputs.paths, undefined, audience));
      }
    } else if (targets.length === 0) await add(settings);
  }
  return jobs;
}

async function jobFor(
  inputs: Inputs,
  settings: Settings,
  target: string | undefined,
  label: string,
): Promise<Job> {
  const { files, size, context, load } = inputs;
  const options = await settings.buildOptions(context);
  const confirm: Job['confirm'] = ({ hasTypes }) => (hasTypes ? settings.confirm() : []);
  const render: Job['render'] = async (schema) => {
    confirm(schema);
    const hasErrors = schema.diagnostics.some(({ severity }) => severity === 'error');
    if (!schema.hasTypes && !schema.hasOperations && !hasErrors) {
      const message = 'The sources hold no definitions, so there is nothing to build.';
      throw failure('empty-input', message, { file: files[0]?.name ?? label });
    }
    const form = formFor(target ?? '', options);
    const text = fileText(target ?? '', form, schema.print({ output: form }));
    if (target) await inputs.assertMayWrite(target, text, settings);
    return text;
  };
  return { files, size, options, settings, target, label, confirm, render, load };
}

/** What a call without sources builds. */
function plansOf(
  all: readonly Project[],
  { flags, options: { audience } }: Call,
  out: string | undefined,
  eachProject: boolean,
): Plan[] {
  const withAudience = all.filter(({ options }) =>
    Object.hasOwn(options.audiences ?? {}, audience ?? ''),
  );
  const projects = withAudience.length > 0 ? withAudience : all;
  const plans = projects.map(({ name, schema, outputs }): Plan => {
    const wanted = outputs.filter(({ realTarget, options }) =>
      flags.out === undefined
        ? audience === undefined || (options.audience ?? audience) === audience
        : out !== undefined && realTarget === realPath(out),
    );
    const targets = out && wanted.length > 0 ? [out] : wanted.map(({ target }) => target);
    return { pointers: schema, targets, project: all.length > 1 ? name : undefined };
  });
  const takesAll = eachProject && out === undefined;
  const due = plans.filter(
    ({ pointers, targets }) => targets.length > 0 || (takesAll && pointers.length > 0),
  );
  if (due.length > 0) return due;

  const { schema = [], name } = onlyProjectOf(projects) ?? {};
  return [{ pointers: schema, targets: out ? [out] : [], preferred: name }];
}

function onlyProjectOf(projects: readonly Project[]): Project | undefined {
  const configured = projects.filter(({ isConfigured }) => isConfigured);
  const fallback = projects.filter(({ name }) => name === 'default');
  const [only] = [projects, fallback, configured].find((list) => list.length === 1) ?? [];
  if (only || projects[0] === undefined) return only;
  const names = projects.map(({ name }) => name).join(', ');
  throw failure(
    'invalid-config',
    `It is not clear which project of the config to build. Name one with --project: ${names}.`,
    { file: displayPath(projects[0].config) },
  );
}

function assertOneWriter(plans: readonly Plan[]): void {
  const writers = new Map<string, string>();
  for (const { targets, project = 'default' } of plans) {
    for (const target of targets) {
      const other = writers.get(realPath(target));
      if (other !== undefined) {
        const who =
          other === project
            ? 'Two entries of "outputs"'
            : `The projects "${other}" and "${project}"`;
        throw failure('conflicting-settings', `${who} both write this file. Give each its own.`, {
          file: displayPath(target),
        });
      }
      writers.set(realPath(target), project);
    }
  }
}
