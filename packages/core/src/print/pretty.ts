import type {
  ASTNode,
  DefinitionNode,
  DirectiveNode,
  DocumentNode,
  ExecutableDefinitionNode,
  InputValueDefinitionNode,
  SelectionSetNode,
  StringValueNode,
  VariableDefinitionNode,
} from 'graphql';
import { FRAGMENT_ARGUMENT, Kind } from '../syntax/kinds.ts';
import { fragmentArgumentsOf, isExtension, isRepeatable, keywordOf } from '../syntax/nodes.ts';
import type { SystemDefinition, SystemNode } from '../syntax/nodes.ts';
import { triviaOf } from '../syntax/trivia.ts';
import type { Comment, Trivia } from '../syntax/trivia.ts';
import { sortsDefinitions } from '../options/defaults.ts';
import type { ResolvedOptions } from '../options/defaults.ts';
import { Layout } from './layout.ts';
import {
  BLOCK,
  hasComments,
  LIST,
  ListPrinter,
  OBJECT,
  PARENTHESES,
  TIGHT_OBJECT,
} from './lists.ts';
import type { Brackets } from './lists.ts';
import { breakOr } from './writer.ts';
import type { Writer } from './writer.ts';
import { canBeShorthand } from '../syntax/spelling/shorthand.ts';
import { ESCAPES, isPlainString, quote, spellBlock } from '../syntax/spelling/strings.ts';
import { printType } from '../syntax/spelling/types.ts';

const SPACE = breakOr(' ');
const FIRST_DIRECTIVE = breakOr(' ', '', 1);
const FIRST_MEMBER = breakOr(' ', '| ');
const NEXT_MEMBER = breakOr(' | ', '| ');

export function printPretty(document: DocumentNode, options: ResolvedOptions): string {
  const layout = new Layout(options);
  writeDocument(document, options, layout);
  return layout.finish();
}

export function writeDocument(document: DocumentNode, options: ResolvedOptions, out: Writer): void {
  const trivia = triviaOf(document);
  const printer = new Printer(options, out, trivia?.leading);
  for (const definition of document.definitions) printer.definition(definition);
  printer.finish(trivia);
}

/** Prints a document one definition at a time. */
export class Printer {
  readonly #out: Writer;
  readonly #lists: ListPrinter;
  readonly #descriptions: 'block' | 'preserve' | false;
  /** Whether to follow the rules that keep Prettier from changing the result. */
  readonly #suitsPrettier: boolean;
  readonly #isPrettierStyle: boolean;
  /** Whether definitions with no blank line between them stay so. */
  readonly #keepsAdjacent: boolean;
  readonly #braces: Brackets;
  #previous: DefinitionNode | undefined;
  /** Whether the operation at hand is written as a bare `{ }`. */
  #isShorthand = false;

  constructor(options: ResolvedOptions, out: Writer, header?: readonly Comment[]) {
    this.#out = out;
    this.#suitsPrettier = options.wrapDirectives;
    this.#isPrettierStyle = options.style === 'prettier';
    this.#keepsAdjacent = this.#isPrettierStyle && !sortsDefinitions(options);
    this.#braces = options.bracketSpacing ? OBJECT : TIGHT_OBJECT;
    this.#lists = new ListPrinter(out, (node) => this.#node(node), options);
    this.#descriptions = options.descriptions;
    this.#lists.comments(header);
  }

