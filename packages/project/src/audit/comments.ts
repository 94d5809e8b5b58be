// A comment ships like any other text. But libraries have examples about a `User` of their own, and
// a bundle that is not minified keeps them.
import type { Escapes } from './escapes.ts';
import { sliceOf, unescaped } from './excerpt.ts';
import type { Excerpt } from './excerpt.ts';
import type { Comment } from './script/read.ts';

const LINE_MARKS: Escapes = { pattern: /\n[ \t]*(?:\/\/|\*)/g, decode: () => '\n' };
const SIGN_OF_EXAMPLE = /@example\b|```/;

/** The texts of the comments that have no example. */
export function readComments(script: Excerpt, comments: readonly Comment[]): Excerpt[] {
  return comments
    .map(({ start, end }) => sliceOf(script, start, end))
    .filter(({ text }) => !hasExample(text))
    .map((comment) => unescaped(comment, LINE_MARKS));
}

/** The same excerpt with spaces in place of the comments that have examples. */
export function withoutExamples(script: Excerpt, comments: readonly Comment[]): Excerpt {
  let text = '';
  for (const { start, end } of comments) {
    if (!hasExample(script.text.slice(start, end))) continue;
    text += script.text.slice(text.length, start).padEnd(end - text.length);
  }
  return { ...script, text: text + script.text.slice(text.length) };
}

/** A documentation comment with an example. The text begins after the `/*`. */
function hasExample(comment: string): boolean {
  return /^\*\s/.test(comment) && SIGN_OF_EXAMPLE.test(comment);
}
