// `sdlkit check --documents` as a whole process, on a generated app.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FEATURE, MISTAKE, writeApp } from './app.js';
import { figure, row, startTable } from './markdown.js';
import { median } from './measure.js';

const ROUNDS = 3;
const DOCUMENTS = 'src/**/*.{ts,tsx}';
const USAGE = `data:text/javascript,process.on('exit',()=>console.error('\\n'+JSON.stringify(process.resourceUsage())))`;
const inPackage = (name, path) =>
  fileURLToPath(new URL(`node_modules/${name}/${path}`, import.meta.url));

const SDLKIT = {
  name: 'sdlkit',
  args: [inPackage('sdlkit', 'dist/cli.js'), 'check', 'schema.graphql', '--documents', DOCUMENTS],
};
const INSPECTOR = {
  name: 'GraphQL Inspector',
  args: [
    inPackage('@graphql-inspector/cli', 'cjs/index.js'),
    'validate',
    DOCUMENTS,
    'schema.graphql',
  ],
};

/** GraphQL Inspector takes minutes and gigabytes on the larger apps. */
const APPS = [
  { features: 100, tools: [SDLKIT, INSPECTOR] },
  { features: 1000, withGraphQL: 100, tools: [SDLKIT] },
  { features: 1000, tools: [SDLKIT] },
];

export function measureCheck(folder) {
  const columns = ['Files', 'Templates', 'Tool', 'Time', 'CPU time', 'Peak memory'];
  startTable("Validating the operations of an app against GitHub's schema", columns);
  const app = join(folder, 'app');
  for (const { features, withGraphQL = features, tools } of APPS) {
    writeApp(app, { features, withGraphQL });
    const rounds = Array.from({ length: ROUNDS }, () => tools.map((tool) => run(tool, app)));
    for (const [index, { name }] of tools.entries()) {
      const middle = (key) => median(rounds.map((round) => round[index][key]));
      row(
        figure(features * FEATURE.files, ''),
        figure(withGraphQL * FEATURE.templates, ''),
        name,
        figure(middle('seconds'), ' s'),
        figure(middle('cpuSeconds'), ' s'),
        figure(middle('megabytes'), ' MB'),
      );
    }
    rmSync(app, { recursive: true });
  }
}

function run({ name, args }, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', USAGE, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  const printed = stdout + stderr;
  if (status !== 1 || !printed.includes(MISTAKE)) {
    throw new Error(`${name} did not report the app's one mistake: ${printed.slice(0, 2000)}`);
  }
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1));
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: (usage.maxRSS * 1024) / 1e6 };
}
