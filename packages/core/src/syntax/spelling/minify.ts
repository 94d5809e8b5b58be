import type {
  ASTNode,
  DefinitionNode,
  SelectionSetNode,
  StringValueNode,
  TypeNode,
  ValueNode,
} from 'graphql';
import { FRAGMENT_ARGUMENT, Kind } from '../kinds.ts';
import { fragmentArgumentsOf, isExtension, isRepeatable, keywordOf } from '../nodes.ts';
import type { SystemDefinition, SystemNode } from '../nodes.ts';
import { canBeShorthand } from './shorthand.ts';
import { hasRawControl, isPlainString, shortestString } from './strings.ts';
import { TextBuffer } from './text-buffer.ts';
import { addType, printType } from './types.ts';

export interface MinifyOptions {
  readonly descriptions?: unknown;
  /** The text of the input. If it holds raw control characters itself, the output may too. */
  readonly texts?: readonly string[] | undefined;
}

/** The shortest spelling of a document, or of any node in one. */
export function printMinified(node: ASTNode, options: MinifyOptions = {}): string {
  const minifier = new Minifier(options);
  minifier.node(node);
  return minifier.finish();
}

// What the output ends in. That decides whether the next token needs a space before it.
const PUNCTUATOR = 0;
const WORD = 1;
const EMPTY_STRING = 2;

export class Minifier {
  readonly #output = new TextBuffer();
  #last: number = PUNCTUATOR;
  #previous: DefinitionNode | undefined;
  readonly #descriptions: boolean;
  readonly #allowsControls: () => boolean;

  constructor({ descriptions, texts = [] }: MinifyOptions) {
    this.#descriptions = descriptions !== false;
    let allows: boolean | undefined;
    this.#allowsControls = () => (allows ??= texts.some(hasRawControl));
  }

  /** The next definition of a document. */
  definition(node: DefinitionNode): void {
    this.node(node);
    this.#previous = node;
  }

  finish(): string {
    return this.#output.finish();
  }

