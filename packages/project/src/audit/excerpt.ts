import { offsetsIn, unescape } from './escapes.ts';
import type { Escapes } from './escapes.ts';

/** A file's text, or a text inside it, such as a string in a script in a page. */
export interface Excerpt {
  readonly text: string;
  /** How many excerpts lie around it. */
  readonly depth: number;
  locate(offset: number): Place;
}

export interface Place {
  /** In the file's text. All that is encoded in base64 has the offset at which that begins. */
  readonly offset: number;
  /** The innermost source of a source map that holds the place. */
  readonly source?: { readonly name: string; readonly text: string; readonly offset: number };
  /** Tells two places apart that share an `offset`. */
  readonly key: string;
}

export function wholeFile(text: string): Excerpt {
  return { text, depth: 0, locate: (offset) => ({ offset, key: `${offset}` }) };
}

/** `toOuter` maps an offset in `text` to one in the outer excerpt. */
export function excerptOf(
  outer: Excerpt,
  text: string,
  toOuter: (offset: number) => number,
): Excerpt {
  return { text, depth: outer.depth + 1, locate: (offset) => outer.locate(toOuter(offset)) };
}

export function sliceOf(outer: Excerpt, start: number, end: number): Excerpt {
  const locate = (offset: number): Place => outer.locate(start + offset);
  return { text: outer.text.slice(start, end), depth: outer.depth, locate };
}

export function unescaped(outer: Excerpt, escapes: Escapes): Excerpt {
  const toOuter = offsetsIn(outer.text, escapes);
  const locate = (offset: number): Place => outer.locate(toOuter(offset));
  return { text: unescape(outer.text, escapes), depth: outer.depth, locate };
}

/** A text that was decoded as a whole from what begins at `start`. */
export function decodedFrom(outer: Excerpt, start: number, text: string): Excerpt {
  const locate = (offset: number): Place => {
    const place = outer.locate(start);
    return { ...place, key: `${place.key}/${offset}` };
  };
  return { text, depth: outer.depth + 1, locate };
}

/** The same excerpt, as a source of a source map. */
export function asSource(excerpt: Excerpt, name: string): Excerpt {
  const { text } = excerpt;
  const locate = (offset: number): Place => ({
    ...excerpt.locate(offset),
    source: { name, text, offset },
  });
  return { ...excerpt, locate };
}
