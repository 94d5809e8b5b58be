// What the terminal's report and the Markdown one have in common.
import { count } from '../terminal.ts';
import type { Comparison, Finding } from './change.ts';

const HEADINGS = { exposed: 'Newly exposed', removed: 'Removed', changed: 'Changed' };

export interface Section {
  readonly change: Finding['change'];
  /** With the number of its findings. */
  readonly heading: string;
  readonly shown: readonly Finding[];
  /** A sentence about those that did not fit, or nothing. */
  readonly rest: string;
}

/** The findings by their kind of change, with at most `limit` of each. */
export function sectionsOf({ findings }: Comparison, limit: number): Section[] {
  return (['exposed', 'removed', 'changed'] as const).flatMap((change) => {
    const all = findings.filter((finding) => finding.change === change);
    if (all.length === 0) return [];
    // A type stands for all of its members, so it is the last to be left out.
    const rank = ({ breaking, coordinate }: Finding): number =>
      change === 'changed' ? 0 : Number(!breaking) * 2 + Number(/[.(]/.test(coordinate));
    const chosen = new Set(all.toSorted((a, b) => rank(a) - rank(b)).slice(0, limit));
    const others = all.filter((finding) => !chosen.has(finding));
    const breaking = others.filter((finding) => finding.breaking).length;
    const note = breaking > 0 ? ` (${number(breaking)} breaking)` : '';
    return {
      change,
      heading: `${HEADINGS[change]} (${number(all.length)})`,
      shown: all.filter((finding) => chosen.has(finding)),
      rest: others.length > 0 ? `... and ${number(others.length)} more${note}.` : '',
    };
  });
}

/** `3 exposed, 1 removed, 0 changed. 1 breaking change.` */
export function totalsOf(comparisons: readonly Comparison[]): string {
  const all = comparisons.flatMap(({ findings }) => findings);
  if (all.length === 0) return 'No changes.';
  const amounts = Object.keys(HEADINGS).map(
    (change) => `${number(all.filter((finding) => finding.change === change).length)} ${change}`,
  );
  const breaking = all.filter((finding) => finding.breaking).length;
  return `${amounts.join(', ')}. ${count(breaking, 'breaking change')}.`;
}

/** `dist/public.graphql (audience public), compared with HEAD` */
export function titleOf({ output, audience, base, isNew }: Comparison): string {
  const subject = (output ?? 'The schema') + (audience ? ` (audience ${audience})` : '');
  return `${subject}, ${isNew ? 'new since' : 'compared with'} ${base}`;
}

/** Control characters could speak to a terminal, and invisible ones could reorder a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u${char.codePointAt(0)?.toString(16).padStart(4, '0')}`,
  );
}

function number(amount: number): string {
  return amount.toLocaleString('en-US');
}
