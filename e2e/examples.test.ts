import { join } from 'node:path';
import { buildClientSchema, buildSchema, printSchema } from 'graphql';
import { build, preview } from 'vite';
import { readFileSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from './support/browser.ts';
import { mustRun } from './support/process.ts';
import { everythingIn, ROOT, sandbox } from './support/sandbox.ts';

const open = useBrowser();

/** An example's folder, without what an earlier run left there. */
function example(name: string) {
  const cwd = join(ROOT, 'examples', name);
  rmSync(join(cwd, 'dist'), { recursive: true, force: true });
  const node = (...args: string[]) => mustRun(process.execPath, args, { cwd });
  return { cwd, node, read: (file: string) => readFileSync(join(cwd, file), 'utf8') };
}

test('codegen', async () => {
  const { cwd, node, read } = example('codegen');
  await node('node_modules/@graphql-codegen/cli/esm/bin.js');
  expect(read('dist/internal.graphql')).toContain('# Prices are in cents.');
  expect(
    Object.keys(buildSchema(read('dist/public.graphql')).getQueryType()?.getFields() ?? {}),
  ).toEqual(['products']);
  expect(printSchema(buildClientSchema(JSON.parse(read('dist/client.json'))))).toContain(
    'type Product {\n  name: String!\n  price: Int!\n}',
  );
  expect(read('dist/types.ts')).toContain('export type Product =');
  expect(read('dist/gql/graphql.ts')).toContain('export type ProductsQuery =');
  rmSync(join(cwd, 'dist/internal.graphql'));
  expect(everythingIn(join(cwd, 'dist'))).not.toMatch(/Supplier|PaymentTerms|cost/);
});

test('vite', async () => {
  const { cwd } = example('vite');
  await build({ root: cwd, logLevel: 'silent' });
  expect(everythingIn(join(cwd, 'dist'))).not.toMatch(/borrower|homeAddress/);
  const server = await preview({ root: cwd, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const page = await open(server.resolvedUrls?.local[0] as string);
  expect(await page.locator('pre').allInnerTexts()).toEqual([
    'type Query{books:[Book!]!}type Book{title:String!}',
    '{"data":{"books":[{"title":"Middlemarch"}]}}',
  ]);
});

test('webpack', async () => {
  const { cwd, node } = example('webpack');
  await node('node_modules/webpack-cli/bin/cli.js');
  expect(everythingIn(join(cwd, 'dist'))).not.toMatch(/Station|accessCode/);
  expect(await node('dist/main.cjs')).toBe(
    'type Query{forecast(city:String!):Forecast}type Forecast{celsius:Float!}\n{"data":{"forecast":{"celsius":-4.5}}}\n',
  );
});

test('demo', async () => {
  const output = await example('demo').node('main.js', sandbox().dir);
  expect(output).toMatch(
    /excluded by "Mutation".*\ncodegen +\d.*\nvite +\d.*\nwebpack +\d.*byte for byte/s,
  );
  expect(output).toMatch(/Found no hidden name.*"User\.enterprises" is hidden/s);
});
