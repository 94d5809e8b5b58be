import { isRecord } from '@sdlkit/core/internal';

export type Mask = (text: string) => string;

// Each pattern takes a whole run of characters whether or not it is a find, and the rest is
// optional. So no run is scanned again from its second character, and the time stays linear.
const WORD_OR_EMAIL =
  /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.%+'-]*(@[\p{L}\p{M}\p{N}-]+\.[\p{L}\p{M}\p{N}.-]*[\p{L}\p{M}\p{N}])?/gu;
const NUMBER = /\+?\(?\d(?:[ \u00a0()./\u2010-\u2013-]{0,3}\d){0,40}/g;

/** The shortest phone numbers in common use. */
const LEAST_DIGITS = 7;

export const MASKS: Readonly<Record<string, Mask>> = {
  email: (text) =>
    text.replace(WORD_OR_EMAIL, (word, domain) => (domain ? '****@*****.***' : word)),
  phone: (text) =>
    text.replace(NUMBER, (number) =>
      number.replace(/\D/g, '').length < LEAST_DIGITS ? number : stars(number),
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
