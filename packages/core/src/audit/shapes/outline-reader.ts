// The parser refuses a definition with one mistake in it. What ships is often such a definition: a
// template with holes, half of a string, an example with "...". This reader takes the names up to
// the first token that does not fit, and so never loses what stands before it.
import { Lexer } from '../../syntax/grammar/lexer.ts';
import { Token } from '../../syntax/grammar/tokens.ts';
import { MAX_DEPTH } from '../../syntax/limits.ts';
import { NONE } from '../../syntax/nodes.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';

/** Stands in a text for a value that only running the code would tell. No schema may use the name. */
export const HOLE = '__';

interface Word {
  readonly value: string;
  readonly start: number;
}

/** Reads the parts of a definition as outlines. Each method starts at the current token. */
export class OutlineReader extends Lexer {
  /** True once a bracket was left open. The token that did not fit is then the current one. */
  isStopped = false;
  #depth = 0;

  moveTo(offset: number): void {
    this.end = offset;
    this.isStopped = false;
    this.advance();
  }

  is(kind: number): boolean {
    return !this.isStopped && this.kind === kind;
  }

  isWord(word: string): boolean {
    return this.is(Token.NAME) && this.end - this.start === word.length && this.text() === word;
  }

  skip(kind: number): boolean {
    if (!this.is(kind)) return false;
    this.advance();
    return true;
  }

  skipWord(word: string): boolean {
    return this.isWord(word) && this.skip(Token.NAME);
  }

  skipString(): boolean {
    return this.skip(Token.STRING) || this.skip(Token.BLOCK_STRING);
  }

  word(): Word | undefined {
    if (!this.is(Token.NAME)) return undefined;
    const word = { value: this.text(), start: this.start };
    this.advance();
    return word;
  }

  /** `A | B` or `A & B` */
  types(delimiter: number): Outline[] {
    const types: Outline[] = [];
    this.skip(delimiter);
    do {
      const name = this.word();
      if (name) types.push(outlineOf('type', name));
    } while (this.skip(delimiter));
    return types;
  }

  directives(): readonly Outline[] {
    if (!this.is(Token.AT)) return NONE;
    const directives: Outline[] = [];
    while (this.skip(Token.AT)) {
      const name = this.word();
      if (name) directives.push(outlineOf('directive', name, this.#arguments()));
    }
    return directives;
  }

  selections(): readonly Outline[] {
    return this.#list(Token.BRACE_L, Token.BRACE_R, () =>
      this.skip(Token.SPREAD) ? this.#fragment() : this.#field(),
    );
  }

  variableDefinitions(): readonly Outline[] {
    return this.#list(Token.PAREN_L, Token.PAREN_R, () => {
      this.skipString();
      this.skip(Token.DOLLAR);
      if (!this.word()) return undefined;
      const type = this.skip(Token.COLON) ? this.#typeName() : undefined;
      const children = [...this.#defaultValue(), ...this.directives()];
      return type ? [outlineOf('type', type, children)] : NONE;
    });
  }

  fieldDefinitions(): readonly Outline[] {
    return this.#list(Token.BRACE_L, Token.BRACE_R, () => this.#memberDefinition('member'));
  }

  argumentDefinitions(): readonly Outline[] {
    return this.#list(Token.PAREN_L, Token.PAREN_R, () => this.#memberDefinition('argument'));
  }

  enumValueDefinitions(): readonly Outline[] {
    return this.#list(Token.BRACE_L, Token.BRACE_R, () => {
      this.skipString();
      const name = this.word();
      return name && [outlineOf('member', name, this.directives())];
    });
  }

  /** `open Item* close`, if the list is there. `readItem` gives undefined for what does not fit. */
  #list(
    open: number,
    close: number,
    readItem: () => readonly Outline[] | undefined,
  ): readonly Outline[] {
    if (!this.is(open)) return NONE;
    const outlines: Outline[] = [];
    if (++this.#depth <= MAX_DEPTH) this.advance();
    else this.isStopped = true;
    while (!this.isStopped && !this.skip(close)) {
      const item = readItem();
      if (item === undefined) this.isStopped = true;
      else for (const outline of item) outlines.push(outline);
    }
    this.#depth--;
    return outlines;
  }

  #field(): readonly Outline[] | undefined {
    const first = this.word();
    const name = this.skip(Token.COLON) ? this.word() : first;
    if (name === undefined) return undefined;
    const given = this.#arguments();
    const directives = this.directives();
    const selections = this.selections();
    if (directives.some(isClientDirective)) return NONE;
    const field = outlineOf('member', name, [...given, ...directives, ...selections]);
    return first && first !== name ? [outlineOf('alias', first), field] : [field];
  }

  /** What follows `...`: a spread or an inline fragment. */
  #fragment(): readonly Outline[] {
    const condition = this.skipWord('on') ? this.word() : undefined;
    const spread = condition ? undefined : this.word();
    if (spread) this.#arguments();
    const directives = this.directives();
    const children = [...directives, ...this.selections()];
    if (directives.some(isClientDirective)) return NONE;
    // The fragment is read where it is defined. Here it only shows that something is selected.
    if (spread) return [outlineOf('member', { ...spread, value: HOLE }), ...children];
    return condition ? [outlineOf('type', condition, children)] : children;
  }

  #arguments(): readonly Outline[] {
    return this.#list(Token.PAREN_L, Token.PAREN_R, () => this.#namedValue('argument'));
  }

  #namedValue(role: Outline['role']): readonly Outline[] | undefined {
    const name = this.word();
    if (name === undefined) return undefined;
    if (!this.skip(Token.COLON)) return name.value === HOLE ? NONE : undefined;
    return [outlineOf(role, name, this.#value())];
  }

  /** The enum values and input fields in a value. */
  #value(): readonly Outline[] | undefined {
    if (this.is(Token.BRACKET_L)) {
      return this.#list(Token.BRACKET_L, Token.BRACKET_R, () => this.#value());
    }
    if (this.is(Token.BRACE_L)) {
      return this.#list(Token.BRACE_L, Token.BRACE_R, () => this.#namedValue('member'));
    }
    if (this.skipString() || this.skip(Token.INT) || this.skip(Token.FLOAT)) return NONE;
    const isVariable = this.skip(Token.DOLLAR);
    const name = this.word();
    return name && (isVariable ? NONE : [outlineOf('member', name)]);
  }

  #defaultValue(): readonly Outline[] {
    return (this.skip(Token.EQUALS) && this.#value()) || NONE;
  }

  /** `Description? Name ArgumentsDefinition? : Type DefaultValue? Directives?` */
  #memberDefinition(role: Outline['role']): readonly Outline[] | undefined {
    this.skipString();
    const name = this.word();
    if (name === undefined) return undefined;
    const inputs = role === 'member' ? this.argumentDefinitions() : NONE;
    const type = this.skip(Token.COLON) ? this.#typeName() : undefined;
    if (type === undefined && inputs.length === 0) return name.value === HOLE ? NONE : undefined;
    const types = type ? [outlineOf('type', type)] : NONE;
    const children = [...inputs, ...types, ...this.#defaultValue(), ...this.directives()];
    return [outlineOf(role, name, children)];
  }

  /** The name in `[Name!]!` */
  #typeName(): Word | undefined {
    while (this.skip(Token.BRACKET_L));
    const name = this.word();
    while (this.skip(Token.BANG) || this.skip(Token.BRACKET_R));
    return name;
  }
}

/** Apollo Client answers a field under `@client` itself, so that is not the server's field. */
export function isClientDirective({ role, name }: Outline): boolean {
  return role === 'directive' && name === 'client';
}
