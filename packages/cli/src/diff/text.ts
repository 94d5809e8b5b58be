import { describeFinding } from '@sdlkit/core/internal';
import type { Finding } from '@sdlkit/core/internal';
import { paint } from '../terminal.ts';
import type { Comparison } from './comparison.ts';
import { labelOf, operationLines, printable, sectionsOf, titleOf, totalsOf } from './report.ts';

const MAX_FINDINGS_IN_SECTION = 25;
const SIGNS = { exposed: '+', removed: '-', changed: '~' } as const;
const COLORS = {
  exposed: 'yellow',
  removed: 'red',
  changed: 'cyan',
  breaking: 'red',
  dangerous: 'yellow',
  accepted: 'green',
} as const;

/** The report for a terminal. */
export function printText(comparisons: readonly Comparison[]): string {
  const blocks = comparisons.map(printComparison);
  const hasChanges = comparisons.some(({ findings }) => findings.length > 0);
  return `${hasChanges ? [...blocks, totalsOf(comparisons)].join('\n\n') : blocks.join('\n')}\n`;
}

function printComparison(comparison: Comparison): string {
  const title = color('bold', printable(titleOf(comparison)));
  if (comparison.findings.length === 0) return `${title}: no changes.`;
  const lines = [title];
  for (const { heading, shown, rest } of sectionsOf(comparison, MAX_FINDINGS_IN_SECTION)) {
    lines.push(`  ${heading}`, ...shown.flatMap(linesOf));
    if (rest) lines.push(color('dim', `    ${rest} --json lists them all.`));
  }
  return lines.join('\n');
}

function linesOf(finding: Finding): string[] {
  const { change, coordinate } = finding;
  const name = color(COLORS[change], `${SIGNS[change]} ${coordinate}`);
  const label = labelOf(finding);
  const suffix = label ? ` ${color(COLORS[label], `[${label}]`)}` : '';
  return [
    `    ${name} ${printable(describeFinding(finding))}${suffix}`,
    ...operationLines(finding).map((line) => `        ${printable(line)}`),
  ];
}

function color(name: Parameters<typeof paint>[0], text: string): string {
  return paint(name, text, process.stdout);
}
