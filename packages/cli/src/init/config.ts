// The config that a plan gives, or the part of it that an existing config lacks.
import { dirname, join, relative, sep } from 'node:path';
import { readText, statOf } from '@sdlkit/project';
import { coveredByEntries, exclusions } from './patterns.ts';
import type { Plan } from './plan.ts';
import { printJson, printToml, printYaml } from './syntaxes.ts';
import type { Tree } from './syntaxes.ts';

const JSON_SCHEMA = 'node_modules/sdlkit/config.schema.json';

export async function printNewConfig(plan: Plan): Promise<string> {
  const tree = { ...(await sourcesOf(plan)), extensions: { sdlkit: settingsOf(plan) } };
  const header = `# yaml-language-server: $schema=${jsonSchemaFrom(plan.repository.root)}`;
  return `${header}\n${printYaml(tree, commentsFor(plan))}`;
}

/** In the syntax of the existing config. Undefined if it lacks nothing. */
export async function printAddition(plan: Plan, path: string): Promise<string | undefined> {
  const { project, schema = [], documents = [] } = plan.existing ?? {};
  const { audiences, outputs, filter, failOnWarnings } = project?.options ?? {};
  const found = await sourcesOf(plan);
  const settings = settingsOf(plan);
  // Who has a filter or audiences has decided who sees what.
  const isDecided = audiences !== undefined || filter !== undefined;
  const sdlkit = withoutEmpty({
    failOnWarnings: failOnWarnings === undefined ? settings.failOnWarnings : undefined,
    audiences: isDecided ? undefined : settings.audiences,
    outputs: isDecided || outputs ? undefined : settings.outputs,
  });
  const lacksDocuments = documents.length === 0 && plan.documents.files.length > 0;
  const own = withoutEmpty({
    schema: schema.length > 0 ? undefined : found.schema,
    documents: lacksDocuments ? found.documents : undefined,
    extensions: sdlkit && { sdlkit },
  });
  if (own === undefined) return undefined;

  const name = project?.name ?? 'default';
  const config = project && hasProjects(path, name) ? { projects: { [name]: own } } : own;
  if (path.endsWith('.toml')) return printToml(config);
  if (path.endsWith('package.json')) return printJson({ graphql: config });
  const isJson = /\.(?:json|[cm]?[jt]s)$/.test(path) || /^\s*\{/.test(readText(path).text);
  return isJson ? printJson(config) : printYaml(config, commentsFor(plan));
}

/** A config without `projects` has one too, with the name `default`. */
function hasProjects(path: string, name: string): boolean {
  return name !== 'default' || /\bprojects\b["']?\s*[:.]/.test(readText(path).text);
}

async function sourcesOf({ schema, documents, audience, output, repository }: Plan): Promise<Tree> {
  const isSource = await coveredByEntries(schema.entries, repository);
  const entries = [
    ...schema.entries,
    ...(isSource(join(repository.root, output)) ? [`!${output}`] : []),
    ...audience.declarations,
  ];
  const oneOrAll = (list: readonly unknown[]): unknown =>
    list.length === 1 && typeof list[0] === 'string' ? list[0] : list;
  return {
    schema: oneOrAll(entries),
    ...(documents.patterns.length > 0 && { documents: oneOrAll(documents.patterns) }),
  };
}

function settingsOf({ audience, documents, output, repository }: Plan): Tree {
  const { filter, internalFiles, hasOwnWarnings } = audience;
  const hasInternal = internalFiles.length > 0;
  const internal = internalFiles.map(({ path }) => path);
  const others = documents.files.map(({ path }) => path).filter((path) => !internal.includes(path));
  const publicDocuments =
    others.length > 0 ? [...documents.patterns, ...exclusions(internal, others, repository)] : [];
  const own = {
    filter: withoutEmpty({ ...filter }),
    documents: hasInternal ? publicDocuments : undefined,
  };
  return {
    failOnWarnings: !hasOwnWarnings,
    audiences: { public: withoutEmpty(own) ?? {}, ...(hasInternal && { internal: {} }) },
    outputs: { [output]: { audience: 'public' } },
  };
}

/** By the key that each stands beside. */
function commentsFor({ audience, documents }: Plan): Map<string, string> {
  const comments = new Map([
    ['unmatched', 'Delete this line once something has the mark.'],
    ['wrappers', 'Connections, edges and payloads go with a hidden type.'],
    ['internal', 'For the operations that use hidden fields.'],
  ]);
  if (audience.hasOwnWarnings) {
    comments.set('failOnWarnings', 'Turn this on once "sdlkit check --documents" has no warnings.');
  }
  if (audience.declarations.length > 0) {
    comments.set(
      'schema',
      'No file declares the mark. Move its line into one, if your server allows.',
    );
  }
  if (documents.files.length === 0) comments.set('documents', 'No operations were found yet.');
  return comments;
}

/** In a workspace, sdlkit may be installed in a folder above. */
function jsonSchemaFrom(root: string): string {
  for (let folder = dirname(root); !statOf(join(root, JSON_SCHEMA)); folder = dirname(folder)) {
    const path = join(folder, JSON_SCHEMA);
    if (statOf(path)) return relative(root, path).replaceAll(sep, '/');
    if (dirname(folder) === folder) break;
  }
  return `./${JSON_SCHEMA}`;
}

function withoutEmpty(tree: Tree): Tree | undefined {
  const entries = Object.entries(tree).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
