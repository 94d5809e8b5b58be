import type { Break, Writer } from '@sdlkit/core/internal';
import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';

const { breakParent, group, hardline, ifBreak, indent, join } = builders;
const { lineSuffix, literalline, markAsRoot, softline } = builders;

/** No group has this id. */
const NO_GROUP = Symbol('no group');
/** Prettier measures the text after a group up to the next place where a line may break. */
const STOP_MEASURING = onlyMeasured(softline);

/** An open group or indent. */
interface Level {
  readonly parts: Doc[];
  readonly measuredAlone?: boolean;
  isBroken?: boolean;
}

/**
 * Writes the layout as a document of Prettier's, for GraphQL inside another language. There only
 * Prettier knows how far the text is indented, so it must decide which lines are too long.
 */
export class DocWriter implements Writer {
  readonly #tabWidth: number;
  readonly #levels: Level[] = [{ parts: [] }];
  /** Empty groups for the very start. Each breaks if a group is too long for a line of its own. */
  readonly #probes: Doc[] = [];
  #depth = 0;
  /** The text of the group that is measured alone, as one line. */
  #flat = '';
  #endsInSpace = false;

  constructor(tabWidth: number) {
    this.#tabWidth = tabWidth;
  }

  text(text: string): void {
    this.#add(text);
    this.#flat += text;
    this.#endsInSpace = /[ \t]$/.test(text);
  }

  literal(text: string): void {
    this.text(text);
  }

  blockLine(line: string): void {
    this.text('"""');
    this.newline();
    this.text(line);
    this.newline();
    this.text('"""');
  }

  verbatim(text: string): void {
    if (!text.includes('\n')) return this.text(text);
    this.forceBreak();
    // A `literalline` adds no indent. The lines have theirs, and would move right at each run.
    this.#add(join(literalline, text.split('\n')));
    this.#endsInSpace = false;
  }

  suffix(text: string): void {
    this.forceBreak();
    this.#add(lineSuffix(text));
  }

  mayBreak({ flat, broken, reserve }: Break): void {
    const reserved = reserve > 0 ? onlyMeasured(' '.repeat(reserve)) : '';
    this.#add(ifBreak([reserved, softline, broken], flat));
    this.#flat += flat;
  }

  newline(): void {
    this.forceBreak();
    // A `hardline` trims the line before it, but spaces there can be a part of a block string.
    this.#add(this.#endsInSpace ? markAsRoot(literalline) : hardline);
    this.#endsInSpace = false;
  }

  stopMeasuring(): void {
    this.#add(STOP_MEASURING);
  }

  indent(): void {
    this.#depth++;
    this.#levels.push({ parts: [] });
  }

  dedent(): void {
    this.#depth--;
    this.#add(indent(this.#leave().parts));
  }

  open(measuredAlone = false): void {
    if (measuredAlone) this.#flat = '';
    this.#levels.push({ parts: [], measuredAlone });
  }

  close(): void {
    const { parts, measuredAlone, isBroken } = this.#leave();
    if (isBroken) this.#add(group([parts, breakParent]));
    else this.#add(measuredAlone ? this.#measureAlone(parts) : group(parts));
  }

  forceBreak(): void {
    for (const level of this.#levels) level.isBroken = true;
  }

  finish(): Doc {
    return [...this.#probes, ...this.#leave().parts];
  }

  #measureAlone(parts: Doc[]): Doc {
    const id = Symbol('alone');
    const line = ' '.repeat(this.#depth * this.#tabWidth) + this.#flat;
    this.#probes.push(group(onlyMeasured(line), { id }), STOP_MEASURING);
    return ifBreak(parts, this.#flat, { groupId: id });
  }

  #add(doc: Doc): void {
    this.#levels.at(-1)?.parts.push(doc);
  }

  #leave(): Level {
    return this.#levels.pop() as Level;
  }
}

/** Prettier takes a group that it has not printed for flat when it measures, and then prints neither side. */
function onlyMeasured(doc: Doc): Doc {
  return ifBreak('', doc, { groupId: NO_GROUP });
}
