import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './sandbox.ts';

export const DOCS = readdirSync(join(ROOT, 'docs')).flatMap((name) =>
  name.endsWith('.md') ? `docs/${name}` : [],
);

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** The code blocks of a text. One whose first line is a comment with a path stands for that file. */
export const blocksOf = (markdown: string) =>
  [...markdown.matchAll(/^```(\w+)( output)?\n(.*?)^```$/gms)].map(
    ([, language, isOutput, text]) => ({
      language,
      text,
      isOutput: Boolean(isOutput),
      file: isOutput ? undefined : /^(?:#|\/\/) ([\w./-]*[./][\w-]+)\n/.exec(text)?.[1],
    }),
  );
