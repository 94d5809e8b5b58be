// `sdlkit audit` as a whole process, on a real bundle and on files that are made to be slow.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build as buildSchema } from 'sdlkit';
import { build } from 'vite';
import { INPUTS, repeat } from './inputs.js';
import { figure, row, startTable } from './markdown.js';

const MEGABYTE = 1e6;
const pathOf = (name) => fileURLToPath(import.meta.resolve(name));
const CLI = join(pathOf('sdlkit/package.json'), '../dist/cli.cjs');
const PRINT_USAGE = `data:text/javascript,process.on('exit',()=>console.log('\\n'+JSON.stringify(process.resourceUsage())))`;

const fill = (piece) => (size) => piece.repeat(Math.ceil(size / piece.length));
const inString = (piece) => (size) => JSON.stringify(fill(piece)(size));

/** Each takes a size in bytes, and gives a file's text. The key ends in the file's extension. */
function filesWith(bundle, schema) {
  const form = (output) => buildSchema(schema, { output, minify: true }).code;
  const unquoted = (json) => json.replace(/"(\w+)":/g, '$1:');
  const mapOf = (code) => ({ version: 3, sources: ['a.js'], sourcesContent: [code], mappings: '' });
  return {
    'Minified libraries, .js': fill(bundle),
    'The same inside a source map, .map': (size) => JSON.stringify(mapOf(fill(bundle)(size))),
    'The unfiltered SDL in strings, .js': fill(`f(${JSON.stringify(form('sdl'))});`),
    'Its introspection as object literals, .js': fill(`f(${unquoted(form('introspection'))});`),
    'Brackets that never close, .js': fill('[{('),
    'One sum of strings, .js': fill('"query{viewer{"+a+'),
    'Constants that double, .js': (size) =>
      `a="{viewer}";${repeat(size / 25, () => 'a=`{${a}${a}}`;b=[b,b];')}`,
    'Definitions that never end, .js': inString('type A{a(b:[query{'),
    'Short queries, .graphql': fill('{viewer{login}}'),
    'Tags and quotes that never close, .html': fill('<a b="<script '),
  };
}

export async function measureAudit(folder) {
  const text = INPUTS.github.read();
  const schema = join(folder, 'schema.graphql');
  writeFileSync(schema, text);
  const files = filesWith(await bundleLibraries(folder), text);
  startTable("`sdlkit audit` against GitHub's schema", [
    'File',
    '1 MB',
    '10 MB',
    '10 MB, CPU time',
    'Peak memory',
  ]);
  for (const [name, make] of Object.entries(files)) {
    const file = join(folder, `shipped${name.slice(name.lastIndexOf('.'))}`);
    const [small, large] = [1, 10].map((megabytes) => {
      writeFileSync(file, make(megabytes * MEGABYTE));
      return audit(file, schema);
    });
    const times = [small, large].map(({ seconds }) => figure(seconds, ' s'));
    row(name, ...times, figure(large.cpuSeconds, ' s'), figure(large.memory / MEGABYTE, ' MB'));
  }
}

/** About 1 MB of real code, minified. */
async function bundleLibraries(folder) {
  const names = [
    'graphql',
    '@graphql-tools/utils',
    'prettier/plugins/babel',
    'prettier/plugins/html',
  ];
  const entry = join(folder, 'libraries.js');
  const imports = names.map(
    (name, index) => `import * as a${index} from ${JSON.stringify(pathOf(name))};`,
  );
  writeFileSync(entry, `${imports.join('')} console.log(${names.map((_, index) => `a${index}`)});`);
  await build({
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: { entry, name: 'libraries', formats: ['iife'], fileName: () => 'bundle.js' },
    },
  });
  return readFileSync(join(folder, 'bundle.js'), 'utf8');
}

function audit(file, schema) {
  const options = ['--schema', schema, '--no-config', '--exclude', 'Enterprise*', '--json'];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_USAGE, CLI, 'audit', file, ...options],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!/^Read [01] file/m.test(stderr)) throw new Error(`The audit of ${file} failed: ${stderr}`);
  const usage = JSON.parse(stdout.trimEnd().split('\n').at(-1));
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, memory: 1024 * usage.maxRSS };
}
