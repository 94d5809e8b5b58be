import { resolve } from 'node:path';
import { compile } from '@sdlkit/core';
import { failure, groupBy } from '@sdlkit/core/internal';
import {
  displayPath,
  filesOf,
  GRAPHQL_FILE,
  isMatchedBy,
  isSameFile,
  looksLikeSelector,
  pathKey,
  pointersTo,
  readText,
  statOf,
} from '@sdlkit/project';
import type { Dependencies, Pointer, Product, Project, SettingsFinder } from '@sdlkit/project';
import { UsageError } from '../arguments.ts';
import type { Call } from '../arguments.ts';

/** Sources that are read once, and the files that are made from them. */
export interface Plan {
  /** `newOutput` is the file that an earlier job of this call will write the pointer's `text` to. */
  readonly pointers: readonly (Pointer & { readonly newOutput?: string })[];
  /** Empty for stdout. */
  readonly targets: readonly string[];
  /** The call has chosen the targets, so no further audience is wanted. */
  readonly hasChosenTargets?: boolean;
  readonly project?: string | undefined;
  readonly preferred?: string | undefined;
}

interface Planning {
  readonly finder: SettingsFinder;
  readonly dependencies: Dependencies;
  /** The command writes nothing, and looks at every project and audience. */
  readonly eachAudience: boolean;
}

/** What a call reads and writes, from its own sources or else from the config. */
export async function plansOf(call: Call, planning: Planning): Promise<Plan[]> {
  const { out: flag } = call.flags;
  const out = flag === undefined || flag === '-' ? undefined : resolve(flag);
  const { finder, dependencies, eachAudience } = planning;
  const plans =
    call.positionals.length > 0
      ? await plansOfNamed(call, out, planning)
      : plansOfConfig(await finder.projects(dependencies), call, out, eachAudience);
  assertOneWriter(plans);
  return out ? plans.map((plan) => ({ ...plan, hasChosenTargets: true })) : plans;
}

/** A commit hook or a shell's glob may name outputs, alone or beside the sources that they are made from. */
async function plansOfNamed(
  call: Call,
  out: string | undefined,
  planning: Planning,
): Promise<Plan[]> {
  const { finder, dependencies, eachAudience } = planning;
  const patterns = call.positionals.filter((each) => each !== '-');
  assertNoSelectors(patterns, call);
  const pointers = pointersTo(patterns, process.cwd());
  const files = await filesOf(pointers);
  const settings = await finder.find({ sources: files, output: out, dependencies });
  const sources = files.filter((path) => !settings.productAt(path));
  const products = files
    .flatMap((path) => settings.productAt(path) ?? [])
    .filter(({ project }) => project.schema.length > 0);

  if (eachAudience && !out) {
    products.forEach(assertIsReadable);
    if (products.length > 0 && products.length === files.length) return plansOfProducts(products);
  }
  const leftOut: Product[] = [];
  for (const product of products) {
    const matches = await Promise.all(
      sources.map((path) => isMatchedBy(product.project.schema, path)),
    );
    if (matches.includes(true) || (eachAudience && sources.length > 0)) leftOut.push(product);
  }
  const namesLeftOut = ({ pattern }: Pointer): boolean =>
    leftOut.some(({ target }) => isSameFile(target, pattern));
  return [{ pointers: pointers.filter((each) => !namesLeftOut(each)), targets: out ? [out] : [] }];
}

/** An output is judged by the build that writes it, whose sources still have their marks. */
function plansOfProducts(products: readonly Product[]): Plan[] {
  return [...groupBy(products, ({ project }) => project)].map(([{ schema, name }, own]) => ({
    pointers: schema,
    targets: own.map(({ target }) => target),
    hasChosenTargets: true,
    preferred: name,
  }));
}

/** A merge may have left its markers in an output. */
function assertIsReadable({ target }: Product): void {
  if (!GRAPHQL_FILE.test(target)) return;
  const body = readText(target).text;
  const isJson = body.startsWith('{');
  if (!isJson) compile([{ name: displayPath(target), body }]).document();
}

function assertNoSelectors(patterns: readonly string[], { options }: Call): void {
  const selector = patterns.find((each) => looksLikeSelector(each) && !statOf(resolve(each)));
  if (selector === undefined || !options.filter || selector.includes('*')) return;
  throw new UsageError(
    `"${selector}" is read as a file. Give each selector its own flag, as in --exclude A --exclude B.`,
  );
}

/** What a call without sources builds. */
function plansOfConfig(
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
    const wanted = outputs.filter(({ target, options }) => {
      if (flags.out !== undefined) return out !== undefined && isSameFile(target, out);
      return audience === undefined || (options.audience ?? audience) === audience;
    });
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
      const other = writers.get(pathKey(target));
      if (other !== undefined) {
        const who =
          other === project
            ? 'Two entries of "outputs"'
            : `The projects "${other}" and "${project}"`;
        throw failure('conflicting-settings', `${who} both write this file. Give each its own.`, {
          file: displayPath(target),
        });
      }
      writers.set(pathKey(target), project);
    }
  }
}
