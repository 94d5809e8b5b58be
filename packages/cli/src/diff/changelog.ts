// The audience itself reads this. It names no cause, mark, file, operation or audience.
import { groupBy } from '@sdlkit/core/internal';
import type { Finding } from '@sdlkit/core/internal';
import { code, escape } from './escape.ts';

const HEADINGS = ['New', 'Deprecated', 'Changed', 'Removed'] as const;

export function printChangelog(findings: readonly Finding[]): string {
  const shown = findings.filter(({ isAboutMark }) => !isAboutMark);
  const sections = groupBy(shown, headingOf);
  const blocks = HEADINGS.flatMap((heading) => {
    const items = sections.get(heading)?.map(itemOf);
    return items ? [`### ${heading}`, items.join('\n')] : [];
  });
  return `${blocks.length > 0 ? blocks.join('\n\n') : 'No changes.'}\n`;
}

function headingOf(finding: Finding): (typeof HEADINGS)[number] {
  if (finding.change === 'exposed') return 'New';
  if (finding.change === 'removed') return 'Removed';
  return finding.code === 'deprecation-added' ? 'Deprecated' : 'Changed';
}

function itemOf(finding: Finding): string {
  const prefix = finding.breaking ? '**Breaking:** ' : '';
  return `- ${prefix}${code(finding.coordinate)} ${escape(sentenceOf(finding))}`;
}

/** A reason tells the reader what to use instead, so all of it is printed. */
function sentenceOf({ text, deprecationReason }: Finding): string {
  if (deprecationReason === undefined) return `${text}.`;
  return `is deprecated. ${deprecationReason.replace(/\s+/g, ' ')}`.trimEnd();
}
