// What the terminal's report and the Markdown one have in common.
import type { AffectedOperation, Position } from '@sdlkit/core';
import type { Finding } from '@sdlkit/core/internal';
import { count } from '../terminal.ts';
import type { Comparison } from './comparison.ts';

const MAX_OPERATIONS = 10;
const KINDS = ['exposed', 'removed', 'changed'] as const;
const HEADINGS = {
  exposed: 'Newly exposed',
  removed: 'Removed',
  changed: 'Changed',
  accepted: 'Accepted',
};

export interface Section {
  readonly kind: keyof typeof HEADINGS;
  /** With the number of its findings. */
  readonly heading: string;
  readonly shown: readonly Finding[];
  /** A sentence about those that did not fit, or nothing. */
  readonly rest: string;
}

/** The findings by their kind of change, with at most `limit` of each. The accepted ones come last. */
export function sectionsOf({ findings }: Comparison, limit: number): Section[] {
  return [...KINDS, 'accepted' as const].flatMap((kind) => {
    const all = findings.filter((finding) => sectionOf(finding) === kind);
    if (all.length === 0) return [];
    const chosen = new Set(all.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, limit));
    const others = all.filter((finding) => !chosen.has(finding));
    const breaking = others.filter((finding) => labelOf(finding) === 'breaking').length;
    const note = breaking > 0 ? ` (${number(breaking)} breaking)` : '';
    return {
      kind,
      heading: `${HEADINGS[kind]} (${number(all.length)})`,
      shown: all.filter((finding) => chosen.has(finding)),
      rest: others.length > 0 ? `... and ${number(others.length)} more${note}.` : '',
    };
  });
}

function sectionOf({ accepted, change }: Finding): Section['kind'] {
  return accepted ? 'accepted' : change;
}

/** What ranks higher is the first to be left out. A type stands for its members, so it goes after them. */
function rankOf({ operations, breaking, dangerous, change, coordinate }: Finding): number {
  const isMember = change !== 'changed' && /[.(]/.test(coordinate);
  const risks = [Boolean(operations?.length), breaking, dangerous, true];
  return risks.indexOf(true) * 2 + Number(isMember);
}

/** The word with which a report marks a finding. */
export function labelOf(finding: Finding): 'accepted' | 'breaking' | 'dangerous' | undefined {
  return (['accepted', 'breaking', 'dangerous'] as const).find((label) => finding[label]);
}

/** One line for each operation that a finding affects, as in `query Me at me.ts:2:3 uses it at me.ts:4:7`. */
export function operationLines({ operations = [] }: Finding): string[] {
  const lines = operations.slice(0, MAX_OPERATIONS).map(describeOperation);
  const rest = operations.length - lines.length;
  return rest > 0 ? [...lines, `... and ${number(rest)} more`] : lines;
}

function describeOperation(operation: AffectedOperation): string {
  const { kind, name, id, use } = operation;
  const [start, usedAt] = [placeOf(operation), placeOf(use)];
  const subject = name === undefined ? `an anonymous ${kind}` : `${kind} ${name}`;
  if (id !== undefined) return `${subject} at ${start}, with the id ${id}`;
  return `${subject} at ${start}${usedAt === start ? '' : ` uses it at ${usedAt}`}`;
}

function placeOf({ file, line, column }: Position): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** `3 exposed, 1 removed, 0 changed. 1 breaking change. 2 accepted.` */
export function totalsOf(comparisons: readonly Comparison[]): string {
  const all = comparisons.flatMap(({ findings }) => findings);
  if (all.length === 0) return 'No changes.';
  const amounts = KINDS.map(
    (kind) => `${number(all.filter((finding) => sectionOf(finding) === kind).length)} ${kind}`,
  );
  const labelled = (label: string): Finding[] => all.filter((each) => labelOf(each) === label);
  const sentences = [amounts.join(', '), breakingTotalOf(labelled('breaking'))];
  for (const label of ['dangerous', 'accepted']) {
    const amount = labelled(label).length;
    if (amount > 0) sentences.push(`${number(amount)} ${label}`);
  }
  return `${sentences.join('. ')}.`;
}

function breakingTotalOf(breaking: readonly Finding[]): string {
  const total = count(breaking.length, 'breaking change');
  if (breaking.every(({ operations }) => operations === undefined)) return total;
  const used = breaking.filter(({ operations }) => operations?.length).length;
  return `${total}, ${number(used)} in use`;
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
