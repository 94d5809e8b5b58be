import type { ASTNode, DefinitionNode, DocumentNode } from 'graphql';
import { countUpTo } from '../diagnostics/position.ts';
import type { ResolvedOptions } from '../options/defaults.ts';
import { commentsIn } from './gaps.ts';
import type { Cursor, Parsed } from './grammar/cursor.ts';
import { forEachChild } from './nodes.ts';
import { endsLine, placeComment } from './placement.ts';
import type { Child, Gap, Places } from './placement.ts';
import { isImportComment, ownTrivia, triviaOf, withTrivia } from './trivia.ts';
import type { Comment, Trivia } from './trivia.ts';

export interface TriviaOptions {
  /** Without comments, only blank lines are attached. */
  readonly comments: boolean;
  /** Honour `# sdlkit-ignore`. */
  readonly verbatim: boolean;
  /** Default: `'sdlkit'`. */
  readonly places?: Places;
  /** Leave out `#import` lines, except in the header, whose end they mark. */
  readonly dropsImports?: boolean;
}

const IGNORE = /^#\s*(?:sdlkit|prettier)-ignore(?![\w-])/;

/** What the parser must keep for these options. Minified and normalized text keeps nothing. */
export function triviaFor(options: ResolvedOptions): TriviaOptions | undefined {
  if (options.minify || options.normalize) return undefined;
  const { comments, descriptions, style, wrapDirectives } = options;
  const places = style === 'sdlkit' && wrapDirectives ? 'shared' : style;
  // Text left as typed would keep the descriptions in it.
  return { comments, verbatim: descriptions !== false, places };
}

/** Attaches the comments that the cursor has passed to the nodes, one definition at a time. */
export class CommentPlacer {
  readonly #cursor: Cursor;
  readonly #options: TriviaOptions;
  /** Pairs of offsets, from the cursor. */
  readonly #gaps: number[] = [];
  /** The comment lines after the last definition, which belong to whatever comes next. */
  #waiting: Comment[] = [];
  #isApart = false;

  constructor(cursor: Cursor, options: TriviaOptions) {
    this.#cursor = cursor;
    this.#options = options;
    cursor.commentGaps = this.#gaps;
  }

