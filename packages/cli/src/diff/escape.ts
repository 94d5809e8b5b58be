// Text from a schema must stay text in Markdown.
import { printable } from './report.ts';

/**
 * Every word that is more than letters or digits becomes code. There it is no markup, link or
 * emoji, and `@internal` does not notify the user of that name.
 */
export function escape(text: string): string {
  return printable(text).replace(/[^ ]+/g, (word) => {
    if (/^\(?[A-Za-z\d]+\)?[,.:]?$/.test(word)) return word;
    const end = /[,.]$/.test(word) && word.length > 1 ? word.slice(-1) : '';
    return code(word.slice(0, word.length - end.length)) + end;
  });
}

/** Backticks do for what a schema's names are made of. All else is written as character references. */
export function code(text: string): string {
  if (/^[\w.@:/!"(){}[\]-]+$/.test(text) && !/\]\(|:\/\//.test(text)) return `\`${text}\``;
  return `<code>${text.replace(/[^\p{L}\p{N}]/gu, (char) => `&#${char.codePointAt(0)};`)}</code>`;
}
