// What to do after init, for the tools that the repository has.
import { basename, dirname, join, relative, sep } from 'node:path';
import { isRecord, readToolConfig, statOf } from '@sdlkit/project';
import { declarationOf, hasMarks } from './marks.ts';
import type { Plan } from './plan.ts';
import { isRemote, patternOf } from './tools.ts';
import type { Tool } from './tools.ts';

/** A sentence, and the lines to type. */
type Step = readonly [sentence: string, ...lines: string[]];

interface Bundler {
  /** Its package, and the start of its config's name. */
  readonly name: string;
  /** Where it writes by default. */
  readonly folder: string;
  readonly lines: readonly string[];
}

const LOADER = "loader: 'sdlkit/webpack', options: { audience: 'public' }";
const RULE = String.raw`module: { rules: [{ test: /\.(graphql|gql)$/, ${LOADER} }] }`;
const pluginOf = (name: string): string[] => [
  `import sdlkit from 'sdlkit/${name}';`,
  "plugins: [sdlkit({ audience: 'public' })]",
];

/** A framework stands before the bundlers that it brings along. */
const BUNDLERS: readonly Bundler[] = [
  {
    name: 'next',
    folder: '.next/static',
    lines: [`turbopack: { rules: { '*.graphql': { loaders: [{ ${LOADER} }], as: '*.js' } } }`],
  },
  { name: 'vite', folder: 'dist', lines: pluginOf('vite') },
  { name: 'rspack', folder: 'dist', lines: [RULE] },
  { name: 'webpack', folder: 'dist', lines: [RULE] },
  { name: 'rolldown', folder: 'dist', lines: pluginOf('rollup') },
  { name: 'rollup', folder: 'dist', lines: pluginOf('rollup') },
  { name: 'esbuild', folder: 'dist', lines: pluginOf('esbuild') },
];

const SERVERS = ['@apollo/server', 'graphql-yoga', 'mercurius', 'graphql-http', '@nestjs/graphql'];
const INSTALLS = [
  ['pnpm-lock.yaml', 'corepack enable && pnpm install'],
  ['yarn.lock', 'corepack enable && yarn install'],
  ['package-lock.json', 'npm ci'],
  ['package.json', 'npm install'],
] as const;

export async function printNextSteps(plan: Plan): Promise<string> {
  const names = await findToolNames(plan);
  const bundler = BUNDLERS.find(({ name }) => names.has(name));
  const steps: Step[] = [
    ...markSteps(plan),
    [`Build ${plan.output}, and commit it:`, 'npx sdlkit build', checkCommand(plan)],
    ...(bundler
      ? [[`Filter imports of GraphQL in ${bundler.name}'s config:`, ...bundler.lines] as const]
      : []),
    ...generatorSteps(plan),
    ...serverSteps(names),
    [
      'After each build of your app, look for hidden names in what ships:',
      `npx sdlkit audit ${bundler?.folder ?? 'dist'} --audience public`,
    ],
    ciStep(plan),
  ];
  const blocks = steps.map(([sentence, ...lines], index) =>
    [`${index + 1}. ${sentence}`, ...lines.map((line) => `     ${line}`)].join('\n'),
  );
  return `Next steps\n\n${blocks.join('\n\n')}\n`;
}

/** The dependencies and `*.config.*` files of the packages that hold the schema or the operations. */
async function findToolNames({ repository, schema, documents }: Plan): Promise<Set<string>> {
  const paths = [...schema.files, ...documents.files].map(({ path }) => path);
  const folders = new Set([repository.root, ...paths.map((path) => repository.packageOf(path))]);
  const names = new Set<string>();
  for (const path of repository.files.filter((file) => folders.has(dirname(file)))) {
    const configured = /^(\w+)\.config\./.exec(basename(path))?.[1];
    if (configured) names.add(configured);
    if (basename(path) !== 'package.json') continue;
    const manifest = await readToolConfig(path).catch(() => undefined);
    const lists = isRecord(manifest) ? [manifest.dependencies, manifest.devDependencies] : [];
    for (const name of lists.filter(isRecord).flatMap(Object.keys)) {
      names.add(name === '@rspack/core' ? 'rspack' : name);
    }
  }
  return names;
}