  /** Call it when the cursor has just passed the definition. */
  placeIn(definition: Parsed<DefinitionNode>): void {
    if (this.#gaps.length === 0 && this.#waiting.length === 0) return;
    const gaps = this.#gaps.splice(0);
    const { base } = this.#cursor;
    // Only the first definition has a gap before it that no earlier definition took.
    if (gaps[0] === 0) this.#wait(gaps.shift() as number, gaps.shift() as number, undefined);
    if (this.#waiting.length > 0) {
      ownTrivia(definition).leading = this.#waiting;
      if (this.#waiting.some((comment) => this.#ignores(comment))) this.#keepAsTyped(definition);
      this.#waiting = [];
    }
    const children = new Map<ASTNode, Child[]>();
    if (this.#options.places === 'prettier') this.#keepBeforeIgnores(definition, gaps, children);
    for (let index = 0; index < gaps.length; index += 2) {
      const start = gaps[index] as number;
      const end = gaps[index + 1] as number;
      if (base + start === definition.end) this.#wait(start, end, definition);
      else this.#placeInside(this.#findGap(definition, base + start, base + end, children));
    }
  }

  /** The comments after the last definition, as the trivia of the document. */
  closing(): Trivia | undefined {
    const [start, end] = this.#gaps;
    if (start !== undefined && end !== undefined) this.#wait(start, end, undefined);
    if (this.#waiting.length === 0) return undefined;
    return { closing: this.#waiting, blankBeforeClosing: this.#isApart };
  }

  /** A gap between definitions. A comment on the last line of a definition stays there. */
  #wait(start: number, end: number, previous: DefinitionNode | undefined): void {
    for (const found of commentsIn(this.#cursor.body, start, end)) {
      const comment = { text: found.text, blankAfter: found.blankAfter };
      if (previous && this.#drops(comment)) continue;
      if (previous && found.linesBefore === 0) ownTrivia(previous).trailing = comment;
      else if (this.#waiting.push(comment) === 1) {
        this.#isApart = previous !== undefined && found.linesBefore > 1;
      }
    }
  }

  /**
   * Prettier also leaves `id:   ID # prettier-ignore` as typed. This must be known before the
   * comments inside that node are placed.
   */
  #keepBeforeIgnores(
    definition: Parsed<ASTNode>,
    gaps: readonly number[],
    children: Map<ASTNode, Child[]>,
  ): void {
    const { body, base } = this.#cursor;
    for (let index = 0; index < gaps.length; index += 2) {
      const start = gaps[index] as number;
      const end = gaps[index + 1] as number;
      const [first] = commentsIn(body, start, end);
      if (first?.linesBefore !== 0 || !this.#ignores(first)) continue;
      if (base + start === definition.end) return this.#keepAsTyped(definition);
      const gap = this.#findGap(definition, base + start, base + end, children);
      if (gap.before && endsLine(gap.before, gap, 'prettier')) this.#keepAsTyped(gap.before.node);
    }
  }

  #placeInside(gap: Gap): void {
    const { body, base } = this.#cursor;
    for (const found of commentsIn(body, gap.start - base, gap.end - base)) {
      const comment = { text: found.text, blankAfter: found.blankAfter };
      if (this.#drops(comment)) continue;
      const below = placeComment(comment, gap, {
        sameLine: found.linesBefore === 0,
        blankBefore: found.linesBefore > 1,
        places: this.#options.places ?? 'sdlkit',
      });
      if (below && this.#ignores(comment)) this.#keepAsTyped(below as Parsed<ASTNode>);
    }
  }

  #findGap(
    definition: Parsed<ASTNode>,
    start: number,
    end: number,
    cache: Map<ASTNode, Child[]>,
  ): Gap {
    const { body, base } = this.#cursor;
    const textBetween = (from: number, to: number): string => body.slice(from - base, to - base);
    let parent = definition;
    const owners: Child[] = [{ node: definition, list: 'definitions', isFirst: false }];
    for (;;) {
      let children = cache.get(parent);
      if (!children) cache.set(parent, (children = childrenOf(parent)));
      const passed = countUpTo(children, ({ node }) => node.start < end);
      const before = children[passed - 1];
      if (!before || before.node.end <= start) {
        const next = textBetween(end, end + 1);
        const passedText = before ? textBetween(before.node.end, start) : '';
        return { start, end, next, passedText, parent, owners, before, after: children[passed] };
      }
      parent = before.node;
      if (before.list) owners.push(before);
    }
  }

  #drops(comment: Comment): boolean {
    return this.#options.dropsImports === true && isImportComment(comment);
  }

  #ignores(comment: Comment): boolean {
    return this.#options.verbatim && IGNORE.test(comment.text);
  }

  #keepAsTyped(node: Parsed<ASTNode>): void {
    const { body, base } = this.#cursor;
    const text = body.slice(node.start - base, node.end - base).replace(/\r\n?/g, '\n');
    ownTrivia(node).verbatim = { node, text };
  }
}

function childrenOf(parent: ASTNode): Child[] {
  const children: Child[] = [];
  forEachChild(parent, (node, list) => {
    const isFirst = children.at(-1)?.list !== list;
    children.push({ node: node as Parsed<ASTNode>, list, isFirst });
  });
  return children.sort((a, b) => a.node.start - b.node.start);
}

/** The header is what stands above the last blank line or `#import` before the first definition. */
export function liftHeader(document: DocumentNode): DocumentNode {
  const first = document.definitions[0];
  const leading: Comment[] = (first && triviaOf(first)?.leading) ?? [];
  const end = leading.findLastIndex((comment) => comment.blankAfter || isImportComment(comment));
  const ignore = leading.findIndex((comment) => IGNORE.test(comment.text));
  const length = ignore === -1 ? end + 1 : Math.min(end + 1, ignore);
  return length > 0 ? withTrivia(document, { leading: leading.splice(0, length) }) : document;
}