  definition(node: DefinitionNode): void {
    const previous = this.#previous;
    const lacksKeyword = node.kind === Kind.OPERATION_DEFINITION && !triviaOf(node)?.keyword;
    this.#isShorthand =
      lacksKeyword && canBeShorthand(node, previous, this.#descriptions !== false);
    const isAdjacent = this.#keepsAdjacent && triviaOf(node)?.adjacent;
    if (previous && !isAdjacent) this.#lists.blankAfter(previous);
    // A copy is never left as typed, so it gets the keyword that it needs here.
    this.#lists.item(lacksKeyword && !this.#isShorthand ? { ...node } : node);
    this.#out.newline();
    this.#previous = node;
  }

  /** Takes the trivia of the document, for its last comments. */
  finish(trivia: Trivia | undefined): void {
    if (trivia?.blankBeforeClosing && this.#previous) this.#out.newline();
    this.#lists.comments(trivia?.closing);
  }

  #node(node: ASTNode): void {
    const out = this.#out;
    switch (node.kind) {
      case Kind.FIELD_DEFINITION:
        this.#description(node.description, node);
        out.text(node.name.value);
        this.#arguments(node, node.arguments);
        out.text(`: ${printType(node.type)}`);
        return this.#directives(node.directives);
      case Kind.INPUT_VALUE_DEFINITION:
        return this.#inputValue(node, node.name.value);
      case Kind.VARIABLE_DEFINITION:
        return this.#inputValue(node, `$${node.variable.name.value}`);
      case Kind.ENUM_VALUE_DEFINITION:
        this.#description(node.description, node);
        out.text(node.name.value);
        return this.#directives(node.directives);
      case Kind.OPERATION_TYPE_DEFINITION:
        return out.text(`${node.operation}: ${node.type.name.value}`);
      case Kind.OPERATION_DEFINITION:
      case Kind.FRAGMENT_DEFINITION:
        return this.#executable(node);
      case Kind.FIELD:
        out.text(node.alias ? `${node.alias.value}: ${node.name.value}` : node.name.value);
        this.#arguments(node, node.arguments);
        this.#directives(node.directives);
        return this.#selections(node.selectionSet);
      case Kind.FRAGMENT_SPREAD:
        out.text(`...${node.name.value}`);
        this.#arguments(node, fragmentArgumentsOf(node));
        return this.#directives(node.directives);
      case Kind.INLINE_FRAGMENT:
        out.text(node.typeCondition ? `... on ${node.typeCondition.name.value}` : '...');
        this.#directives(node.directives);
        return this.#selections(node.selectionSet);
      case Kind.DIRECTIVE:
        return this.#directive(node);
      case Kind.ARGUMENT:
      case FRAGMENT_ARGUMENT:
      case Kind.OBJECT_FIELD:
        out.text(`${node.name.value}: `);
        return this.#node(node.value);
      case Kind.LIST:
        return this.#lists.bracketed(node, node.values, LIST);
      case Kind.OBJECT:
        return this.#lists.bracketed(node, node.fields, this.#braces);
      case Kind.STRING:
        return void this.#string(node, node.block === true);
      case Kind.VARIABLE:
        return out.text(`$${node.name.value}`);
      case Kind.NAMED_TYPE:
        return out.text(node.name.value);
      case Kind.NULL:
        return out.text('null');
      case Kind.NAME:
      case Kind.INT:
      case Kind.FLOAT:
      case Kind.ENUM:
      case Kind.BOOLEAN:
        return out.text(String(node.value));
      default:
        return this.#system(node as SystemDefinition);
    }
  }

  /** Description? extend? keyword Name? Arguments? Implements? Directives? Body? */
  #system(node: SystemDefinition): void {
    const out = this.#out;
    const keyword = keywordOf(node);
    this.#description(node.description, node);
    out.text(isExtension(node) ? `extend ${keyword}` : keyword);
    if (node.name) out.text(`${keyword === 'directive' ? ' @' : ' '}${node.name.value}`);
    this.#arguments(node, node.arguments);
    const members = node.fields ?? node.values ?? node.operationTypes;
    // In `type A @key { # why`, Prettier gives the comment to the list before it, which then breaks.
    const breaksHead = this.#isPrettierStyle && headEndsInComment(node, members);
    if (node.interfaces?.length) {
      const [directive] = node.directives ?? [];
      out.text(' implements ');
      out.open();
      if (directive ? followsComment(directive) : breaksHead) out.forceBreak();
      this.#lists.separated(node.interfaces, undefined, SPACE, ' &');
      out.close();
    }
    if (node.types?.length) {
      out.open();
      this.#directives(node.directives, breaksHead);
      out.text(' =');
      this.#lists.separated(node.types, FIRST_MEMBER, NEXT_MEMBER);
      return out.close();
    }
    this.#directives(node.directives, breaksHead);
    this.#locations(node);
    if (members?.length) {
      out.text(' ');
      this.#lists.bracketed(node, members, BLOCK);
    }
  }

