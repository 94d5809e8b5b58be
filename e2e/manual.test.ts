// Follows the manual as a reader would, from a packed install.

import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { blocksOf, DOCS, read } from './support/manual.ts';
import { HOSTS, install, pack, useScratch } from './support/packing.ts';
import { mustRun } from './support/process.ts';
import { everythingIn, sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const TOOLS =
  `@graphql-codegen/typescript@6 @graphql-codegen/client-preset@6 webpack-cli@7 esbuild@0.28
  lint-staged@16 rollup@4 jest@30 prettier@3 graphql-yoga@5 @apollo/client@4 @urql/core@6 @urql/exchange-graphcache@9
  @apollo/server@5 @graphql-tools/schema@10 @octokit/graphql-schema@16.0.0`.split(/\s+/);
const README = read('README.md');
const fromReadme = (name: string) => ({
  [name]: blocksOf(README).find(({ file }) => file === name)?.text,
});

vi.setConfig({ testTimeout: 400_000 });
const scratch = useScratch();
let installed: Promise<unknown> | undefined;
let tarball = '';

async function newApp(files): Promise<Sandbox> {
  installed ??= pack('.', scratch).then((packed) => {
    tarball = packed;
    writeFileSync(join(scratch, 'package.json'), '{}');
    return install([tarball, ...HOSTS, ...TOOLS], scratch);
  });
  await installed;
  const app = sandbox({ '.gitignore': 'node_modules', ...files }, scratch);
  symlinkSync(join(scratch, 'node_modules'), app.path('node_modules'));
  rmSync(app.path('.git'), { recursive: true });
  await shell(
    app,
    `git init --quiet && git config user.name test && git config user.email test@example.com
    git config commit.gpgsign false && git add . && git commit --quiet --message Start`,
  );
  return app;
}

const shell = (app: Sandbox, script: string) =>
  mustRun('bash', ['-ec', script], {
    cwd: app.dir,
    env: { npm_config_yes: 'false', SDLKIT: tarball },
  });

/** Does what a text says, and checks each `output` block. */
async function checkSteps(markdown: string, files): Promise<Sandbox> {
  const app = await newApp(files);
  let printed = '';
  for (const { language, text, isOutput, file } of blocksOf(markdown)) {
    // `npm run ...` is for a clone of the repository, not for a user's project.
    if (text.startsWith('npm ')) continue;
    if (isOutput) expect(printed.trimEnd()).toBe(text.trimEnd());
    else if (file) app.write({ [file]: text });
    else if (language === 'sh') printed = await shell(app, text);
    else printed = await mustRun('node', ['--input-type=module'], { cwd: app.dir, input: text });
  }
  return app;
}

const isExample = (page: string) =>
  page !== 'docs/recipes.md' && blocksOf(read(page)).some(({ isOutput }) => isOutput);

test.each(DOCS.filter(isExample))('the examples of %s run', async (page) => {
  await checkSteps(read(page), fromReadme('schema.graphql'));
});

const RECIPES = read('docs/recipes.md').split(/^## /m).slice(1);

test.each(RECIPES.map((text) => [text.split('\n')[0], text]))('%s', async (_, text) => {
  await checkSteps(text, { ...fromReadme('schema.graphql'), ...fromReadme('graphql.config.yml') });
});

test("the README's example runs, and its line for each tool gives the same schema", async () => {
  const app = await checkSteps(README, {});
  const line = (tool: string) =>
    new RegExp(`^\\| \\[${tool}.*? \\| \`(.*?)\``, 'm').exec(README)[1];
  const plugin = (tool: string) => `import sdlkit from 'sdlkit/${tool}';`;
  app.write({
    'main.js': `import sdl from './schema.graphql'; console.log(sdl);`,
    'codegen.ts': `import { filteredSchema } from 'sdlkit/codegen';
      export default { ${line('graphql-codegen')}, generates: { 'codegen/out.graphql': { plugins: ['sdlkit/codegen'], config: { audience: 'public' } } } };`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'vite.config.js': `${plugin('vite')} export default { ${line('Vite')} };`,
    'webpack.config.js': `export default { entry: './main.js', module: { rules: [${line('webpack')}] } };`,
    'rollup.config.js': `${plugin('rollup')} export default { input: 'main.js', ${line('Rollup')} };`,
    'bundle.js': `${plugin('esbuild')} import { build } from 'esbuild';
      await build({ entryPoints: ['main.js'], bundle: true, outdir: 'esbuild', ${line('esbuild')} });`,
    'jest.config.js': `export default { ${line('Jest')} };`,
    'a.test.js': `test('a', () => require('node:fs').writeFileSync('jest/out', require('./schema.graphql').default));`,
    'server.js': `import { readFileSync } from 'node:fs'; import { buildSchema } from 'graphql';
      import { build } from 'sdlkit'; import { loadAudiences } from 'sdlkit/config'; import { applyOptions } from 'sdlkit/schema';
      const schema = buildSchema(readFileSync('schema.graphql', 'utf8'));
      console.log(build(${line('A server')}, { minify: true }).code);`,
  });
  const scripts = {
    command: `${line('Command')} && mv public.graphql command`,
    codegen: 'npx graphql-codegen',
    vite: 'npx vite build --outDir vite',
    webpack: 'npx webpack --mode production -o webpack',
    rollup: 'npx rollup --config --dir rollup',
    esbuild: 'node bundle.js',
    jest: 'npx jest',
    node: `${line('Node')} > node/out`,
    server: 'node server.js > server/out',
  };
  const [expected] = blocksOf(README)
    .find(({ isOutput }) => isOutput)
    .text.split('\n');
  for (const [folder, script] of Object.entries(scripts)) {
    await shell(app, `mkdir ${folder} && ${script}`);
    expect(everythingIn(app.path(folder)), folder).toContain(expected);
  }
});
