// Marks go into what a person wrote. A generated file has often lost them, and is overwritten.
import { resolve } from 'node:path';
import { readText } from '@sdlkit/project';
import type { Repository } from './repository.ts';
import type { Tool } from './tools.ts';

const BUILD_FOLDER = /^(?:dist|build|out|target|gen)$/;
const GENERATED_NAME = /(?:^|[/._-])(?:auto-?)?generated(?:[/._-]|$)|\.gen\./i;
const FIRST_COMMENTS = /^(?:\s*(?:#.*|\/\/.*|\/\*[^]*?\*\/))*/;
const GENERATED_NOTICE =
  /@generated|\b(?:auto-?|automatically )generated|\b(?:file|schema|code) (?:\w+ ){0,2}generated|^\W*generated\b|do not (?:edit|modify)/im;

/** Says why a file counts as generated, or gives undefined. */
export type WhyGenerated = (path: string) => string | undefined;

export function detectGenerated(repository: Repository, tools: readonly Tool[]): WhyGenerated {
  const writes = ({ outputs }: Tool, path: string): boolean =>
    outputs.some((output) => resolve(repository.root, output) === path);
  return (path) => {
    const writer = tools.find((tool) => writes(tool, path));
    if (writer) return `${repository.nameOf(writer.config)} generates it`;
    if (repository.isIgnored(path)) return 'git ignores it';
    if (repository.isUnderTopFolder(path, BUILD_FOLDER)) return 'it is in the folder of a build';
    if (GENERATED_NAME.test(repository.nameOf(path))) return 'its path says that it is generated';
    if (path.endsWith('.json')) return 'it is an introspection result';
    const comments = FIRST_COMMENTS.exec(readText(path).text.slice(0, 2000))?.[0] ?? '';
    return GENERATED_NOTICE.test(comments) ? 'its first lines say that it is generated' : undefined;
  };
}
