import { format } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';

/** The content of a file. `text` always has `\n`, and `lineEnd` says how the file is saved. */
export interface Content {
  readonly text: string;
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

/** `name` is for errors. */
export type Formatter = (file: Content & { readonly name: string }) => Content;

export const LEAVE_ALONE: Formatter = (file) => file;

export function formatterWith(options: FormatOptions): Formatter {
  return ({ name, text, lineEnd }) => ({ text: format({ name, body: text }, options), lineEnd });
}
