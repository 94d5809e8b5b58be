// `--fail-on`: which changes give exit code 1.
import { closest, didYouMean } from '@sdlkit/core/internal';
import type { Finding } from '@sdlkit/core/internal';
import { UsageError } from '../arguments.ts';

const LEVELS = {
  breaking: ({ breaking }: Finding): boolean => breaking,
  // A gate that stops at the smaller risk must not pass the greater one.
  dangerous: ({ breaking, dangerous }: Finding): boolean => breaking || dangerous,
  operations: ({ operations = [] }: Finding): boolean => operations.length > 0,
  exposed: ({ change }: Finding): boolean => change === 'exposed',
  none: (): boolean => false,
};

export type Level = keyof typeof LEVELS;

export function readFailOn(list: string): Level[] {
  return list.split(',').map((word) => {
    const level = word.trim();
    if (Object.hasOwn(LEVELS, level)) return level as Level;
    const guess = didYouMean(closest(level, Object.keys(LEVELS)));
    throw new UsageError(
      `--fail-on takes breaking, dangerous, operations or exposed, several with commas, or none, not "${word}".${guess}`,
    );
  });
}

export function failsGate(finding: Finding, levels: readonly Level[]): boolean {
  return !finding.accepted && levels.some((level) => LEVELS[level](finding));
}
