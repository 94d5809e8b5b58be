// Sets the version of every published package, then packs them into `release/`. It publishes nothing.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, pnpm, root } from './workspace.js';

const [version] = process.argv.slice(2);
if (!/^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?$/.test(version ?? '')) {
  console.error('Name the version, as in: npm run release 1.2.3');
  process.exit(2);
}

const manifestOf = (folder) => join(root, folder, 'package.json');
const published = ['.', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)]
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(manifestOf(folder), 'utf8')) }))
  .filter(({ manifest }) => !manifest.private);

for (const { folder, manifest } of published) {
  writeFileSync(manifestOf(folder), `${JSON.stringify({ ...manifest, version }, null, 2)}\n`);
}

// pnpm writes `workspace:*` as the exact version, so packages that share internals stay in step.
const target = join(root, 'release');
rmSync(target, { recursive: true, force: true });
const pack = ({ folder }) =>
  pnpm('--dir', folder, 'pack', '--pack-destination', target, '--silent');
if (install() && build() && published.every(pack)) {
  console.log(
    `Packed, and not published:\n${readdirSync(target)
      .map((file) => `  release/${file}`)
      .join('\n')}`,
  );
} else process.exitCode = 1;
