import { describeCharacter, SyntaxProblem } from './tokens.ts';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
/** The longest text that a number could start with. */
const NUMBER_START = /-?(?:(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?))?/y;

/** The offset after the IntValue or FloatValue at `start`, or what is wrong with it. */
export function endOfNumber(body: string, start: number): number | SyntaxProblem {
  NUMBER.lastIndex = start;
  if (NUMBER.test(body)) return NUMBER.lastIndex;
  NUMBER_START.lastIndex = start;
  NUMBER_START.test(body);
  const at = NUMBER_START.lastIndex;
  const cause = /\d/.test(body[at] ?? '') ? 'unexpected digit after 0' : 'expected digit but got';
  return new SyntaxProblem(`Invalid number, ${cause}: ${describeCharacter(body, at)}.`, at);
}
