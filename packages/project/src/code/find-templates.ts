import type { CallExpression, Comment, Node } from '@babel/types';
import { startsDefinition } from './interpolations.ts';
import type { Scope } from './scope.ts';
import type { Site, Survey } from './survey.ts';
import { dottedName, propertyName, withoutCasts } from './syntax.ts';
import { GRAPHQL_FIRST_LINE, isTagOfModule } from './tags.ts';
import type { Tags } from './tags.ts';
import type { ValueReader } from './value-reader.ts';
import type { Mark, Template } from './values.ts';

/** GraphQL that is in a string or is joined with `+`, and so cannot be read as one template. */
export interface UnreadString {
  readonly start: number;
  readonly mark: Mark;
  /** The function that is called with it, if there is one. */
  readonly callee: string | undefined;
}

/** Finds the templates of one file that are GraphQL, and sets their `mark`. */
export class TemplateFinder {
  readonly unread: UnreadString[] = [];
  readonly #templates = new Set<Template>();
  readonly #values: ValueReader;
  readonly #tags: Tags;
  readonly #text: string;

  constructor(text: string, values: ValueReader, tags: Tags) {
    this.#text = text;
    this.#values = values;
    this.#tags = tags;
  }

  /** The templates, in the order of the file. */
  find({ templates, calls }: Survey, comments: readonly Comment[]): Template[] {
    const commented = this.#offsetsAfter(comments);
    for (const site of templates) this.#visitTemplate(site, commented);
    for (const { node, scope } of calls) this.#visitCall(node as CallExpression, scope);
    return [...this.#templates].toSorted((a, b) => a.start - b.start);
  }

  #visitTemplate({ node, parent, scope }: Site, commented: ReadonlySet<number>): void {
    const start = node.start as number;
    const isTagged = parent?.type === 'TaggedTemplateExpression';
    let mark = isTagged ? this.#markOfTag(parent.tag, scope, false) : undefined;
    if (mark === undefined && commented.has(isTagged ? (parent.start as number) : start)) {
      if (parent?.type === 'BinaryExpression' && parent.start === start) {
        this.unread.push({ start, mark: 'indirect', callee: undefined });
        return;
      }
      const isPartOfMore = parent?.start === start && parent.type !== 'ExpressionStatement';
      mark = isTagged || isPartOfMore ? 'indirect' : 'tag';
    }
    if (mark === undefined && GRAPHQL_FIRST_LINE.test(firstText(node) ?? '')) mark = 'first-line';
    if (mark === undefined) return;
    // The tag comes first, because `String.raw` decides how the text is read.
    if (isTagged) this.#noteTag(parent, scope);
    this.#add(this.#values.read(node, scope) as Template, mark);
  }

  #visitCall(call: CallExpression, scope: Scope): void {
    const { callee, start } = call;
    const [given, second] = call.arguments;
    const argument = given && withoutCasts(given);
    if (argument === undefined || !MAY_BE_TEXT.has(argument.type)) return;
    // Looking up a callee takes time, and most calls with a string are like `t('Save')`.
    if (argument.type === 'StringLiteral' && !isGraphQL(argument.value)) return;
    const mark = this.#markOfTag(callee, scope, true);
    if (mark === undefined) return;

    this.#noteTag(call, scope);
    const value = this.#values.read(argument, scope);
    const isInPlace = argument.type === 'TemplateLiteral';
    if (value.kind === 'template') {
      if (second?.type === 'ArrayExpression') value.fragments = this.#values.read(second, scope);
      if (isInPlace && isAddress(value)) return;
      if (isInPlace) this.#add(value, mark);
      else if (isGraphQL(value.texts[0])) this.#add(value, value.mark ?? 'indirect');
    } else if (isGraphQL(value.kind === 'text' ? value.text : firstText(argument))) {
      this.unread.push({
        start: start as number,
        mark: argument.type === 'Identifier' ? 'indirect' : mark,
        callee: this.#text.slice(callee.start as number, callee.end as number),
      });
    }
  }

  /** Undefined if the expression is not a GraphQL tag. */
  #markOfTag(expression: Node, scope: Scope, isCalled: boolean): Mark | undefined {
    const tag = withoutCasts(expression);
    const { names } = this.#tags;
    if (tag.type === 'Identifier') {
      if (names.includes(tag.name)) return 'tag';
      // Only a variable or an import can be a renamed tag.
      const bound = scope.find(tag.name)?.node;
      if (bound?.type === 'Identifier' && names.includes(bound.name)) return 'indirect';
      if (bound === undefined) return undefined;
      if (isTagFactory(withoutCasts(bound))) return 'indirect';
    } else if (tag.type !== 'MemberExpression') return undefined;
    else if (!this.#isNameOfTag(propertyName(tag.property, tag.computed))) return undefined;

    const value = this.#values.read(tag, scope);
    if (isTagOfModule(value, this.#tags)) return tag.type === 'Identifier' ? 'tag' : 'indirect';
    if (value.kind !== 'member' || !names.includes(value.name)) return undefined;
    // `octokit.graphql(`…`)` calls the client of another server. A member of a module is a tag.
    return !isCalled || value.object.kind === 'module' ? 'indirect' : undefined;
  }

  #isNameOfTag(name = ''): boolean {
    const { names, modules } = this.#tags;
    return (
      names.includes(name) || modules.some(({ identifier = 'default' }) => identifier === name)
    );
  }

  #noteTag(node: Node, scope: Scope): void {
    const value = this.#values.read(node, scope);
    if (value.kind === 'call') value.isTag = true;
  }

  #add(template: Template, mark: Mark): void {
    if (template.mark !== 'tag') template.mark = mark;
    this.#templates.add(template);
  }

  /** Where the expressions start that a GraphQL comment stands before. */
  #offsetsAfter(comments: readonly Comment[]): Set<number> {
    const gap = /(?:[\s(]|<const>)*/y;
    const marking = comments.filter(
      ({ value }) => value.replace(/^\*/, '').trim().toLowerCase() === this.#tags.comment,
    );
    return new Set(
      marking.map(({ end = 0 }) => {
        gap.lastIndex = end;
        gap.test(this.#text);
        return gap.lastIndex;
      }),
    );
  }
}

const MAY_BE_TEXT = new Set([
  'BinaryExpression',
  'Identifier',
  'StringLiteral',
  'TaggedTemplateExpression',
  'TemplateLiteral',
]);

/** gql.tada makes its tag with `const tada = initGraphQLTada()`. */
function isTagFactory(node: Node): boolean {
  return node.type === 'CallExpression' && dottedName(node.callee) === 'initGraphQLTada';
}

/** `graphql('/api')` has a string too. */
function isGraphQL(text: string | undefined): boolean {
  return text !== undefined && text.trim() !== '' && startsDefinition(text);
}

function isAddress({ texts }: Template): boolean {
  return /^(?:https?:)?\//.test(texts.join(''));
}

function firstText(node: Node): string | undefined {
  if (node.type === 'BinaryExpression') return firstText(node.left);
  if (node.type === 'TemplateLiteral') return node.quasis[0]?.value.raw;
  return node.type === 'StringLiteral' ? node.value : undefined;
}
