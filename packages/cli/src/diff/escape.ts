// Text from a schema must stay text in Markdown.
import { printable } from './report.ts';

/** Such as `name,`, `(2)`, `don't` and `read-only.` */
const PLAIN_WORD = /^\(?[\p{L}\p{N}]+(?:['’-]\p{L}+)*\)?[,.:;?]?$/u;

/**
 * Every word that is more than plain prose becomes code. There it is no markup, link or emoji, and
 * `@internal` does not notify the user of that name.
 */
export function escape(sentence: string): string {
  return printable(sentence).replace(/[^ ]+/g, (word) => {
    if (PLAIN_WORD.test(word)) return word;
    const end = /[,.]$/.test(word) && word.length > 1 ? word.slice(-1) : '';
    const text = word.slice(0, word.length - end.length);
    // A word that its author wrote as code needs no second pair of backticks.
    return code(text.replace(/^`([^`]+)`$/, '$1')) + end;
  });
}

/** Backticks do for what a schema's names are made of. All else is written as character references. */
export function code(text: string): string {
  if (/^[\w.@:/!"(){}[\]-]+$/.test(text) && !/\]\(|:\/\//.test(text)) return `\`${text}\``;
  return `<code>${text.replace(/[^\p{L}\p{N}]/gu, (char) => `&#${char.codePointAt(0)};`)}</code>`;
}
