// Texts lie inside each other: a page has a script, which has a source map, which has a source, which
// has a string. The search opens each layer, and gives what it finds to core's `Auditor`.
import { Budget, itemsOf, valueAt } from '@sdlkit/core/internal';
import type { Auditor, Data, DataObject, Piece } from '@sdlkit/core/internal';
import { readComments, withoutExamples } from './comments.ts';
import { findEncoded } from './encoded.ts';
import { asSource, excerptOf } from './excerpt.ts';
import type { Excerpt } from './excerpt.ts';
import { languageOf } from './language.ts';
import type { Language } from './language.ts';
import { readMarkup } from './markup.ts';
import { readScript } from './script/read.ts';
import type { Script } from './script/read.ts';
import { Literal, textsOf } from './script/texts.ts';
import type { Text } from './script/texts.ts';

export interface SearchListener {
  /** The offsets of the piece are those of the excerpt. */
  onPiece(piece: Piece, excerpt: Excerpt): void;
  /** A script is not well-formed, so some of it may have been missed. */
  onMalformed(excerpt: Excerpt): void;
}

const MAX_LAYERS = 8;
const ONLY_NAMES_IN_BRACES = /^\s*\{[\w\s,]+\}\s*$/;
/** Data has a key in quotes, or a string as a value. Code that holds GraphQL has a string. */
const QUOTE = /["'`]/;

/** The search of one file. */
export class Search {
  readonly #auditor: Auditor;
  readonly #listener: SearchListener;
  readonly #budget: Budget;
  #isInLibrary = false;

  constructor(auditor: Auditor, size: number, listener: SearchListener) {
    this.#auditor = auditor;
    this.#listener = listener;
    this.#budget = new Budget(size);
  }

  read(excerpt: Excerpt, language: Language): void {
    if (language === 'graphql') this.#report(this.#auditor.inText(excerpt.text, true), excerpt);
    else if (language === 'markup') this.#readMarkup(excerpt);
    else if (language === 'text') this.#readText(excerpt);
    else this.#readCode(excerpt, language === 'script');
  }

  #readMarkup(page: Excerpt): void {
    const { scripts, texts } = readMarkup(page);
    for (const { excerpt, isCode } of scripts) this.read(excerpt, isCode ? 'script' : 'text');
    for (const text of texts) this.#readText(text);
  }

  #readCode(excerpt: Excerpt, mayHaveJsx: boolean): void {
    let script = readScript(excerpt.text, { jsx: mayHaveJsx });
    // Flow's generics can look like JSX.
    if (!script.isComplete && mayHaveJsx) script = readScript(excerpt.text, { jsx: false });
    this.#readScript(script, excerpt);
    if (script.isComplete) return;
    this.#readProse(withoutExamples(excerpt, script.comments));
    this.#listener.onMalformed(excerpt);
  }

  /** A text of unknown kind. It may be GraphQL, but also JSON for `JSON.parse`, or code for `eval`. */
  #readText(excerpt: Excerpt): void {
    const { text, depth } = excerpt;
    const mayBeScript = text.includes('{') && QUOTE.test(text) && depth < MAX_LAYERS;
    const script = mayBeScript ? readScript(text, { jsx: false }) : undefined;
    if (script === undefined) return this.#readProse(excerpt);
    this.#readScript(script, excerpt);
    // Read as prose, the sources in a source map would lose their names.
    if (script.objects.some(isSourceMap)) return;
    this.#readProse(withoutExamples(excerpt, script.comments));
  }

  #readProse(excerpt: Excerpt): void {
    this.#report(this.#auditor.inText(excerpt.text, false), excerpt);
    if (excerpt.depth >= MAX_LAYERS) return;
    for (const encoded of findEncoded(excerpt)) this.#readText(encoded);
  }

  #readScript(script: Script, excerpt: Excerpt): void {
    const budget = this.#budget;
    const done = new Set<Data>();
    for (const object of script.objects) {
      if (isSourceMap(object)) this.#readSourceMap(object, excerpt, done);
      else this.#report(this.#auditor.inObject(object, budget), excerpt);
      this.#readRequest(object, excerpt);
    }
    this.#report(this.#auditor.inDeclarations(script.declarations, budget), excerpt);
    for (const string of script.strings) {
      if (done.has(string)) continue;
      if (mayBeShortQuery(string)) {
        this.#report(this.#auditor.inShortText(string.value), excerptFor(string, excerpt));
      }
      const texts = string.kind === 'string' ? [string] : textsOf(string, budget);
      for (const text of texts) this.#readText(excerptFor(text, excerpt));
    }
    if (this.#isInLibrary) return;
    for (const text of readComments(excerpt, script.comments)) this.#readProse(text);
  }

  /** Alone, `"{total}"` is a placeholder. In `{ query: "{total}" }` it is a query. */
  #readRequest(object: DataObject, excerpt: Excerpt): void {
    const query = valueAt(object, 'query');
    if (!(query instanceof Literal)) return;
    if (!query.value.startsWith('{') || !query.value.endsWith('}')) return;
    this.#budget.spend(query.value.length);
    this.read(excerptFor(query, excerpt), 'graphql');
  }

  #readSourceMap(map: DataObject, excerpt: Excerpt, done: Set<Data>): void {
    const names = itemsOf(valueAt(map, 'sources'));
    const contents = itemsOf(valueAt(map, 'sourcesContent'));
    this.#budget.spend(contents.length);
    done.add(valueAt(map, 'mappings'));
    const wasInLibrary = this.#isInLibrary;
    for (const [index, content] of contents.entries()) {
      if (!(content instanceof Literal) || done.has(content)) continue;
      done.add(content);
      const entry = names[index];
      const name = entry?.kind === 'string' ? entry.value : `source ${index + 1}`;
      this.#isInLibrary = /(?:^|[\\/])node_modules[\\/]/.test(name);
      this.#readSource(asSource(excerptFor(content, excerpt), name), name);
    }
    this.#isInLibrary = wasInLibrary;
  }

  #readSource(source: Excerpt, name: string): void {
    const language = languageOf(name.replace(/\?.*/, ''), source.text);
    // webpack stores what a loader has made of a file under the name of that file.
    const isCompiled = language === 'graphql' && /\b(?:module\.exports|export)\b/.test(source.text);
    this.read(source, isCompiled || source.depth >= MAX_LAYERS ? 'text' : language);
  }

  #report(pieces: readonly Piece[], excerpt: Excerpt): void {
    for (const piece of pieces) this.#listener.onPiece(piece, excerpt);
  }
}

/** `"{total}"` is a placeholder, unless it has spaces inside, or a tag. A minifier renames the tag. */
function mayBeShortQuery(string: Data): string is Literal {
  if (!(string instanceof Literal) || !ONLY_NAMES_IN_BRACES.test(string.value)) return false;
  return string.isTagged || /\{\s/.test(string.value);
}

function isSourceMap(object: DataObject): boolean {
  return valueAt(object, 'mappings') !== undefined && valueAt(object, 'sources') !== undefined;
}

function excerptFor(text: Text, script: Excerpt): Excerpt {
  return excerptOf(script, text.value, (index) => text.offsetAt(index));
}
