import { countUpTo } from './position.ts';
import type { SourceText } from './position.ts';

/** An offset in one text. */
export interface Place {
  readonly source: SourceText;
  readonly start: number;
}

/**
 * Gives the texts of one run one range of offsets, each text after the one before. So a node needs
 * only a number to tell its file, line and column.
 */
export class SourceMap {
  readonly #entries: Place[];

  /** A map that also knows the texts of another, and does not change it. */
  constructor(earlier?: SourceMap) {
    this.#entries = earlier ? [...earlier.#entries] : [];
  }

  /** Returns the offset at which the text starts. */
  add(source: SourceText): number {
    const last = this.#entries.at(-1);
    const start = last ? last.start + last.source.body.length + 1 : 0;
    this.#entries.push({ source, start });
    return start;
  }

  find(offset: number): Place | undefined {
    const entry = this.#entries[countUpTo(this.#entries, ({ start }) => start <= offset) - 1];
    if (!entry || offset - entry.start > entry.source.body.length) return undefined;
    return { source: entry.source, start: offset - entry.start };
  }
}
