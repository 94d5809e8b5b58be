import { describe } from './change.ts';
import type { Comparison } from './change.ts';
import { printable, sectionsOf, titleOf, totalsOf } from './report.ts';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_ITEMS_IN_SECTION = 100;
/** A longer section is folded, unless it has what a reviewer must not miss. */
const MAX_OPEN_ITEMS = 10;

/** The report as a comment for a pull request. */
export function printMarkdown(comparisons: readonly Comparison[]): string {
  for (let limit = MAX_ITEMS_IN_SECTION; ; limit = Math.floor(limit / 2)) {
    const blocks = comparisons.flatMap((comparison) => blocksOf(comparison, limit));
    const text = ['## GraphQL schema changes', totalsOf(comparisons), ...blocks].join('\n\n');
    if (text.length <= MAX_LENGTH || limit === 0) return `${text}\n`;
  }
}

function blocksOf(comparison: Comparison, limit: number): string[] {
  const title = escape(titleOf(comparison));
  if (comparison.findings.length === 0) return [`${title}: no changes.`];
  const sections = sectionsOf(comparison, limit).flatMap(({ change, heading, shown, rest }) => {
    const items = shown.map(
      (finding) =>
        `- ${finding.breaking ? '**Breaking:** ' : ''}${code(finding.coordinate)} ${escape(describe(finding))}`,
    );
    const list = [...items, ...(rest ? [`- ${rest} \`sdlkit diff --json\` lists them all.`] : [])];
    const isOpen =
      list.length <= MAX_OPEN_ITEMS ||
      change === 'exposed' ||
      shown.some(({ breaking }) => breaking);
    return isOpen
      ? [`**${heading}**`, list.join('\n')]
      : [`<details><summary>${heading}</summary>`, list.join('\n'), '</details>'];
  });
  return [`### ${title}`, ...sections];
}

/**
 * Every word that is more than letters or digits becomes code. There it is no markup, link or
 * emoji, and `@internal` does not notify the user of that name.
 */
function escape(text: string): string {
  return printable(text).replace(/[^ ]+/g, (word) => {
    if (/^\(?[A-Za-z\d]+\)?[,.:]?$/.test(word)) return word;
    const end = /[,.]$/.test(word) && word.length > 1 ? word.slice(-1) : '';
    return code(word.slice(0, word.length - end.length)) + end;
  });
}

/** Backticks do for what a schema's names are made of. All else is written as character references. */
function code(text: string): string {
  if (/^[\w.@:/!"(){}[\]-]+$/.test(text) && !/\]\(|:\/\//.test(text)) return `\`${text}\``;
  return `<code>${text.replace(/[^\p{L}\p{N}]/gu, (char) => `&#${char.codePointAt(0)};`)}</code>`;
}
