import { Kind } from 'graphql';
import type { DirectiveNode, SelectionSetNode, ValueNode } from 'graphql';
import { isExecutable, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { commentsOf } from '../syntax/trivia.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { tryParse } from '../syntax/parse.ts';
import type { Cut } from './cut.ts';
import { definitionOf } from './graph.ts';
import type { Definition, Element } from './graph.ts';
import { UNUSED } from './shrink.ts';

/** Warns, once for each name, where text that stays still speaks of something removed. */
export function warnOfMentions(
  cut: Cut,
  { descriptions }: { descriptions: boolean },
  reporter: Reporter,
): void {
  if (cut.log.length === 0) return;
  const { definitions, elements, schema } = cut.graph;
  const mentions = new Map<Element, { where: string; node: Locatable; count: number }>();
  /** What is being scanned. Undefined for the schema itself. */
  let carrier: Element | undefined;
  const note = (gone: Element, where: string, node: Locatable): void => {
    const mention = mentions.get(gone);
    if (mention) mention.count++;
    else {
      mentions.set(gone, {
        where: `${where} "${carrier?.coordinate ?? 'schema'}"`,
        node,
        count: 1,
      });
    }
  };

  // Most words of prose begin as no type does, and need no look-up.
  const initials = new Set([...definitions.keys()].map((name) => name[0]));
  const names = new RegExp(
    `\\b[${[...initials].join('').replace('@', '')}]\\w*(?=(?:\\.(\\w+))?)`,
    'g',
  );
  const scanText = (text: string, where: string, node: Locatable): void => {
    for (let found = names.exec(text); found; found = names.exec(text)) {
      const type = definitions.get(found[0]);
      const gone = type && (cut.has(type) ? type : type.members.get(found[1] ?? ''));
      // What no operation uses is merely absent. It is not a secret.
      if (gone && cut.has(gone) && cut.verdictOn(gone)?.reason !== UNUSED) note(gone, where, node);
    }
  };
  const scanValue = (value: ValueNode, where: string): void => {
    if (value.kind === Kind.STRING) scanText(value.value, where, value);
    else if (value.kind === Kind.LIST) for (const item of value.values) scanValue(item, where);
    else if (value.kind === Kind.OBJECT) {
      for (const field of value.fields) scanValue(field.value, where);
    }
  };
  const scanFieldSet = (
    set: SelectionSetNode | undefined,
    type: Definition | undefined,
    found: (field: Element) => void,
  ): void => {
    for (const node of set?.selections ?? NONE) {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        scanFieldSet(
          node.selectionSet,
          node.typeCondition ? definitions.get(node.typeCondition.name.value) : type,
          found,
        );
      } else if (node.kind === Kind.FIELD) {
        const field = type?.members.get(node.name.value);
        if (field && cut.has(field)) found(field);
        else scanFieldSet(node.selectionSet, field?.type, found);
      }
    }
  };
  const scanUse = (use: DirectiveNode): void => {
    if (cut.stripped.has(use.name.value)) return;
    const where = `"@${use.name.value}" on`;
    for (const { name, value } of use.arguments ?? NONE) {
      scanValue(value, where);
      if (!carrier || name.value !== 'fields' || value.kind !== Kind.STRING) continue;
      // `@provides` selects from the field's type. `@key` and `@requires` select from the owner.
      const type =
        carrier.parent && use.name.value.endsWith('provides')
          ? carrier.type
          : definitionOf(carrier);
      const operation = tryParse(`{${value.value}\n}`)?.definitions.find(isExecutable);
      scanFieldSet(operation?.selectionSet, type, (field) => note(field, where, value));
    }
  };

  const scan = (node: SystemNode): void => {
    if (descriptions && node.description) {
      scanText(node.description.value, 'the description of', node);
    }
    for (const { text } of commentsOf(node)) scanText(text, 'a comment on', node);
    (carrier ?? node).directives?.forEach(scanUse);
  };

  if (schema) scan(schema);
  for (carrier of elements) if (!cut.has(carrier)) scan(carrier.node);

  for (const [gone, { where, node, count }] of mentions) {
    const others = count > 1 ? ` and ${count - 1} more ${count > 2 ? 'places' : 'place'}` : '';
    reporter.warn(
      'removed-name-mentioned',
      `"${gone.coordinate}" was removed, but is still named in ${where}${others}. Reword it if the name must stay hidden.`,
      node,
    );
  }
}
