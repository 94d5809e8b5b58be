import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Writes the licence of each package that is bundled, as those licences ask. */
export function licenses(): Rolldown.Plugin {
  // The builds of one package share this list, so the last one to end writes them all.
  const folders = new Set<string>();
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : [],
      );
      for (const folder of modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? [])) {
        folders.add(folder);
      }
      const notices = new Set([...folders].map(noticeOf).toSorted());
      if (notices.size === 0) return;
      const source = ['# Licences of the bundled packages', ...notices].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.md', source: `${source}\n` });
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file))
    .map((file) => read(file).replace(/^/gm, '    '));
  if (!license && texts.length === 0) throw new Error(`${name} has no licence. Do not bundle it.`);
  const by = author ? `By ${author.name ?? author}.` : '';
  return [`## ${name} ${version}`, `${license ?? 'See below'}. ${by}`.trim(), ...texts].join(
    '\n\n',
  );
}
