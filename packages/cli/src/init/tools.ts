// What the configs of codegen, Relay and gqlgen say of the schema and the operations.
import { basename, dirname, join, resolve } from 'node:path';
import { isInlineSdl, isRecord, readToolConfig, statOf } from '@sdlkit/project';
import type { Repository } from './repository.ts';

/** A path or glob from the working folder, or a URL with its headers, as graphql-config takes them. */
export type Entry = string | Readonly<Record<string, { readonly headers: unknown }>>;

export interface Tool {
  readonly name: 'codegen' | 'relay' | 'gqlgen';
  /** The absolute path of its config. */
  readonly config: string;
  /** Empty if the config does not parse, or if only running it would tell. */
  readonly schema: readonly Entry[];
  readonly documents: readonly string[];
  /** Relay's `schemaExtensions`. */
  readonly extensions?: readonly string[];
  /** The files and folders that it writes. */
  readonly outputs: readonly string[];
}

type Section = Readonly<Record<string, unknown>>;
type Paths = Pick<Tool, 'schema' | 'documents' | 'extensions' | 'outputs'>;
/** Turns a path in a tool's config into one from the working folder. */
type Rebase = (pattern: string) => string;

const EXTENSION = String.raw`\.(?:[cm]?[jt]s|json|ya?ml)$`;
const TOOLS = [
  [
    'codegen',
    new RegExp(String.raw`^\.?(?:\w+[-.])?codegen(?:rc|[-.]\w+)?${EXTENSION}`),
    readCodegen,
  ],
  ['relay', new RegExp(String.raw`^(?:relay\.config|\.relayrc)${EXTENSION}`), readRelay],
  ['gqlgen', /^\.?gqlgen\.ya?ml$/, readGqlgen],
] as const;

const REMOTE = /^(?:https?:\/\/|\$\{)/i;

/** Nearest to the working folder first. */
export async function findTools(repository: Repository): Promise<Tool[]> {
  const tools: Tool[] = [];
  const depthOf = (path: string): number => repository.nameOf(path).split('/').length;
  for (const [name, fileName, read] of TOOLS) {
    for (const config of repository.files) {
      const isManifest = basename(config) === 'package.json';
      if (!isManifest && !fileName.test(basename(config))) continue;
      if (repository.isTestOrExample(config)) continue;
      // The tool reports a broken config itself. The search for files goes on without it.
      const content = await readToolConfig(config).catch(() => undefined);
      const section = isManifest ? sectionOf(content)[name] : content;
      if (!isRecord(section)) continue;
      const rebase = rebaseFor(config, name === 'relay' ? section.root : undefined, repository);
      tools.push({ name, config, ...read(section, rebase) });
    }
  }
  return tools.sort((a, b) => depthOf(a.config) - depthOf(b.config));
}

export function patternOf(entry: Entry): string {
  return typeof entry === 'string' ? entry : (Object.keys(entry)[0] as string);
}

/** A URL, or a variable that may hold one. */
export function isRemote(entry: Entry): boolean {
  return REMOTE.test(patternOf(entry));
}

function rebaseFor(config: string, root: unknown, repository: Repository): Rebase {
  const folder = join(dirname(config), typeof root === 'string' ? root : '');
  // A config in a subfolder is often run from its package, and its paths start there.
  const exists = (base: string, pattern: string): boolean =>
    statOf(resolve(base, pattern.replace(/[^/]*[*{].*/, ''))) !== undefined;
  const rebase: Rebase = (pattern) => {
    if (pattern.startsWith('!')) return `!${rebase(pattern.slice(1))}`;
    if (REMOTE.test(pattern)) return pattern;
    const bases = [folder, repository.packageOf(config)];
    const base = bases.find((each) => exists(each, pattern)) ?? folder;
    return repository.nameOf(resolve(base, pattern));
  };
  return rebase;
}

function readCodegen(config: Section, rebase: Rebase): Paths {
  const generates = sectionOf(config.generates);
  const outputs = Object.values(generates).map(sectionOf);
  const documents = entriesOf(config.documents, rebase);
  // Outputs with a schema of their own may be for different APIs. The first stands for them.
  const first = config.schema ? undefined : outputs.find(({ schema }) => schema);
  const sharing = outputs.filter(({ schema }) => !first || String(schema) === String(first.schema));
  const own = sharing.flatMap((output) => entriesOf(output.documents, rebase));
  return {
    schema: entriesOf((first ?? config).schema, rebase),
    documents: [...new Set([...documents, ...own].map(patternOf))],
    outputs: Object.keys(generates).map(rebase),
  };
}

function readRelay(config: Section, rebase: Rebase): Paths {
  const [name, project] = Object.entries(sectionOf(config.projects))[0] ?? [];
  const section = sectionOf(project ?? config);
  const { schema, schemaDir, language, artifactDirectory, output } = section;
  const sources = Object.entries(sectionOf(config.sources));
  const folders = sources.flatMap(([folder, names]) =>
    textsOf(names).includes(name ?? '') ? folder : [],
  );
  const extensions = language === 'typescript' ? '{ts,tsx}' : '{js,jsx}';
  const excluded = textsOf(config.excludes ?? config.exclude).filter(
    (glob) => !/node_modules|__generated__/.test(glob),
  );
  return {
    schema: [...textsOf(schema), ...textsOf(schemaDir).map((dir) => `${dir}/**/*.graphql`)].map(
      rebase,
    ),
    documents: [
      ...textsOf(config.src ?? folders).map((folder) => `${folder}/**/*.${extensions}`),
      ...excluded.map((glob) => `!${glob}`),
    ].map(rebase),
    extensions: textsOf(section.schemaExtensions).map(rebase),
    outputs: textsOf(artifactDirectory ?? output).map(rebase),
  };
}

function readGqlgen(config: Section, rebase: Rebase): Paths {
  return { schema: textsOf(config.schema).map(rebase), documents: [], outputs: [] };
}

function entriesOf(value: unknown, rebase: Rebase): Entry[] {
  if (Array.isArray(value)) return value.flatMap((item) => entriesOf(item, rebase));
  if (typeof value === 'string') {
    return isInlineSdl(value) && !REMOTE.test(value) ? [] : [rebase(value)];
  }
  return Object.entries(sectionOf(value)).map(([pattern, options]) => {
    const { headers } = sectionOf(options);
    return headers && REMOTE.test(pattern) ? { [pattern]: { headers } } : rebase(pattern);
  });
}

function sectionOf(value: unknown): Section {
  return isRecord(value) ? value : {};
}

function textsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
