// The strings of a script: those that are written out, and those that it puts together.
import { countUpTo, HOLE, itemsOf } from '@sdlkit/core/internal';
import type { Budget, Data, DataString } from '@sdlkit/core/internal';
import { JAVASCRIPT, offsetsIn, unescape } from '../escapes.ts';

/** A string's value, and where each character of it stands in the script. */
export interface Text {
  readonly value: string;
  offsetAt(index: number): number;
}

/** The text between quotes, or between the holes of a template. */
export class Literal implements DataString, Text {
  readonly kind = 'string';
  readonly value: string;
  readonly start: number;
  /** It is read with the rest of a `Concatenation`. Alone, it could end in the middle of a name. */
  isPart = false;
  /** It is all of a tagged template. */
  isTagged = false;
  readonly #raw: string;
  #toRaw: ((index: number) => number) | undefined;

  constructor(raw: string, start: number) {
    this.#raw = raw;
    this.value = raw.includes('\\') ? unescape(raw, JAVASCRIPT) : raw;
    this.start = start;
  }

  offsetAt(index: number): number {
    this.#toRaw ??= offsetsIn(this.#raw, JAVASCRIPT);
    return this.start + this.#toRaw(index);
  }
}

/** An expression in a string. `value` has the strings that it may give, as far as they are known. */
export interface Hole {
  readonly kind: 'hole';
  readonly value: Data;
}

export type Part = Literal | Concatenation | Hole;

/** A template, or strings that are joined by `+`, `concat` or `join`. */
export class Concatenation {
  readonly kind = 'computed';
  readonly parts: readonly Part[];
  isPart = false;

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }
}

export function isString(value: unknown): value is Literal | Concatenation {
  return value instanceof Literal || value instanceof Concatenation;
}

/** A part takes far more time and memory than a character does. */
const STEPS_PER_PART = 8;
/** A fragment is read where it stands, so it need not be copied into each query that uses it. */
const FRAGMENT = /^\s{0,200}fragment\s/;

/**
 * The texts that a concatenation can give: one with its holes open, and one with each hole filled by
 * the strings that are known for it. So `me { ${isStaff ? 'salary' : ''} }` shows the field.
 */
export function textsOf(concatenation: Concatenation, budget: Budget): Text[] {
  const open = flatten(concatenation, budget, false);
  const canBeFilled = open.hasKnownHole && /[{}]/.test(open.value);
  return canBeFilled ? [open, flatten(concatenation, budget, true)] : [open];
}

function flatten(
  concatenation: Concatenation,
  budget: Budget,
  fillsHoles: boolean,
): Text & { hasKnownHole: boolean } {
  const literals: { literal: Literal; index: number }[] = [];
  let value = '';
  let hasKnownHole = false;
  // The parts that are still to come, last first. A long chain of them would overflow the call stack.
  const pending: (Part | string)[] = [concatenation];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') value += part;
    else if (part.kind === 'string') {
      budget.spend(part.value.length);
      literals.push({ literal: part, index: value.length });
      value += part.value;
    } else if (part.kind === 'computed') {
      budget.spend(STEPS_PER_PART * part.parts.length);
      for (const inner of part.parts.toReversed()) pending.push(inner);
    } else {
      budget.spend(STEPS_PER_PART * itemsOf(part.value).length);
      const known = itemsOf(part.value).filter(isFilling);
      hasKnownHole ||= known.length > 0;
      if (!fillsHoles || known.length === 0) value += ` ${HOLE} `;
      else for (const each of known.toReversed()) pending.push(' ', each, ' ');
    }
  }
  const offsetAt = (offset: number): number => {
    const entry = literals[Math.max(0, countUpTo(literals, ({ index }) => index <= offset) - 1)];
    return entry ? entry.literal.offsetAt(Math.max(0, offset - entry.index)) : 0;
  };
  return { value, offsetAt, hasKnownHole };
}

function isFilling(value: Data): value is Literal | Concatenation {
  if (!isString(value)) return false;
  const first = value.kind === 'string' ? value : value.parts[0];
  return first?.kind !== 'string' || !FRAGMENT.test(first.value);
}
