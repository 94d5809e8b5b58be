import type { Compilation } from '../compilation-types.ts';
import { SdlkitError } from '../diagnostics/diagnostic.ts';
import type { Position } from '../diagnostics/diagnostic.ts';
import type { Explanation, Removal } from '../filter/removal.ts';
import type { Difference } from './difference.ts';

/** Gives a function that says what the filter, or else the source, has to do with a difference. */
export function explainerFor(schema: Compilation): (difference: Difference) => string {
  const removals = new Map(schema.removed.map((removal) => [removal.coordinate, removal]));
  return ({ change, coordinate, lost = [] }) => {
    if (change === 'exposed') return whyExposed(explain(schema, coordinate));
    const candidates = change === 'removed' ? [coordinate] : lost;
    const [removal] = candidates.flatMap((each) => removals.get(each) ?? []);
    if (removal) return whyRemoved(removal, removals, coordinate);
    return change === 'removed' ? 'The source no longer has it.' : '';
  };
}

/** `Its type was removed, because Shop is excluded by "@internal" at schema.graphql:2:11.` */
function whyRemoved(removal: Removal, all: ReadonlyMap<string, Removal>, subject: string): string {
  const chain = new Set([removal]);
  for (const { cause } of chain) {
    const next = cause === undefined ? undefined : all.get(cause);
    if (next) chain.add(next);
  }
  const origin = [...chain].at(-1) as Removal;
  const who = origin.coordinate === subject ? 'it' : origin.coordinate;
  const first = `${who} is ${origin.reason}${where(origin)}.`;
  if (origin === removal) return who === 'it' ? capitalize(first) : first;
  const step = chain.size > 2 ? ` (${removal.cause})` : '';
  return `${capitalize(removal.reason)}${step}, because ${first}`;
}

function whyExposed(explanation: Explanation | undefined): string {
  if (!explanation?.kept) return '';
  const { selector, line } = explanation;
  if (selector !== undefined) return `It is selected by "${selector}"${where(explanation)}.`;
  return line === undefined ? '' : `It is defined${at(explanation)}, and nothing hides it.`;
}

/** Undefined for what only an output form has, such as a scalar that stands for an unknown type. */
function explain(schema: Compilation, coordinate: string): Explanation | undefined {
  try {
    return schema.explain(coordinate);
  } catch (error) {
    if (error instanceof SdlkitError) return undefined;
    throw error;
  }
}

/** The place of the mark, or else that of the definition. */
function where(origin: Position & Pick<Removal, 'mark'>): string {
  if (origin.mark) return at(origin.mark);
  return origin.line === undefined ? '' : `, and is defined${at(origin)}`;
}

function at({ file, line, column }: Position): string {
  return line === undefined ? '' : ` at ${file ?? 'line'}:${line}:${column}`;
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
