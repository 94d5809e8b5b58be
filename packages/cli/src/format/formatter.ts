import { format } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';

export type LineEnd = '\n' | '\r\n' | '\r';

interface Unformatted {
  /** For errors. */
  readonly name: string;
  /** It always has `\n`. */
  readonly text: string;
  /** How the first line of the file ends. */
  readonly lineEnd: LineEnd;
}

interface Formatted {
  readonly text: string;
  /** How every line must end. Without it, the file keeps its line ends. */
  readonly lineEnd?: LineEnd;
}

export type Formatter = (file: Unformatted) => Formatted;

export const LEAVE_ALONE: Formatter = ({ text }) => ({ text });

export function formatterWith(options: FormatOptions): Formatter {
  return ({ name, text }) => ({ text: format({ name, body: text }, options) });
}
