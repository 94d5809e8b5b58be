import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import type { Page } from 'playwright-core';
import { build as buildSdl } from 'sdlkit';
import { build, createServer, preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from './support/browser.ts';
import { mustRun, sdlkit } from './support/process.ts';
import { E2E, GITHUB, GITHUB_JOB, ROOT, sandbox } from './support/sandbox.ts';

const root = join(ROOT, 'examples/playground');
const CODEGEN = join(E2E, 'node_modules/@graphql-codegen/cli/esm/bin.js');
const openPage = useBrowser();
let url: string;

beforeAll(async () => {
  await build({ root, logLevel: 'silent' });
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
  url = server.resolvedUrls?.local[0] as string;
  return () => server.close();
});

const settled = (page: Page) => page.waitForSelector('main[aria-busy=false]');
const textIn = async (page: Page, editor: string) =>
  (await page.locator(`#${editor} .cm-line`).allTextContents()).join('\n');
const outputOf = async (page: Page) => (await settled(page), textIn(page, 'output'));
const clipboardOf = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const selectionOf = (page: Page) => page.evaluate(() => String(getSelection()));

async function open(fragment = '', options = {}) {
  const page = await openPage(url + fragment, {
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: { width: 1280, height: 1000 },
    ...options,
  });
  await settled(page);
  return page;
}

async function paste(page: Page, text: string) {
  await page.evaluate((each) => navigator.clipboard.writeText(each), text);
  await page.getByLabel('Input schema').focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
}

async function downloadFrom(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(file.suggestedFilename()).toBe('schema.graphql');
  return readFileSync(await file.path(), 'utf8');
}

test('opens on a cascade: struck through, listed with causes, and a click away', async () => {
  const page = await open();
  expect(await outputOf(page)).toContain('union Hit = Book | Author\n');
  expect(await page.locator('#input s').allTextContents()).toEqual(
    expect.arrayContaining(['DRAFTS', 'supplier: Supplier', 'scalar Date', 'Supplier']),
  );
  await page
    .getByRole('button', { name: 'Date it is no longer reachable ← Contract.ends' })
    .click();
  expect(await selectionOf(page)).toBe('scalar Date');
  expect(await page.locator('#sizes table').first().locator('th').allTextContents()).toEqual([
    'Source',
    'Filtered',
    'Minified',
    'Gzipped',
  ]);
});

test('formats, sorts, normalizes and minifies what is pasted', async () => {
  const page = await open();
  await paste(page, 'type Query{"Z" z:A a:Int} # note\nscalar A');
  await expect
    .poll(() => outputOf(page))
    .toBe('type Query {\n  """\n  Z\n  """\n  z: A\n  a: Int\n} # note\n\nscalar A\n');
  await page.getByLabel('Sort').selectOption('fields');
  await page.getByLabel('Descriptions').selectOption('drop');
  await page.getByLabel('Indent').selectOption('4');
  expect(await outputOf(page)).toBe('type Query {\n    a: Int\n    z: A\n} # note\n\nscalar A\n');
  await page.getByLabel('Normalize').check();
  await page.getByLabel('Minify').check();
  expect(await outputOf(page)).toBe('scalar A type Query{a:Int z:A}');
});

test('marks and lists an error, and clears it as it is repaired', async () => {
  const page = await open('#minify=on');
  await paste(page, 'type Query {\n  me User\n}');
  await page.getByRole('button', { name: /^error 2:6/ }).click();
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('User');
  expect(await page.getByRole('button', { name: 'Download' }).isDisabled()).toBe(true);

  await page.keyboard.type(': User');
  expect(await outputOf(page)).toBe('type Query{me:User}');
  expect(await page.locator('#problems li').allTextContents()).toEqual([
    expect.stringMatching(/^warning 2:8Unknown type "User"/),
  ]);
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
});

test('completes selectors by keyboard, and keeps options, but not the schema, in the URL', async () => {
  const page = await open('#minify=on');
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await paste(page, 'type Query { title: String, secretSalary: Int, unmentioned: Int }');
  await settled(page);
  await page.getByLabel('Exclude').focus();
  await page.keyboard.type('salary');
  expect(await page.locator('#exclude-menu li').allTextContents()).toEqual(['Query.secretSalary']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect(await outputOf(page)).toBe('type Query{title:String unmentioned:Int}');
  expect(page.url()).toBe(`${url}#exclude=Query.secretSalary&minify=on`);
  expect(requests).toEqual([]);

  await page.reload();
  await page.getByRole('button', { name: 'Remove Query.secretSalary' }).click();
  expect(await outputOf(page)).toMatch(/^directive@internal/);
});

test('lets Tab pass through both editors', async () => {
  const page = await open();
  await page.getByRole('button', { name: 'Open file' }).focus();
  const stops: string[] = [];
  for (let step = 0; step < 6; step++) {
    await page.keyboard.press('Tab');
    stops.push(
      await page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
      ),
    );
  }
  expect(stops).toEqual([
    'Input schema',
    'Config',
    'Copy',
    'Download',
    'Output schema',
    'Find among the removed',
  ]);
});

test('copies and downloads the result, and gives configs that make the same', async () => {
  const page = await open(
    `#minify=on&exclude=@internal&exclude=${encodeURIComponent('@deprecated(reason: "It\'s: old")')}`,
  );
  const output = await outputOf(page);
  expect(await downloadFrom(page)).toBe(output);
  await page.locator('#copy').click();
  expect(await clipboardOf(page)).toBe(output);

  const app = sandbox({
    'schema.graphql': await textIn(page, 'input'),
    'run.js': `import { build } from 'vite'; import webpack from 'webpack'; import config from './webpack.config.js';
      await build({ logLevel: 'silent', build: { emptyOutDir: false, lib: { entry: 'schema.graphql', formats: ['es'], fileName: 'vite' } } });
      webpack({ ...config, mode: 'none', entry: './schema.graphql' }, () => {});`,
  });
  await page.getByRole('button', { name: 'Config' }).click();
  for (const [host, file] of [
    ['codegen.yml', 'codegen.yml'],
    ['Vite', 'vite.config.js'],
    ['webpack', 'webpack.config.js'],
  ]) {
    await page.getByLabel(host).check();
    await page.locator('#copy-config').click();
    await expect.poll(() => clipboardOf(page)).toContain(file);
    app.write({ [file]: await clipboardOf(page) });
  }
  await mustRun(process.execPath, [CODEGEN], { cwd: app.dir });
  await mustRun(process.execPath, ['run.js'], { cwd: app.dir });
  expect(['dist/schema.graphql', 'dist/vite.js', 'dist/main.js'].map(app.read)).toEqual(
    Array(3).fill(expect.stringContaining(output)),
  );
});

test('cuts a slice', async () => {
  const page = await open('#exclude=@internal&minify=on');
  await paste(
    page,
    'directive @internal on OBJECT type Query { a: A, z: ID } type A { id: ID, b: B } type B { id: ID }',
  );
  await page.getByLabel('Slice from').fill('Query.a');
  await page.keyboard.press('Enter');
  expect(await outputOf(page)).toBe('type Query{a:A}type A{id:ID b:B}type B{id:ID}');
  await page.getByLabel('Slice depth').fill('1');
  await page.keyboard.press('Tab');
  expect(await outputOf(page)).toBe('type Query{a:A}type A{id:ID}');
  expect(page.url()).toBe(`${url}#exclude=@internal&from=Query.a&minify=on&depth=1`);
});

test('keeps options for each audience, and gives a config that makes the same', async () => {
  const page = await open('#exclude=@internal&minify=on');
  const add = async (name: string) => {
    await page.getByLabel('Add an audience').fill(name);
    await page.keyboard.press('Enter');
    return outputOf(page);
  };
  const everyone = await add('public');
  expect(await add('staff: #1')).toBe(everyone);
  await page.getByRole('button', { name: 'Remove @internal' }).click();
  const staff = await outputOf(page);
  expect([everyone, staff].map((text) => text.includes('Supplier'))).toEqual([false, true]);

  await page.reload();
  expect(await outputOf(page)).toBe(everyone);
  await page.getByRole('button', { name: 'staff: #1', exact: true }).click();
  expect(await outputOf(page)).toBe(staff);

  await page.getByRole('button', { name: 'Config' }).click();
  const snippet = () => page.locator('#snippets pre').textContent();
  const app = sandbox({
    'schema.graphql': await textIn(page, 'input'),
    'graphql.config.yml': await snippet(),
  });
  await page.getByLabel('codegen.yml').check();
  app.write({ 'codegen.yml': await snippet() });
  await mustRun(process.execPath, [CODEGEN], { cwd: app.dir });
  expect(app.read('dist/schema.graphql')).toBe(staff);
  expect((await sdlkit(app, 'build --audience public')).stdout).toBe(everyone);

  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByLabel('Remove the audience staff: #1').click();
  expect(await outputOf(page)).toBe(everyone);
  expect(page.url()).toBe(`${url}#audience=public&exclude=@internal&minify=on`);
});

test('opens a link with every setting in it, as 383118b wrote it', async () => {
  const page = await open(
    '#exclude=@internal&exclude=Book.title&include=*&strip=@deprecated&minify=on&normalize=on&wrap=on&federation=on&indent=tab&sort=both&descriptions=drop&prune=all',
  );
  await page.getByRole('button', { name: 'Config' }).click();
  expect((await page.locator('#snippets pre').textContent()).replace(/\s+/g, ' ')).toContain(
    'minify: true normalize: true wrapDirectives: true indent: "tab" sort: true descriptions: false filter: exclude: ["@internal", "Book.title"] include: ["*"] stripDirectives: ["@deprecated"] prune: true preset: "federation"',
  );
});

test('opens a link with audiences and a slice, as 0755903 wrote it', async () => {
  const page = await open(
    '#audience=public&exclude=@internal&from=Query.*&depth=2&audience=staff&minify=on',
  );
  await page.getByRole('button', { name: 'Config' }).click();
  expect((await page.locator('#snippets pre').textContent()).replace(/\s+/g, ' ')).toContain(
    'public: filter: exclude: ["@internal"] from: ["Query.*"] depth: 2 staff: minify: true',
  );
});

test('takes a dropped introspection file in UTF-16, and never treats its text as HTML', async () => {
  const html = '<img src=x onerror=alert(1)>';
  const page = await open(`#minify=on&exclude=${encodeURIComponent(html)}`);
  expect(await page.locator('#problems').textContent()).toContain(html);
  expect(await page.locator('img[src=x]').count()).toBe(0);
  await page.getByRole('button', { name: `Remove ${html}` }).click();

  const json = JSON.stringify({
    data: introspectionFromSchema(buildSchema(`"${html}" type Query { a: Int }`)),
  });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'schema.json'));
      return transfer;
    },
    [...Buffer.from(`\uFEFF${json}`, 'utf16le')],
  );
  await page.dispatchEvent('#input .cm-content', 'drop', { dataTransfer });
  await expect.poll(() => outputOf(page)).toBe(`"${html}"type Query{a:Int}`);
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test("puts GitHub's schema through a worker, with core's bytes", async () => {
  const page = await open(
    '#minify=on&descriptions=drop&exclude=Mutation&exclude=Enterprise*&exclude=@deprecated',
  );
  await page.locator('#file').setInputFiles(GITHUB);
  expect(await downloadFrom(page)).toBe(buildSdl(readFileSync(GITHUB, 'utf8'), GITHUB_JOB).code);
  expect(page.workers()).toHaveLength(1);
  await page.getByLabel('Find among the removed').fill('Project implements');
  await page.getByRole('button', { name: /^Project implements Node/ }).click();
  await expect.poll(() => selectionOf(page)).toBe('Node');
});

test('fits a phone, and follows or overrides the colour scheme', async () => {
  const page = await open('', { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const lightness = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await lightness()).toBeLessThan(50);
  await page.getByRole('button', { name: 'Light / dark' }).click();
  expect(await lightness()).toBeGreaterThan(200);
});

test('runs in the dev server, as `npm run playground` starts it', async () => {
  const server = await createServer({
    root,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  expect(await outputOf(await openPage(server.resolvedUrls?.local[0] as string))).toContain(
    'type Query {',
  );
});
