import type { ASTNode, DocumentNode, InputValueDefinitionNode, ValueNode } from 'graphql';
import type { Locatable, Reporter } from '../../diagnostics/reporter.ts';
import { Kind } from '../../syntax/kinds.ts';
import { forEachChild, isExecutable, membersOf, NONE } from '../../syntax/nodes.ts';
import type { SystemNode } from '../../syntax/nodes.ts';
import { commentsOf, triviaOf } from '../../syntax/trivia.ts';
import { findInFieldSet } from '../federation/field-sets.ts';
import { definitionOf } from '../graph.ts';
import type { Element } from '../graph.ts';
import type { FilterPlan } from '../plan.ts';
import { isRemoved } from '../removals.ts';
import { forEachEmitted } from './emitted.ts';
import type { Emitted } from './emitted.ts';
import { createNameFinder } from './names-in-text.ts';
import type { Scope } from './names-in-text.ts';

interface Mention {
  /** The first place, in words. */
  readonly where: string;
  readonly node: Locatable | undefined;
  count: number;
}

/** Warns, once for each name, where text in the output still speaks of something removed. */
export function warnOfMentions(
  document: DocumentNode,
  { removals, hidden }: FilterPlan,
  { descriptions, comments }: Emitted,
  reporter: Reporter,
): void {
  const { mayName, findNamed, findIdentifiers } = createNameFinder(removals.graph, hidden);
  const mentions = new Map<Element, Mention>();
  const identifiers = new Map<Element, Mention>();
  const noteIn =
    (list: Map<Element, Mention>) =>
    (gone: Element, what: string, scope: Scope, node: Locatable | undefined): void => {
      const mention = list.get(gone);
      if (mention) mention.count++;
      else list.set(gone, { where: `${what} ${nameOf(scope())}`, node, count: 1 });
    };
  const [note, noteIdentifier] = [noteIn(mentions), noteIn(identifiers)];
  const scanText = (text: string, what: string, scope: Scope, node?: Locatable): void => {
    if (!mayName(text)) return;
    for (const gone of findNamed(text, scope)) note(gone, what, scope, node);
    for (const gone of findIdentifiers(text)) noteIdentifier(gone, what, scope, node);
  };
  const scanValue = (value: ValueNode, what: string, scope: Scope): void => {
    if (value.kind === Kind.STRING) scanText(value.value, what, scope, value);
    else if (value.kind === Kind.LIST) {
      for (const item of value.values) scanValue(item, what, scope);
    } else if (value.kind === Kind.OBJECT) {
      for (const field of value.fields) scanValue(field.value, what, scope);
    }
  };
  /** A comment can stand on any node. `skipped` are those that get a visit of their own. */
  const scanComments = (node: ASTNode, scope: Scope, skipped?: ReadonlySet<ASTNode>): void => {
    for (const { text } of commentsOf(node)) scanText(text, 'a comment on', scope, node);
    forEachChild(node, (child) => skipped?.has(child) || scanComments(child, scope));
  };

  forEachEmitted(document, removals.graph, (node, elementHere) => {
    if (descriptions && node.description) {
      scanText(node.description.value, 'the description of', elementHere, node);
    }
    if (comments) scanComments(node as ASTNode, elementHere, new Set(membersOf(node)));
    const { defaultValue } = node as InputValueDefinitionNode;
    if (defaultValue) scanValue(defaultValue, 'the default of', elementHere);
    if (!node.directives?.length) return;
    for (const use of node.directives) {
      const what = `"@${use.name.value}" on`;
      for (const { name, value } of use.arguments ?? NONE) {
        scanValue(value, what, elementHere);
        const carrier = name.value === 'fields' && elementHere();
        for (const field of carrier ? findInFieldSet(removals.graph, use, carrier) : NONE) {
          if (isRemoved(removals, field)) note(field, what, elementHere, value);
        }
      }
    }
  });
  for (const node of document.definitions.filter(isExecutable)) {
    const scope = (): string => (node.name ? `"${node.name.value}"` : 'an operation');
    const { description } = node as SystemNode;
    if (descriptions && description) scanText(description.value, 'the description of', scope, node);
    if (comments) scanComments(node, scope);
  }
  const { definitions } = document;
  for (const comment of comments ? commentsOf(document) : NONE) {
    const isHeader = triviaOf(document)?.leading?.includes(comment);
    const scope = (): string => `the ${isHeader ? 'start' : 'end'} of the file`;
    scanText(comment.text, 'a comment at', scope, definitions.at(isHeader ? 0 : -1));
  }

  for (const [gone, mention] of mentions) {
    reporter.warn('removed-name-mentioned', describeMention(gone, mention), mention.node);
  }
  for (const [gone, mention] of identifiers) {
    // `Payroll.grandTotal` has had its warning, as a mention of `Payroll`.
    const isReported =
      mentions.has(gone) || mentions.get(definitionOf(gone))?.node === mention.node;
    if (isReported) continue;
    reporter.advise('removed-name-mentioned', describeMention(gone, mention), mention.node);
  }
}

function describeMention(gone: Element, { where, count }: Mention): string {
  const others = count > 1 ? ` and ${count - 1} more ${count > 2 ? 'places' : 'place'}` : '';
  return `"${gone.coordinate}" was removed, but is still named in ${where}${others}. Reword it if the name must stay hidden.`;
}

function nameOf(scope: ReturnType<Scope>): string {
  return typeof scope === 'string' ? scope : `"${scope?.coordinate ?? 'schema'}"`;
}
