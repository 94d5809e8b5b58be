import { paint } from '../terminal.ts';
import { describe } from './change.ts';
import type { Comparison } from './change.ts';
import { printable, sectionsOf, titleOf, totalsOf } from './report.ts';

const MAX_LINES_IN_SECTION = 25;
const SIGNS = { exposed: '+', removed: '-', changed: '~' } as const;
const COLORS = { exposed: 'yellow', removed: 'red', changed: 'cyan' } as const;

const color = (name: Parameters<typeof paint>[0], text: string): string =>
  paint(name, text, process.stdout);

/** The report for a terminal. */
export function printText(comparisons: readonly Comparison[]): string {
  const blocks = comparisons.map((comparison) => {
    const title = color('bold', printable(titleOf(comparison)));
    if (comparison.findings.length === 0) return `${title}: no changes.`;
    const sections = sectionsOf(comparison, MAX_LINES_IN_SECTION).flatMap(
      ({ change, heading, shown, rest }) => [
        `  ${heading}`,
        ...shown.map((finding) => {
          const name = color(COLORS[change], `${SIGNS[change]} ${finding.coordinate}`);
          const warning = finding.breaking ? ` ${color('red', '[breaking]')}` : '';
          return `    ${name} ${printable(describe(finding))}${warning}`;
        }),
        ...(rest ? [color('dim', `    ${rest} --json lists them all.`)] : []),
      ],
    );
    return [title, ...sections].join('\n');
  });
  const hasChanges = comparisons.some(({ findings }) => findings.length > 0);
  return `${hasChanges ? [...blocks, totalsOf(comparisons)].join('\n\n') : blocks.join('\n')}\n`;
}
