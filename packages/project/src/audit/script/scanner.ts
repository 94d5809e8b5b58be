// Splits JavaScript, TypeScript, JSX or JSON into tokens, in one pass that keeps no tree. The parser
// in `code/` will not do here: on a 10 MB bundle it takes 6 s and 700 MB, and on some TypeScript its
// time is exponential.
//
// Only the tokens before it tell whether a `/` starts a regular expression, and a `<` an element. So
// the scanner checks its result: if a string or a bracket stays open, the scan is not complete.

export interface TokenSink {
  name(text: string, start: number): void;
  /** An operator, `,` or `;`. */
  punctuator(text: string): void;
  /** A number, a regular expression or a JSX element. */
  other(): void;
  /** The text between the quotes. */
  string(start: number, end: number): void;
  /** The text between a backtick, a hole and the next. */
  templateText(start: number, end: number): void;
  comment(start: number, end: number): void;
  /** A line break that can take the place of a `;`. */
  lineBreak(): void;
  open(bracket: Bracket, start: number): void;
  close(): void;
}

export type Bracket = '(' | '[' | '{' | '`' | '${';

/** What the scanner is inside of. After the `)` of a `condition`, a statement begins. */
type Context = Bracket | 'condition' | 'tag' | 'children';

/** An expression follows each of these. */
export const OPERATOR_WORDS: ReadonlySet<string> = new Set(
  'await case default delete do else in instanceof new return throw typeof void yield'.split(' '),
);
const CONDITION_WORDS: ReadonlySet<string> = new Set(['if', 'for', 'while', 'with']);

