import type { Data, DataObject, Declaration, Property } from '@sdlkit/core/internal';
import {
  assignmentOf,
  declarationOf,
  endsOperand,
  indexToken,
  joinSums,
  keyOf,
  literalToken,
  OTHER,
  partOf,
  valueOf,
} from './expressions.ts';
import type { Assignment, Token } from './expressions.ts';
import { scan } from './scanner.ts';
import type { Bracket, TokenSink } from './scanner.ts';
import { Concatenation, isString, Literal } from './texts.ts';
import type { Part } from './texts.ts';

/** All in a script that can hold GraphQL. */
export interface Script {
  readonly strings: readonly (Literal | Concatenation)[];
  /** Every object literal and object type, also the nested ones. */
  readonly objects: readonly DataObject[];
  readonly declarations: readonly Declaration[];
  /** Line comments that follow each other are one comment. */
  readonly comments: readonly Comment[];
  /** False if the text is not well-formed. Some of it may then have been missed. */
  readonly isComplete: boolean;
}

export interface Comment {
  readonly start: number;
  end: number;
}

/** A bracket that is still open. */
interface Frame {
  readonly bracket: Bracket;
  readonly start: number;
  /** The tokens since the last comma or semicolon. */
  tokens: Token[];
  hasSum: boolean;
  /** How many `<` are open in the parameters of `type Name<A, B>`. A comma in them ends nothing. */
  openAngles: number;
  /** The assignments to one object that came last, with nothing between them. */
  assignments: Assignment[] | undefined;
  readonly items: Data[];
  readonly parts: Part[];
  readonly properties: Property[];
  /** The constants as they were before this block changed them. */
  readonly shadowed: [name: string, value: Data][];
}

/** Deeper brackets are passed over. This limits the memory, and how deep the readers of data recurse. */
const MAX_DEPTH = 2000;

const START_OF_DECLARATION = /^(?:export|interface|enum|type)$/;
const UNKNOWN: Part = { kind: 'hole', value: undefined };

/** Reads JavaScript, TypeScript, JSX or JSON. It never throws, whatever the text is. */
export function readScript(text: string, dialect: { jsx: boolean }): Script {
  const reader = new ScriptReader(text);
  const isBalanced = scan(text, reader, dialect);
  return reader.finish(isBalanced);
}

/** Works out the value of each bracket as it closes, and then drops its tokens. */
class ScriptReader implements TokenSink {
  readonly #text: string;
  readonly #strings: (Literal | Concatenation)[] = [];
  readonly #objects: DataObject[] = [];
  readonly #declarations: Declaration[] = [];
  readonly #comments: Comment[] = [];
  /** The last literal that each name was set to. Minifiers and Relay move repeated parts into such names. */
  readonly #constants = new Map<string, Data>();
  readonly #outer: Frame[] = [];
  #frame = createFrame('{', 0);
  #excessDepth = 0;
  #wasTooDeep = false;

  constructor(text: string) {
    this.#text = text;
  }

