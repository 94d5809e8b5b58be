import { describeFinding } from '@sdlkit/core/internal';
import type { Finding } from '@sdlkit/core/internal';
import type { Comparison } from './comparison.ts';
import { code, escape } from './escape.ts';
import { labelOf, operationLines, sectionsOf, titleOf, totalsOf } from './report.ts';
import type { Section } from './report.ts';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_ITEMS_IN_SECTION = 100;
/** A longer section is folded, unless it has what a reviewer must not miss. */
const MAX_OPEN_ITEMS = 10;

const PREFIXES = { breaking: '**Breaking:** ', dangerous: '**Dangerous:** ', accepted: '' };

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
  return [`### ${title}`, ...sectionsOf(comparison, limit).flatMap(blocksOfSection)];
}

function blocksOfSection({ kind, heading, shown, rest }: Section): string[] {
  const items = shown.map(itemOf);
  if (rest) items.push(`- ${rest} \`sdlkit diff --json\` lists them all.`);
  const hasRisk = kind !== 'accepted' && shown.some((finding) => labelOf(finding) !== undefined);
  if (items.length <= MAX_OPEN_ITEMS || kind === 'exposed' || hasRisk) {
    return [`**${heading}**`, items.join('\n')];
  }
  return [`<details><summary>${heading}</summary>`, items.join('\n'), '</details>'];
}

function itemOf(finding: Finding): string {
  const label = labelOf(finding);
  const prefix = label ? PREFIXES[label] : '';
  return [
    `- ${prefix}${code(finding.coordinate)} ${escape(describeFinding(finding))}`,
    ...operationLines(finding).map((line) => `  - ${escape(line)}`),
  ].join('\n');
}
