import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');

const REFUSED = {
  'core/src/syntax/grammar/a.ts': '../../merge/merge.ts',
  'core/src/syntax/b.ts': 'graphql',
  'core/src/validate/c.ts': '../print/pretty.ts',
  'core/src/order/d.ts': '../print/pretty.ts',
  'core/src/filter/rules/e.ts': '../../compile.ts',
  'project/src/f.ts': '@sdlkit/vite',
  'webpack/src/g.ts': '@sdlkit/vite',
};
const ALLOWED = {
  'core/src/print/h.ts': '../order/sort.ts',
  'core/src/filter/i.ts': '../syntax/nodes.ts',
  'project/src/j.ts': '@sdlkit/core/internal',
};

test('the linter refuses an import that points the wrong way', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sdlkit-lint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  for (const [name, target] of Object.entries({ ...REFUSED, ...ALLOWED })) {
    const file = join(folder, 'packages', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `export { a } from '${target}';\n`);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: folder });
  const files = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
  expect(files.toSorted()).toEqual(
    Object.keys(REFUSED)
      .map((name) => `packages/${name}`)
      .toSorted(),
  );
});
