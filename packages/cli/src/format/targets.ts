import { resolve } from 'node:path';
import type { Diagnostic, FormatOptions } from '@sdlkit/core';
import { failure, OPTIONS } from '@sdlkit/core/internal';
import { CODE_FILE, displayPath, SettingsFinder } from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { Call } from '../arguments.ts';
import { STDIN } from '../stdin.ts';
import { findTargets } from '../walk.ts';
import { formatterWith, LEAVE_ALONE } from './formatter.ts';
import type { Formatter } from './formatter.ts';
import type { PrettierProject } from './prettier-project.ts';

export interface Target {
  readonly name: string;
  /** Undefined for stdin. */
  readonly path: string | undefined;
  readonly formatter: Formatter;
}

/** Finds what a call formats, and the settings for each file. */
export class TargetFinder {
  readonly #call: Call;
  readonly #finder: SettingsFinder;
  /** By their place and text, because many files share a config. */
  readonly #warnings = new Map<string, Diagnostic>();
  #prettier: PrettierProject | undefined;

  constructor(call: Call) {
    this.#call = call;
    const { options } = call;
    this.#finder = new SettingsFinder({ root: process.cwd(), options, onlyFormats: true });
  }

  /** The warnings about the configs of the targets that were found. */
  get warnings(): Diagnostic[] {
    return [...this.#warnings.values()];
  }

  /** An editor replaces its text with what we print, so a file that we skip is printed as it is. */
  async stdin(): Promise<Target> {
    const given = this.#call.flags['stdin-filepath'];
    const file = given ? resolve(given) : undefined;
    const settings = await this.#settingsFor(file);
    const isOutput = file !== undefined && settings.productAt(file) !== undefined;
    const formatter = isOutput ? undefined : await this.#formatterFor(file, settings);
    const name = file ? displayPath(file) : STDIN;
    return { name, path: undefined, formatter: formatter ?? LEAVE_ALONE };
  }

  async files(): Promise<Target[]> {
    const { positionals, flags } = this.#call;
    const onlyPrints = !flags.write && !flags.check;
    const { files, named } = await filesMatching(positionals.length > 0 ? positionals : ['.']);
    const settingsByFile = new Map<string, Settings>();
    for (const path of files) settingsByFile.set(path, await this.#settingsFor(path));
    // An output may lie outside the folder of its config, which then only another file leads to.
    const projects = new Map([...settingsByFile.values()].map((each) => [each.project, each]));

    const targets: Target[] = [];
    for (const [path, settings] of settingsByFile) {
      const isWanted = onlyPrints && named.has(path);
      // What `sdlkit build` writes is left alone, or each command would undo the other.
      const isOutput = [settings, ...projects.values()].some((each) => each.productAt(path));
      if (isOutput && !isWanted) continue;
      const formatter = await this.#formatterFor(path, settings);
      if (formatter === undefined && !isWanted) continue;
      targets.push({ name: displayPath(path), path, formatter: formatter ?? LEAVE_ALONE });
    }
    return targets;
  }

  async #settingsFor(file: string | undefined): Promise<Settings> {
    const settings = await this.#finder.find({ sources: file ? [file] : [] });
    settings.assertNoConflicts();
    for (const warning of settings.warnings) {
      this.#warnings.set(`${warning.file}\0${warning.message}`, warning);
    }
    return settings;
  }

  /** Undefined for a file that Prettier's style ignores. */
  async #formatterFor(
    file: string | undefined,
    settings: Settings,
  ): Promise<Formatter | undefined> {
    const options = layoutOf(settings, this.#call);
    if (options.style !== 'prettier') return formatterWith(options);
    const readsConfigs = this.#call.options.configFile !== false;
    this.#prettier ??= new (await import('./prettier-project.ts')).PrettierProject({
      readsConfigs,
    });
    if (file !== undefined && this.#prettier.ignores(file)) return undefined;
    // Text without a name gets the settings of a GraphQL file in the working folder.
    return this.#prettier.formatterFor(file ?? resolve('stdin.graphql'), options);
  }
}

export function refuseEmbedded(file: string): void {
  if (!CODE_FILE.test(file) && !/\.(?:mdx?|markdown)$/i.test(file)) return;
  throw failure(
    'unsupported-file',
    'sdlkit format takes only GraphQL files. For GraphQL inside code or Markdown, add "sdlkit/prettier" to the plugins of Prettier, and run Prettier.',
    { file },
  );
}

async function filesMatching(patterns: readonly string[]): ReturnType<typeof findTargets> {
  try {
    return await findTargets(patterns);
  } catch (error) {
    // A glob of code files finds no GraphQL file.
    for (const pattern of patterns) if (!pattern.startsWith('!')) refuseEmbedded(pattern);
    throw error;
  }
}

function layoutOf({ project }: Settings, call: Call): FormatOptions {
  const pick = (options: object): FormatOptions =>
    Object.fromEntries(
      Object.entries(options).filter(
        ([key, value]) => key in OPTIONS.format && value !== undefined,
      ),
    );
  const { comments: _, descriptions, ...layout } = pick(project?.options ?? {});
  // A config that drops comments or descriptions from what is shipped must not drop them from the source.
  return { ...layout, ...(descriptions && { descriptions }), ...pick(call.options) };
}
