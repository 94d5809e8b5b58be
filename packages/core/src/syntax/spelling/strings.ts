import type { StringValueNode } from 'graphql';

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/* oxlint-disable no-control-regex -- this module is about control characters */
/** What `quote` escapes. */
export const ESCAPES: Readonly<Record<'readable' | 'portable' | 'required', RegExp>> = {
  readable: /["\\\0-\x1f\x7f-\x9f]/g,
  /** Parsers of the October 2021 specification refuse raw control characters, except the tab. */
  portable: /["\\\0-\x08\n-\x1f]/g,
  required: /["\\\n\r]/g,
};
const PLAIN = /^[^ "\\\0-\x1f][^"\\\0-\x1f]*$/;
const RAW_CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;
/* oxlint-enable no-control-regex */

/** Whether a string is one line that is the same inside any kind of quotes. Our lexer often knows. */
export function isPlainString(node: StringValueNode & { readonly isPlain?: boolean }): boolean {
  return node.isPlain === true || PLAIN.test(node.value);
}

export function hasRawControl(text: string): boolean {
  return RAW_CONTROL.test(text);
}

export function quote(value: string, escapes: RegExp = ESCAPES.readable): string {
  return `"${value.replace(escapes, escapeCharacter)}"`;
}

/**
 * A value as a block string: its lines, or the whole string for an indented value of one line,
 * which survives only beside the opening quotes. Undefined if no block string can spell it.
 */
export function spellBlock(value: string): string[] | string | undefined {
  const lines = blockLines(value);
  if (lines) return lines;
  const compact = compactBlock(value);
  return compact?.includes('\n') ? undefined : compact;
}

/**
 * The lines of a block string whose quotes stand on lines of their own, or undefined if that would
 * change the value: the parser drops blank first and last lines, and the indent that all lines share.
 */
function blockLines(value: string): string[] | undefined {
  if (value === '') return [];
  if (value.includes('\r') || hasRawControl(value)) return undefined;
  const lines = escapeBlock(value).split('\n');
  return hasSolidEnds(lines) && lines.some(startsWithText) ? lines : undefined;
}

/** The shortest block string for a value, or undefined if none can spell it. */
function compactBlock(value: string, allowControls = false): string | undefined {
  if (value.includes('\r') || (!allowControls && hasRawControl(value))) return undefined;
  const text = escapeBlock(value);
  const lines = text.split('\n');
  if (!hasSolidEnds(lines)) return undefined;
  // The parser takes the shared indent from the lines after the opening one.
  const keepsIndent = lines.length === 1 || lines.slice(1).some(startsWithText);
  if (!keepsIndent && !startsWithText(text)) return undefined;
  const runsIntoQuotes = text.endsWith('\\') || (text.endsWith('"') && !text.endsWith('\\"""'));
  return `"""${keepsIndent ? '' : '\n'}${text}${runsIntoQuotes ? '\n' : ''}"""`;
}

export function shortestString(value: string, allowsControls: () => boolean): string {
  const allowControls = hasRawControl(value) && allowsControls();
  const quoted = quote(value, allowControls ? ESCAPES.required : ESCAPES.portable);
  if (quoted.length <= value.length + '""""""'.length) return quoted;
  const block = compactBlock(value, allowControls);
  return block !== undefined && block.length < quoted.length ? block : quoted;
}

function escapeCharacter(char: string): string {
  return (
    SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  );
}

function escapeBlock(value: string): string {
  return value.includes('"""') ? value.replaceAll('"""', '\\"""') : value;
}

function hasSolidEnds(lines: readonly string[]): boolean {
  return /[^ \t]/.test(lines[0] ?? '') && /[^ \t]/.test(lines.at(-1) ?? '');
}

function startsWithText(line: string): boolean {
  return line !== '' && line[0] !== ' ' && line[0] !== '\t';
}
