/** A place in a source. Lines and columns start at 1. */
export interface Position {
  file?: string;
  line?: number;
  column?: number;
  /** The lines around the place, with a caret under it. */
  frame?: string;
}

/** One problem in the input or the options. */
export interface Diagnostic extends Position {
  severity: 'error' | 'warning';
  /** Stable across releases, such as `duplicate-field`. */
  code: string;
  message: string;
  /** The other place involved, such as the first of two duplicates. */
  related?: Position;
}

const MOST_IN_MESSAGE = 20;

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
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const shown = diagnostics.slice(0, MOST_IN_MESSAGE).map(printDiagnostic);
    const rest = diagnostics.length - shown.length;
    super([...shown, ...(rest > 0 ? [`... and ${rest} more.`] : [])].join('\n\n'));
    this.diagnostics = diagnostics;
  }
}

/** An error for a problem that has no node to point at. */
export function failure(code: string, message: string, position?: Position): SdlkitError {
  return new SdlkitError([{ severity: 'error', code, message, ...position }]);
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
