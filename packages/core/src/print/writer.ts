/** A place where a line may break: `flat` if its group fits, else a new line that starts `broken`. */
export interface Break {
  readonly op: 'break';
  readonly flat: string;
  readonly broken: string;
  /** Columns that the text before the break must leave free, as Prettier counts them. */
  readonly reserve: number;
}

export function breakOr(flat: string, broken = '', reserve = 0): Break {
  return { op: 'break', flat, broken, reserve };
}

/**
 * What the printer writes to. `Layout` fits it to a width. The Prettier plugin has a second writer
 * for templates, where only Prettier knows the indent. Groups and indents nest like brackets.
 */
export interface Writer {
  /** Text whose length is its width, or that has its line to itself. */
  text(text: string): void;
  /** Text of the user's, which may hold wide characters. */
  literal(text: string): void;
  /** A block string of one line, with its quotes on lines of their own. Most of a schema is these. */
  blockLine(line: string): void;
  /** Text as it was typed, with its own line breaks and indents. */
  verbatim(text: string): void;
  /** Text for the end of the current line, whatever else is yet to come on it. */
  suffix(text: string): void;
  mayBreak(place: Break): void;
  newline(): void;
  /**
   * What follows does not count when an earlier group on this line is measured. So in
   * `a(b: ID): ID @deprecated(reason: "...")`, a long reason does not put `b: ID` on its own line.
   */
  stopMeasuring(): void;
  indent(): void;
  dedent(): void;
  /**
   * Starts a group, whose breaks are all taken or all not. One that is `measuredAlone` breaks only
   * if it is too long even for a line of its own. So the arguments of `@a(b: 1)` do not get a line
   * each just because the directive stands at the end of a long line.
   */
  open(measuredAlone?: boolean): void;
  close(): void;
  /** Breaks the innermost open group, and with it those around it. */
  forceBreak(): void;
}
