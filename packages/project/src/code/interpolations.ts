/** Where a `${…}` stands in the GraphQL around it. `between` is after a `}`, or before everything. */
export type Place = 'comment' | 'string' | 'nested' | 'top' | 'between';

const HOLE = '\0';
// oxlint-disable-next-line no-control-regex -- NUL stands for a `${…}`, and is no GraphQL character
const TOKEN = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\\n])*"|#.*|[\0{}()]|\w+/g;

/** The place of each `${…}` between the parts of a template, and whether it holds operations. */
export function readPlaces(parts: readonly string[]): {
  places: Place[];
  /** Undefined if it has no definition of its own. */
  hasOperations: boolean | undefined;
} {
  const places: Place[] = [];
  let hasOperations: boolean | undefined;
  let depth = 0;
  let isBetween = true;
  const text = parts.map((part) => part.replaceAll(HOLE, ' ')).join(HOLE);
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === HOLE) {
      places.push(depth > 0 ? 'nested' : isBetween ? 'between' : 'top');
    } else if (token[0] === '"' || token[0] === '#') {
      const place = token[0] === '#' ? 'comment' : 'string';
      for (let count = token.split(HOLE).length; count > 1; count--) places.push(place);
      isBetween &&= place === 'comment';
    } else {
      hasOperations ??= /^(?:query|mutation|subscription|fragment|\{)$/.test(token);
      if (token === '{' || token === '(') depth++;
      if (token === '}' || token === ')') depth--;
      isBetween = token === '}';
    }
  }
  return { places, hasOperations };
}

/** Whether a text starts as a definition does, and not as a field or a directive. */
export function startsDefinition(text: string): boolean {
  const code = text.replace(/"""[^]*?"""|"(?:\\.|[^"\\\n])*"|#.*/g, '');
  return /^\s*(?:$|\{|(?:extend|schema|scalar|type|interface|union|enum|input|directive|query|mutation|subscription|fragment)\b\s*[^\s:])/.test(
    code,
  );
}

/** Whether a text starts with the definition of a fragment. */
export function startsFragment(text: string): boolean {
  return /^\s*fragment\s+\w*\s*(?:\(|\bon\s)/.test(text.replace(/#.*/g, ''));
}
