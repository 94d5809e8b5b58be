import type { ResolvedOptions } from '../options/defaults.ts';
import { TextBuffer } from '../syntax/spelling/text-buffer.ts';
import { widthOf } from './width.ts';
import type { Break, Writer } from './writer.ts';

interface Group {
  readonly op: 'open';
  forced: boolean;
  readonly measuredAlone: boolean;
}

type Op =
  | string
  | Break
  | Group
  | { readonly op: 'literal'; readonly text: string; readonly width: number }
  | { readonly op: 'suffix'; readonly text: string }
  | { readonly op: 'close' | 'indent' | 'dedent' | 'typed-newline' | 'stop-measuring' };

const CLOSE = { op: 'close' } as const;
const INDENT = { op: 'indent' } as const;
const DEDENT = { op: 'dedent' } as const;
const TYPED_NEWLINE = { op: 'typed-newline' } as const;
const STOP_MEASURING = { op: 'stop-measuring' } as const;

/**
 * Fits text to a width, after Oppen and Wadler: the breaks of a group are all taken or all not.
 * Text outside groups goes straight to the output. Only a line with a group in it is held back.
 */
export class Layout implements Writer {
  readonly #unit: string;
  readonly #unitWidth: number;
  readonly #width: number;
  /** By depth: a line end and the indent after it. */
  readonly #lineStarts: string[] = [];
  readonly #closingQuotes: string[] = [];
  readonly #output = new TextBuffer();
  #column = 0;
  #depth = 0;
  /** The line ends that are not written yet. */
  #lineEnds = 0;
  #suffix = '';
  #held: Op[] = [];
  readonly #open: Group[] = [];

  constructor({ indent, tabWidth, printWidth }: ResolvedOptions) {
    this.#unit = indent === 'tab' ? '\t' : ' '.repeat(indent);
    this.#unitWidth = indent === 'tab' ? tabWidth : indent;
    this.#width = printWidth;
  }

  text(text: string): void {
    if (this.#held.length > 0) this.#held.push(text);
    else this.#write(text, text.length);
  }

  literal(text: string): void {
    this.#add({ op: 'literal', text, width: widthOf(text) });
  }

  blockLine(line: string): void {
    this.text('"""');
    this.newline();
    const start = this.#lineStart();
    this.#output.add(start + line + (this.#closingQuotes[this.#depth] ??= `${start}"""`));
    this.#column = this.#depth * this.#unitWidth + 3;
    this.#lineEnds = 0;
  }

  verbatim(text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) {
        this.forceBreak();
        this.#add(TYPED_NEWLINE);
      }
      this.literal(line);
    }
  }

  suffix(text: string): void {
    this.forceBreak();
    this.#add({ op: 'suffix', text });
  }

  mayBreak(place: Break): void {
    this.#add(place);
  }

  newline(): void {
    this.forceBreak();
    // Every open group is broken now, so nothing that is held waits for what follows.
    if (this.#held.length > 0) this.#flush();
    this.#endLine();
  }

  stopMeasuring(): void {
    this.#add(STOP_MEASURING);
  }

  indent(): void {
    if (this.#held.length > 0) this.#held.push(INDENT);
    else this.#depth++;
  }

  dedent(): void {
    if (this.#held.length > 0) this.#held.push(DEDENT);
    else this.#depth--;
  }

  open(measuredAlone = false): void {
    const group: Group = { op: 'open', forced: false, measuredAlone };
    this.#open.push(group);
    this.#held.push(group);
  }

  close(): void {
    this.#open.pop();
    if (this.#held.length > 0) this.#held.push(CLOSE);
  }

  forceBreak(): void {
    for (let at = this.#open.length - 1; at >= 0; at--) {
      const group = this.#open[at] as Group;
      if (group.forced) return;
      group.forced = true;
    }
  }

  finish(): string {
    this.#flush();
    return this.#output.finish() + '\n'.repeat(this.#lineEnds);
  }

  #add(op: Exclude<Op, string>): void {
    if (this.#held.length > 0) this.#held.push(op);
    else this.#run(op, false);
  }

  #flush(): void {
    const ops = this.#held;
    this.#held = [];
    let flatDepth = 0;
    for (let at = 0; at < ops.length; at++) {
      const op = ops[at] as Op;
      if (typeof op === 'string') this.#write(op, op.length);
      else if (op.op === 'open') {
        if (flatDepth > 0 || (!op.forced && this.#fits(ops, at, op))) flatDepth++;
      } else if (op.op === 'close') flatDepth = Math.max(0, flatDepth - 1);
      else this.#run(op, flatDepth > 0);
    }
  }

  /** Whether the group fits flat, along with what follows it up to the next chance to break. */
  #fits(ops: readonly Op[], start: number, group: Group): boolean {
    const used =
      this.#lineEnds > 0 || group.measuredAlone ? this.#depth * this.#unitWidth : this.#column;
    let room = this.#width - used;
    let depth = 1;
    for (let at = start + 1; at < ops.length && room >= 0; at++) {
      const op = ops[at] as Op;
      if (typeof op === 'string') room -= op.length;
      else if (op.op === 'literal') room -= op.width;
      else if (depth > 0) {
        if (op.op === 'break') room -= op.flat.length;
        else if (op.op === 'open') depth++;
        else if (op.op === 'close' && --depth === 0 && group.measuredAlone) break;
      } else if (op.op === 'break') return room >= op.reserve;
      else if (op.op === 'typed-newline' || op.op === 'stop-measuring') break;
    }
    return room >= 0;
  }

  #run(op: Exclude<Op, string>, flat: boolean): void {
    if (op.op === 'typed-newline') this.#write('\n', -this.#column);
    else if (op.op === 'indent') this.#depth++;
    else if (op.op === 'dedent') this.#depth--;
    else if (op.op === 'literal') this.#write(op.text, op.width);
    else if (op.op === 'suffix') this.#suffix += op.text;
    else if (op.op === 'break') {
      if (!flat) this.#endLine();
      const text = flat ? op.flat : op.broken;
      if (text !== '') this.#write(text, text.length);
    }
  }

  // The indent is written with a line's first text, so that empty lines stay empty.
  #write(text: string, width: number): void {
    if (this.#lineEnds > 0) {
      for (; this.#lineEnds > 1; this.#lineEnds--) this.#output.add('\n');
      this.#output.add(this.#lineStart());
      this.#column = this.#depth * this.#unitWidth;
      this.#lineEnds = 0;
    }
    this.#output.add(text);
    this.#column += width;
  }

  #lineStart(): string {
    return (this.#lineStarts[this.#depth] ??= `\n${this.#unit.repeat(this.#depth)}`);
  }

  #endLine(): void {
    if (this.#suffix !== '') this.#output.add(this.#suffix);
    this.#suffix = '';
    this.#lineEnds++;
  }
}
