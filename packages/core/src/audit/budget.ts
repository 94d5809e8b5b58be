import { failure } from '../diagnostics/diagnostic.ts';

const STEPS_PER_CHARACTER = 4;
const MIN_STEPS = 1_000_000;

/**
 * Keeps the work on a file linear in its size. Following constants could otherwise take forever:
 * after `b = [a, a], c = [b, b]`, each further constant doubles the work.
 */
export class Budget {
  #left: number;

  constructor(characters: number) {
    this.#left = MIN_STEPS + STEPS_PER_CHARACTER * characters;
  }

  /** Throws an `SdlkitError` once the budget is spent. */
  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left >= 0) return;
    throw failure(
      'not-audited',
      'Cannot read all of this file: it repeats its constants too often.',
    );
  }
}
