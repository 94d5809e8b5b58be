import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { HOSTS, install, pack, useScratch } from './support/packing.ts';
import { mustRun } from './support/process.ts';
import { everythingIn, ROOT, sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page: string) =>
  [...read(page).matchAll(/^```(\w+)( output)?\n(.*?)^```$/gms)].map(
    ([, language, isOutput, text]) => ({
      language,
      text,
      isOutput: Boolean(isOutput),
      file: isOutput ? undefined : /^(?:#|\/\/) ([\w./]+\.\w+)\n/.exec(text)?.[1],
    }),
  );

vi.setConfig({ testTimeout: 400_000 });
const scratch = useScratch();
let installed: Promise<void> | undefined;

async function installAll() {
  writeFileSync(join(scratch, 'package.json'), '{}');
  const plugins = [
    '@graphql-codegen/typescript@6',
    '@graphql-codegen/client-preset@6',
    'webpack-cli@7',
  ];
  await install([await pack('.', scratch), ...HOSTS, ...plugins], scratch);
}

const shell = (app: Sandbox, script: string) =>
  mustRun('bash', ['-ec', script], { cwd: app.dir, env: { npm_config_yes: 'false' } });

/** Does what a page says, from a packed install, and checks each `output` block. */
async function checkPage(page: string): Promise<Sandbox> {
  await (installed ??= installAll());
  const schema = blocksOf('README.md').find(({ file }) => file === 'schema.graphql')?.text;
  const app = sandbox({ 'schema.graphql': schema }, scratch);
  let printed = '';
  // `npm run ...` is for a clone of the repository, not for a user's project.
  for (const { language, text, isOutput, file } of blocksOf(page).filter(
    (block) => !block.text.startsWith('npm '),
  )) {
    if (isOutput) expect(printed.trimEnd()).toBe(text.trimEnd());
    else if (file) app.write({ [file]: text });
    else if (language === 'sh') printed = await shell(app, text);
    else printed = await mustRun('node', ['--input-type=module'], { cwd: app.dir, input: text });
  }
  return app;
}

test.each(PAGES.slice(1).filter((page) => blocksOf(page).some(({ isOutput }) => isOutput)))(
  'the examples of %s run',
  async (page) => {
    await checkPage(page);
  },
);

test("the README's example runs, and its three set-ups give the same", async () => {
  const app = await checkPage('README.md');
  app.write({
    'index.html': '<script type="module" src="/src/index.js"></script>',
    'src/index.js': `import sdl from '../schema.graphql'; console.log(sdl);`,
  });
  await shell(
    app,
    'npx vite build --outDir vite && npx webpack --mode production -o webpack && npx graphql-codegen',
  );
  const expected = blocksOf('README.md')
    .find(({ isOutput }) => isOutput)
    ?.text.trim();
  for (const folder of ['vite', 'webpack', 'dist']) {
    expect(everythingIn(app.path(folder))).toContain(expected);
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