  #locations(node: SystemNode): void {
    const { locations } = node;
    if (locations === undefined) return;
    this.#out.text(isRepeatable(node) ? ' repeatable on' : ' on');
    if (this.#suitsPrettier && !hasComments(locations)) {
      return this.#out.text(` ${locations.map(({ value }) => value).join(' | ')}`);
    }
    this.#out.open();
    this.#lists.separated(locations, FIRST_MEMBER, NEXT_MEMBER);
    this.#out.close();
  }

  #executable(node: ExecutableDefinitionNode): void {
    const out = this.#out;
    this.#description(node.description, node);
    if (this.#isShorthand) {
      return this.#lists.bracketed(node.selectionSet, node.selectionSet.selections, BLOCK);
    }
    if (node.kind === Kind.FRAGMENT_DEFINITION) {
      out.text(`fragment ${node.name.value}`);
      this.#arguments(node, node.variableDefinitions);
      out.text(` on ${node.typeCondition.name.value}`);
    } else {
      const name = node.name?.value ?? '';
      out.text(
        name || node.variableDefinitions?.length ? `${node.operation} ${name}` : node.operation,
      );
      this.#arguments(node, node.variableDefinitions);
    }
    if (this.#suitsPrettier && node.directives?.length) {
      // Prettier does not indent the directives of an operation or fragment.
      out.open();
      this.#lists.unindented(node.directives, SPACE, SPACE);
      out.close();
    } else this.#directives(node.directives);
    this.#selections(node.selectionSet);
  }

  #inputValue(node: InputValueDefinitionNode | VariableDefinitionNode, name: string): void {
    this.#description(node.description, node);
    this.#out.text(`${name}: ${printType(node.type)}`);
    if (node.defaultValue) {
      this.#out.text(' = ');
      this.#node(node.defaultValue);
    }
    this.#directives(node.directives);
  }

  #arguments(holder: ASTNode, items: readonly ASTNode[] | undefined): void {
    if (items?.length) this.#lists.bracketed(holder, items, PARENTHESES);
  }

  #selections(set: SelectionSetNode | undefined): void {
    if (set === undefined) return;
    this.#out.text(' ');
    this.#lists.bracketed(set, set.selections, BLOCK);
  }

  #directives(directives: readonly DirectiveNode[] | undefined, isBroken = false): void {
    if (!directives?.length) return;
    const out = this.#out;
    if (this.#suitsPrettier || hasComments(directives)) {
      out.open();
      if (isBroken) out.forceBreak();
      this.#lists.separated(directives, FIRST_DIRECTIVE, SPACE);
      return out.close();
    }
    out.stopMeasuring();
    for (const directive of directives) {
      out.text(' ');
      this.#directive(directive);
    }
  }

  #directive(node: DirectiveNode): void {
    this.#out.text(`@${node.name.value}`);
    const items = node.arguments ?? [];
    const only = items.length === 1 ? items[0] : undefined;
    if (items.length === 0) return;
    if (this.#suitsPrettier) return this.#arguments(node, items);
    // Wrapping one long string, as in `@deprecated(reason: "...")`, would gain nothing.
    if (
      only?.value.kind === Kind.STRING &&
      !(only.value.block && spellBlock(only.value.value)) &&
      !hasInnerComments(node, only)
    ) {
      return this.#out.literal(`(${only.name.value}: ${quote(only.value.value)})`);
    }
    this.#lists.bracketed(node, items, PARENTHESES, true);
  }

  #description(description: StringValueNode | undefined, node: ASTNode): void {
    let comments: readonly Comment[] | undefined = triviaOf(node)?.inner;
    if (description && this.#descriptions !== false) {
      const isBlock = this.#string(
        description,
        this.#descriptions === 'block' || description.block === true,
      );
      comments = this.#lists.endLineWith(comments);
      if (this.#suitsPrettier && !isBlock && node.kind === Kind.INPUT_VALUE_DEFINITION) {
        this.#out.mayBreak(SPACE);
      } else this.#out.newline();
    }
    this.#lists.comments(comments);
  }

  /** Prints a block string if one is wanted and can spell the value. Returns whether it did. */
  #string(node: StringValueNode, wantsBlock: boolean): boolean {
    const out = this.#out;
    const { value } = node;
    if (wantsBlock && isPlainString(node)) {
      out.blockLine(value);
      return true;
    }
    const block = wantsBlock ? spellBlock(value) : undefined;
    if (typeof block === 'string') {
      out.forceBreak();
      out.literal(block);
      return true;
    }
    if (block) {
      out.text('"""');
      for (const line of block) {
        out.newline();
        if (line !== '') out.text(line);
      }
      out.newline();
      out.text('"""');
      return true;
    }
    out.literal(quote(value, this.#suitsPrettier ? ESCAPES.required : ESCAPES.readable));
    return false;
  }
}

/** Whether a comment follows the `{` of a type or the `=` of a union. */
function headEndsInComment(node: SystemNode, members: readonly ASTNode[] | undefined): boolean {
  if (node.types?.[0]) return followsComment(node.types[0]);
  return Boolean(members?.length && triviaOf(node)?.opening);
}

/** Whether a comment ends the line before the node. */
function followsComment(node: ASTNode): boolean {
  return triviaOf(node)?.leading?.[0]?.endsLineBefore === true;
}

function hasInnerComments(directive: DirectiveNode, argument: ASTNode): boolean {
  const trivia = triviaOf(directive);
  return Boolean(trivia?.opening ?? trivia?.closing) || hasComments([argument]);
}
