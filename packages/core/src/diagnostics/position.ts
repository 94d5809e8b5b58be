import type { Source } from 'graphql';
import type { Position } from './diagnostic.ts';

/** The name that graphql gives a source that has none. */
const UNNAMED = 'GraphQL request';
const FRAME_WIDTH = 100;
const lineStartsOf = new WeakMap<Source, { starts: number[]; isComplete: boolean }>();

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts(source, offset);
  const line = countUpTo(starts, (start) => start <= offset);
  const column = offset - (starts[line - 1] ?? 0) + 1;
  // A source cut out of a larger file, such as a gql`` template, says where it begins.
  const origin = source.locationOffset;
  return {
    ...fileOf(source),
    line: line + origin.line - 1,
    column: line === 1 ? column + origin.column - 1 : column,
    frame: printFrame(source, starts, line, column),
  };
}

export function fileOf(source: Source): Position {
  return source.name === UNNAMED ? {} : { file: source.name };
}

/** How many items pass, given that those that pass come first. */
export function countUpTo<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where lines start, up to two lines past the offset. What is found is kept for the next call. */
function lineStarts(source: Source, offset: number): number[] {
  const known = lineStartsOf.get(source) ?? { starts: [0], isComplete: false };
  lineStartsOf.set(source, known);
  const { starts } = known;
  const end = /\r\n?|\n/g;
  end.lastIndex = starts.at(-1) as number;
  while (!known.isComplete && (starts.at(-2) ?? 0) <= offset) {
    if (end.test(source.body)) starts.push(end.lastIndex);
    else known.isComplete = true;
  }
  return starts;
}

function printFrame(
  source: Source,
  starts: readonly number[],
  line: number,
  column: number,
): string {
  const shift = source.locationOffset.line - 1;
  const gutter = String(line + shift + 1).length;
  // A minified schema is one long line: show a window on it.
  const skip = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const rows: string[] = [];
  for (let at = Math.max(1, line - 1); at <= Math.min(starts.length, line + 1); at++) {
    const from = (starts[at - 1] ?? 0) + skip;
    const to = Math.min(starts[at] ?? source.body.length, from + FRAME_WIDTH + 20);
    // Control characters would move the caret, or speak to the terminal.
    const text = source.body.slice(from, to).replace(/\p{Cc}/gu, ' ');
    if (at !== line && text.trim() === '') continue;
    const label = String(at + shift).padStart(gutter);
    rows.push(`${at === line ? '>' : ' '} ${label} | ${text}`.trimEnd());
    if (at === line) rows.push(`  ${' '.repeat(gutter)} | ${' '.repeat(column - 1 - skip)}^`);
  }
  return rows.join('\n');
}
