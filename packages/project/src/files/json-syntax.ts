import type { Position } from '@sdlkit/core';

const JSON_TOKEN =
  // oxlint-disable-next-line no-control-regex -- JSON allows no control character in a string.
  /\s*("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|\S|$)/y;

/** The first mistake in JSON text. `JSON.parse` often gives no place, and lets a repeated key replace the first. */
export function findJsonProblem(text: string): (Position & { cause: string }) | undefined {
  const closers: string[] = [];
  const keys: Set<string>[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let previous = { token: '', offset: 0 };
  const at = (offset: number, cause: string): Position & { cause: string } => {
    const lines = text.slice(0, offset).split('\n');
    return { cause, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  };

  for (JSON_TOKEN.lastIndex = 0; ;) {
    const token = JSON_TOKEN.exec(text)?.[1] ?? '';
    const offset = JSON_TOKEN.lastIndex - token.length;
    const closer = closers.at(-1);
    if (token === '' && expected === 'comma' && closer === undefined) return undefined;
    if (token === closer && previous.token === ',') {
      return at(previous.offset, `JSON allows no comma before "${closer}"`);
    }
    if (token === closer && (expected === 'comma' || /^[[{]$/.test(previous.token))) {
      closers.pop();
      keys.pop();
      expected = 'comma';
    } else if (expected === 'comma' && token === ',' && closer) {
      expected = closer === '}' ? 'key' : 'value';
    } else if (expected === 'key' && /^"./.test(token)) {
      // "//" is the usual key for a comment.
      if (token !== '"//"' && keys.at(-1)?.has(token)) {
        return at(offset, `the key ${token} is there twice, and the first would be lost`);
      }
      keys.at(-1)?.add(token);
      expected = 'colon';
    } else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'value' && (token === '{' || token === '[')) {
      keys.push(new Set());
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && /^(?:\d|..)/.test(token)) expected = 'comma';
    else {
      const wanted = {
        value: 'a value (a string takes double quotes, and stays on one line)',
        key: 'a key in double quotes',
        colon: '":"',
        comma: closer ? `"," or "${closer}"` : 'the end of the file',
      }[expected];
      return at(offset, /^[/#]/.test(token) ? 'JSON has no comments' : `expected ${wanted}`);
    }
    previous = { token, offset };
  }
}