  node(node: ASTNode): void {
    switch (node.kind) {
      case Kind.FIELD_DEFINITION:
        this.#description(node.description);
        this.#word(node.name.value);
        this.#list('(', node.arguments, ')');
        this.#type(node.type);
        return this.#each(node.directives);
      case Kind.INPUT_VALUE_DEFINITION:
        this.#description(node.description);
        this.#word(node.name.value);
        this.#type(node.type, node.defaultValue);
        return this.#each(node.directives);
      case Kind.ENUM_VALUE_DEFINITION:
        this.#description(node.description);
        this.#word(node.name.value);
        return this.#each(node.directives);
      case Kind.OPERATION_TYPE_DEFINITION:
        this.#word(node.operation);
        return this.#type(node.type);
      case Kind.DOCUMENT:
        for (const definition of node.definitions) this.definition(definition);
        return;
      case Kind.OPERATION_DEFINITION:
        this.#description(node.description);
        if (!canBeShorthand(node, this.#previous, this.#descriptions)) this.#word(node.operation);
        if (node.name) this.#word(node.name.value);
        this.#list('(', node.variableDefinitions, ')');
        return this.#selections(node);
      case Kind.FRAGMENT_DEFINITION:
        this.#description(node.description);
        this.#word(`fragment ${node.name.value}`);
        this.#list('(', node.variableDefinitions, ')');
        this.#word(`on ${node.typeCondition.name.value}`);
        return this.#selections(node);
      case Kind.VARIABLE_DEFINITION:
        this.#description(node.description);
        this.node(node.variable);
        this.#type(node.type, node.defaultValue);
        return this.#each(node.directives);
      case Kind.FIELD:
        this.#word(node.alias ? `${node.alias.value}:${node.name.value}` : node.name.value);
        this.#list('(', node.arguments, ')');
        return this.#selections(node);
      case Kind.FRAGMENT_SPREAD:
        this.#marked('...', node.name.value);
        this.#list('(', fragmentArgumentsOf(node), ')');
        return this.#each(node.directives);
      case Kind.INLINE_FRAGMENT:
        this.#punctuator('...');
        if (node.typeCondition) this.#word(`on ${node.typeCondition.name.value}`);
        return this.#selections(node);
      case Kind.DIRECTIVE:
        this.#marked('@', node.name.value);
        return this.#list('(', node.arguments, ')');
      case Kind.ARGUMENT:
      case FRAGMENT_ARGUMENT:
      case Kind.OBJECT_FIELD:
        this.#word(node.name.value);
        this.#punctuator(':');
        return this.node(node.value);
      case Kind.LIST:
        return this.#bracketed('[', node.values, ']');
      case Kind.OBJECT:
        return this.#bracketed('{', node.fields, '}');
      case Kind.STRING:
        return this.#string(node);
      case Kind.VARIABLE:
        return this.#marked('$', node.name.value);
      case Kind.NULL:
        return this.#word('null');
      case Kind.NAMED_TYPE:
        return this.#word(node.name.value);
      case Kind.NAME:
      case Kind.INT:
      case Kind.FLOAT:
      case Kind.ENUM:
      case Kind.BOOLEAN:
        return this.#word(String(node.value));
      default:
        return this.#system(node as SystemDefinition);
    }
  }

  #system(node: SystemDefinition): void {
    const keyword = keywordOf(node);
    this.#description(node.description);
    this.#word(isExtension(node) ? `extend ${keyword}` : keyword);
    if (node.name) this.#marked(keyword === 'directive' ? '@' : ' ', node.name.value);
    this.#list('(', node.arguments, ')');
    if (node.interfaces?.length) {
      this.#word(`implements ${node.interfaces.map(printType).join('&')}`);
    }
    this.#each(node.directives);
    if (isRepeatable(node)) this.#word('repeatable');
    if (node.locations) this.#word(`on ${node.locations.map(({ value }) => value).join('|')}`);
    if (node.types?.length) this.#marked('=', node.types.map(printType).join('|'));
    this.#list('{', node.fields ?? node.values ?? node.operationTypes, '}');
  }

  #selections(
    node: Pick<SystemNode, 'directives'> & { selectionSet?: SelectionSetNode | undefined },
  ): void {
    this.#each(node.directives);
    if (node.selectionSet) this.#bracketed('{', node.selectionSet.selections, '}');
  }

  #type(type: TypeNode, defaultValue?: ValueNode): void {
    this.#output.add(':');
    addType(this.#output, type);
    this.#last = type.kind === Kind.NAMED_TYPE ? WORD : PUNCTUATOR;
    if (defaultValue === undefined) return;
    this.#punctuator('=');
    this.node(defaultValue);
  }

  #list(open: string, items: readonly ASTNode[] | undefined, close: string): void {
    if (items?.length) this.#bracketed(open, items, close);
  }

  #bracketed(open: string, items: readonly ASTNode[], close: string): void {
    this.#punctuator(open);
    this.#each(items);
    this.#punctuator(close);
  }

  #each(items: readonly ASTNode[] | undefined): void {
    if (items?.length) for (const item of items) this.node(item);
  }

  #description(node: StringValueNode | undefined): void {
    if (node && this.#descriptions) this.#string(node);
  }

  #string(node: StringValueNode): void {
    const { value } = node;
    // `""` and a quote after it would open a block string.
    if (this.#last === EMPTY_STRING) this.#output.add(' ');
    this.#output.add(
      isPlainString(node) ? `"${value}"` : shortestString(value, this.#allowsControls),
    );
    this.#last = value === '' ? EMPTY_STRING : PUNCTUATOR;
  }

  #word(text: string): void {
    if (this.#last === WORD) this.#output.add(' ');
    this.#output.add(text);
    this.#last = WORD;
  }

  #marked(mark: string, word: string): void {
    this.#output.add(mark + word);
    this.#last = WORD;
  }

  #punctuator(text: string): void {
    this.#output.add(text);
    this.#last = PUNCTUATOR;
  }
}
