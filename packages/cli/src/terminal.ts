import type { Diagnostic } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const MAX_WARNINGS_OF_A_KIND = 5;
const MAX_ERRORS = 50;

const MS_BETWEEN_COUNTS = 80;

let showsProgress = false;
let lastCountAt = -Infinity;

export function paint(
  color: keyof typeof CODES,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const isWanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text;
}

/** For the person. Results go to stdout, and nothing else does. */
export function say(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function output(text: string): void {
  clearProgress();
  process.stdout.write(text);
}

/** One line that the next one replaces, on a terminal only. */
export function progress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(
    `\r\x1b[K${paint('dim', text.slice(0, (process.stderr.columns || 80) - 1))}`,
  );
  showsProgress = true;
}

/** The progress line for many files. A terminal is slow, so most counts are not shown. */
export function countFiles(done: number, total: number): void {
  if (done < total && performance.now() - lastCountAt < MS_BETWEEN_COUNTS) return;
  lastCountAt = performance.now();
  progress(`Reading ${done} of ${count(total, 'file')}...`);
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K');
  showsProgress = false;
}

/** Errors with their code frames. Warnings take a line each, and only a few of each kind, unless `all`. */
export function showDiagnostics(
  diagnostics: readonly Diagnostic[],
  { all = false }: { all?: boolean } = {},
): void {
  const show = ({ severity, message, code, frame, file, line, column }: Diagnostic): void => {
    const place = [file, line, column].filter((part) => part !== undefined).join(':');
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    say(`${place && `${paint('cyan', place)}: `}${label}: ${message} ${paint('dim', `[${code}]`)}`);
    if (frame && severity === 'error') say(`${frame}\n`);
  };
  for (const [kind, group] of groupBy(diagnostics, ({ severity, code }) =>
    severity === 'error' ? 'error' : code,
  )) {
    const most = all ? Infinity : kind === 'error' ? MAX_ERRORS : MAX_WARNINGS_OF_A_KIND;
    group.slice(0, most).forEach(show);
    if (group.length > most) say(paint('dim', `... and ${group.length - most} more [${kind}]`));
  }
}

export function count(amount: number, noun: string): string {
  // `toLocaleString` takes longer to load than a small schema takes to build.
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}
