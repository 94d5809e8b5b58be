import { isRecord } from './options.ts';

export type Mask = (text: string) => string;

// Each pattern takes a whole run of characters whether or not it is a find, and the rest is
// optional. So no run is scanned again from its second character, and the time stays linear.
const WORD_OR_EMAIL =
  /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.%+'-]*(@[\p{L}\p{M}\p{N}-]+\.[\p{L}\p{M}\p{N}.-]*[\p{L}\p{M}\p{N}])?/gu;
// Digits of any script. Between them: spaces, dashes, invisible marks, brackets, dots and slashes,
// also in their full-width forms.
const NUMBER =
  /[+\uff0b]?[(\uff08]?\p{Nd}(?:\p{Cf}{0,3}(?:[\p{Zs}\p{Pd}\t\u2212\u30fc()./\uff08\uff09\uff0e\uff0f]\p{Cf}{0,3}){0,3}\p{Nd}){0,40}/gu;

/** The shortest phone numbers in common use. */
const MIN_DIGITS = 7;

export const MASKS: Readonly<Record<string, Mask>> = {
  email: (text) =>
    text.replace(WORD_OR_EMAIL, (word, domain) => (domain ? '****@*****.***' : word)),
  phone: (text) =>
    text.replace(NUMBER, (number) =>
      (number.match(/\p{Nd}/gu)?.length ?? 0) < MIN_DIGITS ? number : number.replace(/./gu, '*'),
    ),
};

export function maskOf(rule: Mask | RegExp): Mask {
  if (typeof rule === 'function') return rule;
  const everywhere = new RegExp(rule, `${rule.flags.replace(/[gy]/g, '')}g`);
  return (text) => text.replace(everywhere, stars);
}

/** Masks the text anywhere in JSON data. Data with nothing to mask comes back as the same value. */
export function maskData(data: unknown, mask: Mask): unknown {
  if (typeof data === 'string') return mask(data);
  if (typeof data === 'number') {
    const masked = mask(String(data));
    return masked === String(data) ? data : masked;
  }
  if (typeof data !== 'object' || data === null) return data;
  const plain: unknown = isRecord(data) && typeof data.toJSON === 'function' ? data.toJSON() : data;
  if (typeof plain !== 'object' || plain === null) {
    const masked = maskData(plain, mask);
    return masked === plain ? data : masked;
  }

  const before = Object.entries(plain);
  const after = before.map(([key, item]) => [key, maskData(item, mask)] as const);
  if (after.every(([, item], index) => Object.is(item, before[index]?.[1]))) return data;
  return Array.isArray(plain) ? after.map(([, item]) => item) : Object.fromEntries(after);
}

function stars(text: string): string {
  return '*'.repeat(text.length);
}
