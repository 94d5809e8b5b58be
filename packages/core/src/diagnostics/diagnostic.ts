import type { DiagnosticCode } from './codes.ts';

/** A place in a source. Lines and columns start at 1. */
export interface Position {
  /** The name of the source, usually its path. */
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1, in UTF-16 code units. */
  column?: number;
  /** The lines around the place, with a caret under it. */
  frame?: string;
}

/** One problem in the input or the options. */
export interface Diagnostic extends Position {
  /** An error stops the build. `failOnWarnings` makes every warning an error, and `strict` some. */
  severity: 'error' | 'warning';
  /** Stable across releases, such as `duplicate-field`. A loader may add codes of its own. */
  code: DiagnosticCode | (string & {});
  /** The cause and what to do, in English. The wording can change. */
  message: string;
  /** The other place involved, such as the first of two duplicates. */
  related?: Position;
}

const MAX_IN_MESSAGE = 20;

/**
 * What sdlkit throws for bad input or options. The message is ready to show to a person.
 *
 * @example
 * try {
 *   build(source);
 * } catch (error) {
 *   if (error instanceof SdlkitError) console.log(error.diagnostics[0].line);
 * }
 */
export class SdlkitError extends Error {
  override name = 'SdlkitError';
  /** The problems as data. The message shows only the first 20. */
  readonly diagnostics: Diagnostic[];

  /** Makes the message from the diagnostics. */
  constructor(diagnostics: Diagnostic[]) {
    const shown = diagnostics.slice(0, MAX_IN_MESSAGE).map(printDiagnostic);
    const rest = diagnostics.length - shown.length;
    super([...shown, ...(rest > 0 ? [`... and ${rest} more.`] : [])].join('\n\n'));
    this.diagnostics = diagnostics;
  }
}

/** An error for a problem that has no node to point at. */
export function failure(code: DiagnosticCode, message: string, position?: Position): SdlkitError {
  return new SdlkitError([errorAt(code, message, position)]);
}

export function errorAt(code: DiagnosticCode, message: string, position?: Position): Diagnostic {
  return { severity: 'error', code, message, ...position };
}

export function warningAt(code: DiagnosticCode, message: string, position?: Position): Diagnostic {
  return { severity: 'warning', code, message, ...position };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function printPosition({ file, line, column }: Position): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** `file:line:column: cause [code]`, and the code frame below. */
export function printDiagnostic(diagnostic: Diagnostic): string {
  const place = printPosition(diagnostic);
  const head = `${place && `${place}: `}${diagnostic.message} [${diagnostic.code}]`;
  return diagnostic.frame ? `${head}\n${diagnostic.frame}` : head;
}