  finish(isBalanced: boolean): Script {
    this.#excessDepth = 0;
    while (this.#outer.length > 0) this.close();
    this.#endItem();
    return {
      strings: this.#strings.filter(({ isPart }) => !isPart),
      objects: this.#objects,
      declarations: this.#declarations,
      comments: this.#comments,
      isComplete: isBalanced && !this.#wasTooDeep,
    };
  }

  name(text: string, start: number): void {
    const { tokens } = this.#frame;
    // A declaration such as `enum A { }` needs no semicolon before the next one.
    if (tokens.at(-1)?.kind === 'literal' && START_OF_DECLARATION.test(text)) this.#endItem();
    this.#frame.tokens.push({ kind: 'name', text, start, value: this.#constants.get(text) });
  }

  punctuator(text: string): void {
    const frame = this.#frame;
    if (text === ';' || (text === ',' && frame.openAngles === 0)) return this.#endItem();
    if (text === '+') frame.hasSum = true;
    else if (text === '<' && isInTypeParameters(frame)) frame.openAngles++;
    else if (text === '>' && frame.openAngles > 0) frame.openAngles--;
    frame.tokens.push({ kind: 'punctuator', text, start: 0, value: undefined });
  }

  other(): void {
    this.#frame.tokens.push(OTHER);
  }

  string(start: number, end: number): void {
    this.#frame.tokens.push(literalToken(this.#literal(start, end)));
  }

  templateText(start: number, end: number): void {
    this.#frame.parts.push(this.#literal(start, end));
  }

  comment(start: number, end: number): void {
    const last = this.#comments.at(-1);
    const continues =
      last && start - last.end < 80 && /^\n\s*\/\/$/.test(this.#text.slice(last.end, start));
    if (continues) last.end = end;
    else this.#comments.push({ start, end });
  }

  lineBreak(): void {
    if (this.#frame.bracket === '{') this.#endItem();
  }

  open(bracket: Bracket, start: number): void {
    if (this.#outer.length === MAX_DEPTH) {
      this.#excessDepth++;
      this.#wasTooDeep = true;
      return;
    }
    this.#outer.push(this.#frame);
    this.#frame = createFrame(bracket, start);
  }

  close(): void {
    if (this.#excessDepth > 0) {
      this.#excessDepth--;
      return;
    }
    this.#endItem();
    const inner = this.#frame;
    this.#frame = this.#outer.pop() as Frame;
    const { tokens, parts } = this.#frame;
    const { bracket, items } = inner;
    const followsOperand = endsOperand(tokens.at(-1));
    if (bracket === '${') parts.push(inner.parts.at(-1) ?? UNKNOWN);
    else if (bracket === '{') tokens.push(this.#closeBraces(inner));
    else if (bracket === '`') {
      const value = this.#join(inner.parts);
      // In prose, a word and a space stand before any `code` in backticks.
      const touchesTag = followsOperand && this.#text[inner.start - 1] !== ' ';
      if (value.kind === 'string') value.isTagged = touchesTag;
      // What a tag makes of a template is no string.
      tokens.push(followsOperand ? OTHER : literalToken(value));
    } else if (bracket === '(') {
      if (followsOperand) this.#closeCall(inner);
      else tokens.push(this.#closeParentheses(inner));
    } else tokens.push(followsOperand ? indexToken(items) : literalToken({ kind: 'list', items }));
  }

  #closeBraces({ start, properties, shadowed }: Frame): Token {
    for (const [name, value] of shadowed.reverse()) this.#constants.set(name, value);
    if (properties.length === 0) return literalToken(undefined);
    const object: DataObject = { kind: 'object', start, properties };
    this.#objects.push(object);
    return literalToken(object);
  }

  /** `(a ? "x" : "")` may give a string, but is not that string. So it becomes a list of one. */
  #closeParentheses({ items, parts }: Frame): Token {
    const value = items.at(-1);
    const isOnlyPossible = isString(value) && parts.at(-1)?.kind === 'hole';
    return literalToken(isOnlyPossible ? { kind: 'list', items: [value] } : value);
  }

  /** Compilers write a template as `"a".concat(b, "c")`, and a tagged one as `tag(["a", "c"], b)`. */
  #closeCall({ items, parts }: Frame): void {
    const { tokens } = this.#frame;
    const method = tokens.at(-2)?.text === '.' ? tokens.at(-1)?.text : undefined;
    const target = method === undefined ? undefined : tokens.at(-3);
    const [first] = items;
    let joined: readonly Part[] | undefined;
    if (method === 'concat' && isString(target?.value)) joined = [partOf([target]), ...parts];
    else if (method === 'join' && target?.value?.kind === 'list') {
      joined = interleave(target.value.items, parts[0] ?? UNKNOWN);
    } else if (first?.kind === 'list' && isSplitTemplate(first.items)) {
      // The strings are also read one by one, in case they are only a list.
      this.#strings.push(new Concatenation(interleave(first.items, UNKNOWN)));
    }
    if (joined?.some(isString)) tokens.splice(-3, 3, literalToken(this.#join(joined)));
    else tokens.push(OTHER);
  }

  #endItem(): void {
    const frame = this.#frame;
    if (frame.tokens.length === 0) return;
    const tokens = frame.hasSum
      ? joinSums(frame.tokens, (parts) => this.#join(parts))
      : frame.tokens;
    frame.tokens = [];
    frame.hasSum = false;
    frame.openAngles = 0;
    this.#noteConstant(tokens);
    this.#noteAssignment(assignmentOf(tokens));
    if (frame.bracket !== '{') {
      frame.items.push(valueOf(tokens));
      if (frame.bracket !== '[') frame.parts.push(partOf(tokens));
      return;
    }
    const property = keyOf(tokens);
    if (property) {
      frame.properties.push({ key: property.key, value: valueOf(tokens, property.next) });
    }
    const declaration = property ? undefined : declarationOf(tokens);
    if (declaration?.value || declaration?.keyword === 'type') this.#declarations.push(declaration);
  }

  /** TypeScript compiles an enum to `e.A = "A", e.B = "B"`. Such a run is read as an object. */
  #noteAssignment(assignment: Assignment | undefined): void {
    const frame = this.#frame;
    const last = frame.assignments?.at(-1);
    // A minifier makes the object in the first assignment: `(e = Role || {}).A = "A"`.
    const continues =
      assignment?.target && (last?.target === assignment.target || last?.target === '');
    if (!continues) {
      frame.assignments = assignment && [assignment];
      return;
    }
    const properties = frame.assignments as Assignment[];
    properties.push(assignment);
    if (properties.length === 2) {
      this.#objects.push({ kind: 'object', start: last.key.start, properties });
    }
  }

  #noteConstant(tokens: readonly Token[]): void {
    const at = tokens.findLastIndex(({ text }) => text === '=');
    const target = tokens[at - 1];
    if (target?.kind !== 'name' || tokens[at - 2]?.text === '.') return;
    const value = valueOf(tokens, at + 1);
    const previous = this.#constants.get(target.text);
    if (value === previous) return;
    this.#frame.shadowed.push([target.text, previous]);
    this.#constants.set(target.text, value);
  }

  #literal(start: number, end: number): Literal {
    const literal = new Literal(this.#text.slice(start, end), start);
    this.#strings.push(literal);
    return literal;
  }

  #join(parts: readonly Part[]): Literal | Concatenation {
    const [first] = parts;
    if (parts.length === 1 && isString(first)) return first;
    for (const part of parts) if (isString(part)) part.isPart = true;
    const concatenation = new Concatenation(parts);
    this.#strings.push(concatenation);
    return concatenation;
  }
}

function createFrame(bracket: Bracket, start: number): Frame {
  return {
    bracket,
    start,
    tokens: [],
    hasSum: false,
    openAngles: 0,
    assignments: undefined,
    items: [],
    parts: [],
    properties: [],
    shadowed: [],
  };
}

function isInTypeParameters({ openAngles, tokens }: Frame): boolean {
  return openAngles > 0 || (tokens.at(-2)?.text === 'type' && tokens.at(-1)?.kind === 'name');
}

function interleave(items: readonly Data[], separator: Part): Part[] {
  const parts = items.map((item): Part => (isString(item) ? item : { kind: 'hole', value: item }));
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

function isSplitTemplate(items: readonly Data[]): boolean {
  const [first] = items;
  return items.length > 1 && first?.kind === 'string' && items.every(isString);
}