function markSteps({ audience: { marks, isIntrospection }, schema }: Plan): Step[] {
  if (hasMarks(marks)) return [];
  if (isIntrospection) {
    const sentence =
      'Nothing is hidden yet. Introspection has no marks, so name what to hide, under the audience "public":';
    return [[sentence, 'filter: { exclude: [User.salary] }']];
  }
  if (schema.files.length === 0) {
    const sentence =
      'Give a private type or field this mark, and delete "unmatched" from the config:';
    return [[sentence, 'extensions: { directives: { internal: {} } }']];
  }
  const mark = `@${marks.declared ?? 'internal'}`;
  const others = marks.isFederated ? [] : marks.others.slice(0, 5);
  const offer =
    others.length > 0
      ? ` Or add one of your own directives to "exclude": ${others.join(', ')}.`
      : '';
  return [
    [
      `Nothing is hidden yet. Put ${mark} on a private type or field, and delete "unmatched" from the config.${offer}`,
      ...(marks.declared ? [] : [declarationOf(mark)]),
      `type User { salary: Int ${mark} }`,
    ],
  ];
}

function generatorSteps({ tools, schema, repository, output }: Plan): Step[] {
  const steps: Step[] = [];
  const find = (name: string): Tool | undefined =>
    [schema.tool, ...tools].find((tool) => tool?.name === name);
  const from = (tool: Tool, pattern: string): string => {
    if (pattern.startsWith('!')) return `!${from(tool, pattern.slice(1))}`;
    return relative(dirname(tool.config), join(repository.root, pattern)).replaceAll(sep, '/');
  };

  const codegen = find('codegen');
  if (codegen) {
    const sentence = `To generate a public app's types from the public schema, in ${repository.nameOf(codegen.config)}:`;
    const patterns = schema.entries.map((entry) => `'${from(codegen, patternOf(entry))}'`);
    const list = patterns.length === 1 ? patterns[0] : `[${patterns.join(', ')}]`;
    const canImport = /\.[cm]?[jt]s$/.test(codegen.config) && !schema.entries.some(isRemote);
    const lines = canImport
      ? [
          "import { filteredSchema } from 'sdlkit/codegen';",
          `schema: filteredSchema(${list}, { audience: 'public' }),`,
        ]
      : [`schema: ${from(codegen, output)}`];
    steps.push([sentence, ...lines]);
  }
  const relay = find('relay');
  // The output has the extensions' fields, so Relay would take them for the server's.
  if (relay && !schema.extensions?.length) {
    const sentence = `To compile a public app with the public schema, in ${repository.nameOf(relay.config)}:`;
    steps.push([sentence, `"schema": "${from(relay, output)}"`]);
  }
  return steps;
}

function serverSteps(names: ReadonlySet<string>): Step[] {
  if (!SERVERS.some((name) => names.has(name))) return [];
  return [
    [
      'Let the server refuse what is hidden:',
      "import { loadAudiences } from 'sdlkit/config';",
      "import { applyOptions } from 'sdlkit/schema';",
      'const publicSchema = applyOptions(schema, (await loadAudiences()).public);',
    ],
  ];
}

function checkCommand({ documents, existing }: Plan): string {
  const hasDocuments = existing ? documents.files.length > 0 : documents.patterns.length > 0;
  return `npx sdlkit check${hasDocuments ? ' --documents' : ''}`;
}

function ciStep(plan: Plan): Step {
  const has = (name: string): boolean => statOf(join(plan.repository.root, name)) !== undefined;
  const install = INSTALLS.filter(([file]) => has(file))
    .slice(0, 1)
    .map(([, command]) => command);
  if (has('.gitlab-ci.yml')) {
    const commands = [
      ...install,
      checkCommand(plan),
      'npx sdlkit build --check',
      'npx sdlkit diff --base "$CI_MERGE_REQUEST_DIFF_BASE_SHA"',
    ];
    return [
      'Gate merge requests, in .gitlab-ci.yml:',
      'schema:',
      '  image: node:22',
      '  rules: [{ if: $CI_MERGE_REQUEST_IID }]',
      '  variables: { GIT_DEPTH: 0 }',
      '  script:',
      ...commands.map((command) => `    - ${command}`),
    ];
  }
  const commands = [
    ...install,
    `${checkCommand(plan)} --github`,
    'npx sdlkit build --check',
    'npx sdlkit diff --base "origin/$GITHUB_BASE_REF" --markdown >> "$GITHUB_STEP_SUMMARY"',
  ];
  return [
    'Gate pull requests, in .github/workflows/schema.yml:',
    'on: pull_request',
    'jobs:',
    '  schema:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v4',
    '        with: { fetch-depth: 0 }',
    '      - uses: actions/setup-node@v4',
    '        with: { node-version: 22 }',
    ...commands.map((command) => `      - run: ${command}`),
  ];
}
