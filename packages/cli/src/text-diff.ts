import { output, paint } from './terminal.ts';

const MAX_LINES = 200;
const LONGEST_LINE = 300;

/** Prints a unified diff, or the start of a long one. */
export async function showDiff(name: string, before: string, after: string): Promise<void> {
  const { structuredPatch } = await import('diff');
  // A diff costs the square of the changes. Where most lines change, the first ones tell the story.
  const patch = (a: string, b: string): ReturnType<typeof structuredPatch> | undefined =>
    structuredPatch(name, name, a, b, '', '', { context: 3, maxEditLength: 4 * MAX_LINES });
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  const end = old.findIndex((line, index) => line !== fresh[index]) + MAX_LINES;
  const full = patch(before, after);
  const hunks =
    (full ?? patch(`${old.slice(0, end).join('\n')}\n`, `${fresh.slice(0, end).join('\n')}\n`))
      ?.hunks ?? [];

  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  const shown = [`--- ${name}`, `+++ ${name}`, ...lines.slice(0, MAX_LINES)].map((line) => {
    const text = line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line;
    const color = ({ '+': 'green', '-': 'red', '@': 'cyan' } as const)[line[0] ?? ''];
    return color ? paint(color, text, process.stdout) : text;
  });
  output(
    `${shown.join('\n')}\n${!full || lines.length > MAX_LINES ? '... and more changes\n' : ''}`,
  );
}