const OPERATOR = /[=!]==?|=>|&&|\|\||\?\?|\?\.(?!\d)|\.\.\.|\+[+=]|--|[^]/y;
const LINE_END = /[\n\r]/g;
/** `<T,>(`, `<T extends U>(` and `<T>(` begin a generic function. */
const ELEMENT = /<(?:>|(?![\w$]+(?:\s*[,=]|\s+extends\s)|[A-Z]\w?>\()[A-Za-z_$])/y;
const STOP_IN_TAG = /[{"'<>]|\/[>/*]/g;
const STOP_IN_CHILDREN = /[{<]/g;

/** Gives each token to the sink. Returns whether every string and every bracket was closed. */
export function scan(text: string, sink: TokenSink, { jsx }: { jsx: boolean }): boolean {
  return new Scanner(text, sink, jsx).run();
}

class Scanner {
  readonly #text: string;
  readonly #sink: TokenSink;
  readonly #allowsJsx: boolean;
  readonly #contexts: Context[] = [];
  #at = 0;
  #isComplete = true;
  /** Whether an expression can begin here. */
  #expectsOperand = true;
  /** The last token, if it was a name or a punctuator. */
  #previous = '';
  #followsLineBreak = false;

  constructor(text: string, sink: TokenSink, allowsJsx: boolean) {
    this.#text = text;
    this.#sink = sink;
    this.#allowsJsx = allowsJsx;
  }

  run(): boolean {
    // A source map may begin with a line that keeps browsers from running it.
    if (/^(?:#!|\)\]\}')/.test(this.#text)) this.#at = this.#find(LINE_END);
    while (this.#at < this.#text.length) {
      const context = this.#contexts[this.#contexts.length - 1];
      if (context === '`') this.#readTemplateText();
      else if (context === 'tag') this.#readInTag();
      else if (context === 'children') this.#readInChildren();
      else this.#readToken();
    }
    return this.#isComplete && this.#contexts.length === 0;
  }

  #readToken(): void {
    const code = this.#text.charCodeAt(this.#at);
    if (isSpace(code)) {
      this.#followsLineBreak ||= code === 0x0a;
      this.#at++;
      return;
    }
    if (isWordPart(code)) return this.#readWord();
    const character = this.#text[this.#at] as string;
    switch (character) {
      case '"':
      case "'":
        return this.#readString(character);
      case '(':
        return this.#open('(', CONDITION_WORDS.has(this.#previous) ? 'condition' : '(');
      case '[':
      case '{':
      case '`':
        return this.#open(character, character);
      case ')':
      case ']':
      case '}':
        return this.#close(character);
      case '/':
        if (this.#skipComment()) return;
        return this.#expectsOperand ? this.#readRegExp() : this.#readOperator();
      case '<':
        return this.#isAtElement() ? this.#openElement() : this.#readOperator();
      default:
        return this.#readOperator();
    }
  }

  #readWord(): void {
    const text = this.#text;
    const start = this.#at;
    let end = start + 1;
    while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
    this.#noteLineBreak();
    const first = text.charCodeAt(start);
    if (first >= 0x30 && first <= 0x39) {
      this.#sink.other();
      return this.#passed(end, '', false);
    }
    const word = text.slice(start, end);
    this.#sink.name(word, start);
    // After a dot, a keyword is only the name of a property.
    if (this.#previous === '.' || this.#previous === '?.') return this.#passed(end, '', false);
    this.#passed(end, word, OPERATOR_WORDS.has(word));
  }

  #readOperator(): void {
    let operator = this.#text[this.#at] as string;
    if (operator !== ',' && operator !== ':') {
      OPERATOR.lastIndex = this.#at;
      operator = OPERATOR.exec(this.#text)?.[0] as string;
    }
    this.#sink.punctuator(operator);
    // These can stand before an operand or after it: `++a`, `a++`, and TypeScript's `a!`.
    const isEitherSide = operator === '++' || operator === '--' || operator === '!';
    this.#passed(this.#at + operator.length, operator, !isEitherSide || this.#expectsOperand);
  }

  #readString(quote: string): void {
    const text = this.#text;
    const quoteCode = quote.charCodeAt(0);
    let end = this.#at + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === quoteCode || code === 0x0a) break;
      if (code === 0x5c) end += text.startsWith('\r\n', end + 1) ? 2 : 1;
    }
    this.#isComplete &&= text[end] === quote;
    this.#noteLineBreak();
    this.#sink.string(this.#at + 1, end);
    this.#passed(end + 1, '', false);
  }

  #readTemplateText(): void {
    const text = this.#text;
    let end = this.#at;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === 0x60 || (code === 0x24 && text[end + 1] === '{')) break;
      if (code === 0x5c) end++;
    }
    this.#sink.templateText(this.#at, end);
    this.#at = end;
    if (text[end] === '$') this.#open('${', '${');
    else if (end < text.length) this.#close('`');
  }

  #readRegExp(): void {
    const text = this.#text;
    let isInClass = false;
    let end = this.#at + 1;
    for (; end < text.length && text[end] !== '\n' && (isInClass || text[end] !== '/'); end++) {
      if (text[end] === '\\') end++;
      else if (text[end] === '[') isInClass = true;
      else if (text[end] === ']') isInClass = false;
    }
    this.#isComplete &&= text[end] === '/';
    this.#sink.other();
    this.#passed(end + 1, '', false);
  }

  #skipComment(): boolean {
    const text = this.#text;
    const start = this.#at + 2;
    if (text[start - 1] === '/') {
      this.#at = this.#find(LINE_END);
      this.#sink.comment(start, this.#at);
      return true;
    }
    if (text[start - 1] !== '*') return false;
    const end = text.indexOf('*/', start);
    this.#isComplete &&= end !== -1;
    this.#sink.comment(start, end === -1 ? text.length : end);
    this.#at = end === -1 ? text.length : end + 2;
    return true;
  }

  #open(bracket: Bracket, context: Context): void {
    this.#contexts.push(context);
    this.#sink.open(bracket, this.#at);
    this.#passed(this.#at + bracket.length, '', true);
  }

  #close(bracket: string): void {
    const context = this.#contexts[this.#contexts.length - 1];
    if (closerOf(context) === bracket) {
      this.#contexts.pop();
      this.#sink.close();
    } else this.#isComplete = false;
    // Nobody divides an object or a function, so a `/` after `}` starts a regular expression.
    this.#passed(this.#at + 1, bracket, bracket === '}' || context === 'condition');
  }

  #isAtElement(): boolean {
    if (!this.#allowsJsx || !this.#expectsOperand || this.#previous === '<') return false;
    ELEMENT.lastIndex = this.#at;
    return ELEMENT.test(this.#text);
  }

  #openElement(): void {
    this.#sink.other();
    this.#contexts.push('tag');
    this.#at++;
  }

  #readInTag(): void {
    const text = this.#text;
    const at = (this.#at = this.#find(STOP_IN_TAG));
    const character = text[at];
    if (character === '{') return this.#open('{', '{');
    if (character === '"' || character === "'") {
      // The value of an attribute has no escapes, and may take several lines.
      const end = this.#indexOf(character, at + 1);
      this.#sink.string(at + 1, end);
      this.#at = end + 1;
    } else if (character === '<') {
      // Type arguments, as in `<List<User> />`.
      this.#at = this.#endOfTypeArguments();
    } else if (character === '>') {
      this.#contexts[this.#contexts.length - 1] = 'children';
      this.#at++;
    } else if (character === '/' && !this.#skipComment()) this.#closeElement(at + 2);
  }

  #readInChildren(): void {
    const text = this.#text;
    const at = (this.#at = this.#find(STOP_IN_CHILDREN));
    if (text[at] === '{') this.#open('{', '{');
    else if (text.startsWith('</', at)) this.#closeElement(this.#indexOf('>', at) + 1);
    else if (at < text.length) this.#openElement();
  }

  #closeElement(end: number): void {
    this.#contexts.pop();
    this.#passed(end, '', false);
  }

  #endOfTypeArguments(): number {
    const text = this.#text;
    let end = this.#at + 1;
    for (let depth = 1; depth > 0 && end < text.length; end++) {
      if (text[end] === '<') depth++;
      else if (text[end] === '>' && text[end - 1] !== '=') depth--;
    }
    return end;
  }

  /** Code without semicolons ends a statement, or a member of a type, where a line ends. */
  #noteLineBreak(): void {
    const endsOperand = !this.#expectsOperand || this.#previous === '}' || this.#previous === '>';
    if (this.#followsLineBreak && endsOperand) this.#sink.lineBreak();
  }

  #passed(end: number, token: string, expectsOperand: boolean): void {
    this.#at = end;
    this.#previous = token;
    this.#expectsOperand = expectsOperand;
    this.#followsLineBreak = false;
  }

  /** Where the next match starts, or the end of the text. */
  #find(pattern: RegExp): number {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text)?.index ?? this.#text.length;
  }

  #indexOf(character: string, from: number): number {
    const index = this.#text.indexOf(character, from);
    return index === -1 ? this.#text.length : index;
  }
}

function closerOf(context: Context | undefined): string | undefined {
  if (context === '(' || context === 'condition') return ')';
  if (context === '{' || context === '${') return '}';
  return context === '[' ? ']' : context;
}

function isSpace(code: number): boolean {
  return code <= 0x20 || code === 0xa0 || code === 0xfeff;
}

/** Letters, digits, `_`, `$`, and all that is not ASCII. */
function isWordPart(code: number): boolean {
  const lowerCase = code | 0x20;
  if (lowerCase >= 0x61 && lowerCase <= 0x7a) return true;
  return (code >= 0x30 && code <= 0x39) || code === 0x5f || code === 0x24 || code > 0xa0;
}
