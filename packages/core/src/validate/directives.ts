import type {
  ArgumentNode,
  DirectiveNode,
  InputValueDefinitionNode,
  ObjectFieldNode,
  TypeNode,
  ValueNode,
} from 'graphql';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import type { Definitions } from '../merge/definitions.ts';
import { Kind } from '../syntax/kinds.ts';
import { isExtension, isRequired, keywordOf, membersOf, NONE } from '../syntax/nodes.ts';
import type { MemberNode, SystemNode } from '../syntax/nodes.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { didYouMean, suggester } from '../diagnostics/suggest.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { printType } from '../syntax/spelling/types.ts';

const SCALAR_KINDS = new Map<string, readonly Kind[]>([
  ['String', [Kind.STRING]],
  ['Int', [Kind.INT]],
  ['Float', [Kind.FLOAT, Kind.INT]],
  ['Boolean', [Kind.BOOLEAN]],
  ['ID', [Kind.STRING, Kind.INT]],
]);

/** The arguments, fields or values of a definition, ready for many look-ups. */
interface Members {
  readonly byName: ReadonlyMap<string, MemberNode>;
  readonly required: readonly InputValueDefinitionNode[];
  readonly suggest: (word: string) => string | undefined;
}

/** Checks the arguments of directive uses. What the input does not define is given the benefit of the doubt. */
export class DirectiveChecker {
  readonly #definitions: Definitions;
  readonly #reporter: Reporter;
  readonly #members = new Map<SystemNode, Members>();

  constructor(definitions: Definitions, reporter: Reporter) {
    this.#definitions = definitions;
    this.#reporter = reporter;
  }

  check(use: DirectiveNode): void {
    const name = use.name.value;
    const definition = this.#defined(`@${name}`) ?? BUILT_IN_DIRECTIVES.get(name);
    this.#entries(use, `@${name}`, 'argument', use.arguments ?? NONE, definition);
  }

  #defined(identity: string): SystemNode | undefined {
    const node = this.#definitions.get(identity);
    return node && !isExtension(node) ? node : undefined;
  }

  #membersOf(definition: SystemNode): Members {
    let members = this.#members.get(definition);
    if (members === undefined) {
      const nodes = membersOf(definition);
      const byName = new Map(nodes.map((node) => [node.name.value, node]));
      const required = nodes
        .filter((node) => node.kind === Kind.INPUT_VALUE_DEFINITION)
        .filter(isRequired);
      members = { byName, required, suggest: suggester(byName.keys()) };
      this.#members.set(definition, members);
    }
    return members;
  }

  /** The arguments of a directive, or the fields of an input object. */
  #entries(
    holder: Locatable,
    owner: string,
    noun: 'argument' | 'field',
    entries: readonly (ArgumentNode | ObjectFieldNode)[],
    definition: SystemNode | undefined,
  ): void {
    const expected = definition && this.#membersOf(definition);
    const seen = new Map<string, Locatable>();
    for (const entry of entries) {
      const name = entry.name.value;
      const input = expected?.byName.get(name) as InputValueDefinitionNode | undefined;
      if (seen.has(name)) {
        const message = `The ${noun} "${name}" is given twice to "${owner}". Remove one.`;
        this.#reporter.error('repeated-argument', message, entry, seen.get(name));
        continue;
      }
      seen.set(name, entry);
      if (input) {
        this.checkValue(
          entry.value,
          input.type,
          noun === 'field' ? `${owner}.${name}` : `${owner}(${name}:)`,
        );
      } else if (expected) {
        this.#reporter.error(
          'unknown-argument',
          `"${owner}" has no ${noun} "${name}".${didYouMean(expected.suggest(name))}`,
          entry,
        );
      }
    }
    for (const input of expected?.required ?? NONE) {
      if (seen.has(input.name.value)) continue;
      const message = `"${owner}" needs the ${noun} "${input.name.value}" of type "${printType(input.type)}".`;
      this.#reporter.error('missing-argument', message, holder);
    }
  }

  /** `place` is the coordinate that takes the value. */
  checkValue(value: ValueNode, type: TypeNode, place: string): void {
    if (value.kind === Kind.VARIABLE) return;
    if (value.kind === Kind.NULL) {
      if (type.kind === Kind.NON_NULL_TYPE) this.#mismatch(value, printType(type), place);
    } else if (type.kind === Kind.NON_NULL_TYPE) this.checkValue(value, type.type, place);
    else if (type.kind === Kind.NAMED_TYPE) this.#named(value, type.name.value, place);
    else {
      for (const item of value.kind === Kind.LIST ? value.values : [value]) {
        this.checkValue(item, type.type, place);
      }
    }
  }

  #named(value: ValueNode, typeName: string, place: string): void {
    const kinds = SCALAR_KINDS.get(typeName);
    const type = this.#defined(typeName);
    if (kinds) {
      const overflows =
        typeName === 'Int' &&
        value.kind === Kind.INT &&
        Number(value.value) !== (Number(value.value) | 0);
      if (overflows || !kinds.includes(value.kind)) this.#mismatch(value, typeName, place);
    } else if (type && keywordOf(type) === 'enum') {
      const { byName, suggest } = this.#membersOf(type);
      if (value.kind === Kind.ENUM && byName.has(value.value)) return;
      const guess = 'value' in value ? suggest(String(value.value)) : undefined;
      this.#mismatch(value, typeName, place, guess ? ` Did you mean ${guess}?` : '');
    } else if (type && keywordOf(type) === 'input') {
      if (value.kind === Kind.OBJECT) this.#entries(value, typeName, 'field', value.fields, type);
      else this.#mismatch(value, typeName, place);
    }
  }

  #mismatch(value: ValueNode, type: string, place: string, advice = ''): void {
    const found = printMinified(value).slice(0, 60);
    this.#reporter.error(
      'invalid-argument',
      `"${place}" takes a value of type "${type}", not ${found}.${advice}`,
      value,
    );
  }
}
