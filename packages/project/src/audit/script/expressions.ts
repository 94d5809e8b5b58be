// What the tokens between two commas or semicolons say without being run. A bracket with all that is
// in it has become one token by then.
import type { Data, DataString, Declaration, Property } from '@sdlkit/core/internal';
import { OPERATOR_WORDS } from './scanner.ts';
import { isString } from './texts.ts';
import type { Part } from './texts.ts';

export interface Token {
  /** A `literal` is a string, an array, an object, or an expression in parentheses. */
  readonly kind: 'name' | 'punctuator' | 'literal' | 'other';
  /** Of a name or a punctuator. */
  readonly text: string;
  readonly start: number;
  /** Of a literal, and of a name that is a known constant. */
  readonly value: Data;
  /** Of an index that is a string, as in `a["key"]`. */
  readonly key?: DataString;
}

export const OTHER: Token = { kind: 'other', text: '', start: 0, value: undefined };

const COMPARISON = /^(?:[=!]==?|in)$/;
const DECLARATION_WORDS: ReadonlySet<string> = new Set([
  'type',
  'interface',
  'class',
  'enum',
  'const',
]);

export function literalToken(value: Data): Token {
  return { kind: 'literal', text: '', start: 0, value };
}

/** Whether a `(`, a `[` or a template after this token is a call, an index or a tagged template. */
export function endsOperand(token: Token | undefined): boolean {
  if (token === undefined || token.kind === 'punctuator') return false;
  return token.kind !== 'name' || !OPERATOR_WORDS.has(token.text);
}

/** The value of an expression. Of one with several literals, as `a ? "x" : "y"` has, a list of them. */
export function valueOf(tokens: readonly Token[], from = 0): Data {
  const isSpread = tokens[from]?.text === '...';
  if (tokens.length === from + (isSpread ? 2 : 1)) return tokens.at(-1)?.value;
  const items: Data[] = [];
  for (let at = from; at < tokens.length; at++) {
    const { kind, value } = tokens[at] as Token;
    const isOperand = kind === 'literal' || (kind === 'name' && isBranch(tokens, at));
    if (value !== undefined && isOperand && !isCompared(tokens, at)) items.push(value);
  }
  return items.length > 1 ? { kind: 'list', items } : items[0];
}

/** `b` and `c` in `a ? b : c` */
function isBranch(tokens: readonly Token[], at: number): boolean {
  const next = tokens[at + 1];
  return /^(?:[?:]|&&)$/.test(tokens[at - 1]?.text ?? '') && (!next || next.text === ':');
}

function isCompared(tokens: readonly Token[], at: number): boolean {
  return COMPARISON.test(tokens[at - 1]?.text ?? '') || COMPARISON.test(tokens[at + 1]?.text ?? '');
}

/** An expression as a part of a string. */
export function partOf(tokens: readonly Token[]): Part {
  const [first] = tokens;
  const isWritten = tokens.length === 1 && first?.kind === 'literal' && isString(first.value);
  return isWritten ? first.value : { kind: 'hole', value: valueOf(tokens) };
}

/** The `key` of `key: value`, `readonly key?: value`, or an enum's `key = value`, and where the value begins. */
export function keyOf(tokens: readonly Token[]): { key: DataString; next: number } | undefined {
  const at = tokens[0]?.text === 'readonly' && tokens[1]?.kind !== 'punctuator' ? 1 : 0;
  const token = tokens[at];
  const key = token?.kind === 'name' ? nameOf(token) : token?.value;
  if (key?.kind !== 'string') return undefined;
  // `{ name }` is short for `{ name: name }`.
  if (tokens.length === 1 && token?.kind === 'name') return { key, next: 0 };
  const colon = tokens[at + 1]?.text === '?' ? at + 2 : at + 1;
  const text = tokens[colon]?.text;
  return text === ':' || text === '=' ? { key, next: colon + 1 } : undefined;
}

function nameOf({ text, start }: Token): DataString {
  return { kind: 'string', value: text, start };
}

export function indexToken([key]: readonly Data[]): Token {
  return key?.kind === 'string' ? { ...OTHER, key } : OTHER;
}

export interface Assignment extends Property {
  /** The name of the object, or `''` if an expression gives it. */
  readonly target: string;
}

/** `a.key = "text"` or `a["key"] = "text"`, at the end of the tokens. */
export function assignmentOf(tokens: readonly Token[]): Assignment | undefined {
  const at = tokens.length - 3;
  if (at < 1 || tokens[at + 1]?.text !== '=') return undefined;
  const { value } = tokens[at + 2] as Token;
  if (value?.kind !== 'string') return undefined;
  const token = tokens[at] as Token;
  const before = (tokens[at - 1] as Token).text;
  if (token.key) return { target: before, key: token.key, value };
  if (before !== '.') return undefined;
  return { target: tokens[at - 2]?.text ?? '', key: nameOf(token), value };
}

/** `export type Name = ...`, `export interface Name { ... }` and the like, at the start of the tokens. */
export function declarationOf(tokens: readonly Token[]): Declaration | undefined {
  for (let at = 0; tokens[at]?.kind === 'name' && tokens[at + 1]?.kind === 'name'; at++) {
    const { text: keyword } = tokens[at] as Token;
    const name = tokens[at + 1] as Token;
    if (DECLARATION_WORDS.has(keyword) && name.text !== 'enum') {
      return { keyword, name: nameOf(name), value: valueOf(tokens, at + 2) };
    }
  }
  return undefined;
}

/** Makes one token of each `"a" + b + "c"`. `join` makes the new string. */
export function joinSums(
  tokens: readonly Token[],
  join: (parts: readonly Part[]) => Data,
): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const operands: Token[][] = [];
    let end = at - 1;
    do {
      const start = end + 1;
      end = endOfOperand(tokens, start);
      operands.push(tokens.slice(start, end));
    } while (tokens[end]?.text === '+');

    const parts = operands.length > 1 ? operands.map(partOf) : [];
    if (parts.some(isString)) result.push(literalToken(join(parts)));
    else for (let index = at; index < end; index++) result.push(tokens[index] as Token);
    if (end < tokens.length) result.push(tokens[end] as Token);
    at = end + 1;
  }
  return result;
}

/** Passes names, calls and literals, up to the next operator. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  let end = start;
  for (let token = tokens[end]; token; token = tokens[++end]) {
    if (!endsOperand(token) && token.text !== '.' && token.text !== '?.') break;
  }
  return end;
}
