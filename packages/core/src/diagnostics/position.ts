import type { SourceFile } from '../options/types.ts';
import type { Position } from './diagnostic.ts';

/** A text to parse or to point into. graphql's `Source` is one too. */
export interface SourceText {
  readonly name: string | undefined;
  /** Empty for a source that is not text. A place in it has only a file. */
  readonly body: string;
  /** Where a text begins that was cut out of a larger file, such as a gql`` template. */
  readonly locationOffset: { readonly line: number; readonly column: number };
}

/** The name that graphql gives a source that has none. */
const UNNAMED = 'GraphQL request';
const FRAME_WIDTH = 100;
const FIRST_PLACE = { line: 1, column: 1 };
const lineStartsOf = new WeakMap<
  SourceText,
  { starts: number[]; isComplete: boolean; hasReturns: boolean }
>();

/** Without the byte order mark, which takes no column. */
export function sourceTextOf(file: string | SourceFile): SourceText {
  const { name, body, offset }: Partial<SourceFile> & { body: string } =
    typeof file === 'string' ? { body: file } : file;
  return {
    name,
    body: body.startsWith('\uFEFF') ? body.slice(1) : body,
    locationOffset: offset ?? FIRST_PLACE,
  };
}

/** The file, line and column of an offset, and the code frame unless it is not wanted. */
export function positionAt(source: SourceText, offset: number, withFrame = true): Position {
  const position = fileOf(source);
  if (source.body === '') return position;
  const starts = lineStarts(source, offset);
  const line = countUpTo(starts, (start) => start <= offset);
  const column = offset - (starts[line - 1] ?? 0) + 1;
  const origin = source.locationOffset;
  position.line = line + origin.line - 1;
  position.column = line === 1 ? column + origin.column - 1 : column;
  if (withFrame) position.frame = printFrame(source, starts, line, column);
  return position;
}

export function fileOf({ name }: SourceText): Position {
  return name === undefined || name === UNNAMED ? {} : { file: name };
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
function lineStarts(source: SourceText, offset: number): number[] {
  const { body } = source;
  const known = lineStartsOf.get(source) ?? {
    starts: [0],
    isComplete: false,
    hasReturns: body.includes('\r'),
  };
  lineStartsOf.set(source, known);
  const { starts } = known;
  const end = /\r\n?|\n/g;
  let next = (end.lastIndex = starts.at(-1) as number);
  while (!known.isComplete && (starts[Math.max(0, starts.length - 2)] as number) <= offset) {
    if (known.hasReturns) next = end.test(body) ? end.lastIndex : 0;
    else next = body.indexOf('\n', next) + 1;
    if (next > 0) starts.push(next);
    else known.isComplete = true;
  }
  return starts;
}

function printFrame(
  source: SourceText,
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
