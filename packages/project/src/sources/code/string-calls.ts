import type { Diagnostic } from '@sdlkit/core';
import type { Node } from '@babel/types';
import { placeOf } from '../../files/encoding.ts';
import type { LoadedText } from '../source.ts';
import type { CodeFile } from './file.ts';
import { startsDefinition } from './interpolations.ts';
import { parseScript, walk } from './script.ts';

const STRING_CALL = /\b(?:gql|graphql)\s*\(\s*(?:["']|`[^`]*`\s*\+)/;

/** `gql('type A')` and `gql(`type A` + rest)` hold GraphQL, but not in a template. They are reported. */
export function findStringCalls({ name, path, script, text }: CodeFile): LoadedText[] {
  const first = script.search(STRING_CALL);
  if (first === -1) return [];
  const tree = parseScript(script, path);
  // Without a tree, nothing shows that it is harmless.
  const diagnostics = (tree ? findCalls(tree) : [first]).map((start): Diagnostic => ({
    severity: 'warning',
    code: 'unread-string',
    message: `This call of ${script.startsWith('gql', start) ? 'gql' : 'graphql'}() has a string and not a template, so its GraphQL is left out. Write it as one template.`,
    file: name,
    ...(script === text && placeOf(text, start)),
  }));
  if (diagnostics.length === 0) return [];
  return [{ name, path, body: '', size: 0, diagnostics, incomplete: true }];
}

/** Where each such call starts. */
function findCalls(tree: Node): number[] {
  const starts: number[] = [];
  walk(tree, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return;
    const [argument] = node.arguments;
    if (!/^(?:gql|graphql)$/.test(node.callee.name) || argument?.type === 'TemplateLiteral') return;
    const text = firstText(argument);
    if (text?.trim() && startsDefinition(text)) starts.unshift(node.start ?? 0);
  });
  return starts;
}

function firstText(node: Node | undefined): string | undefined {
  if (node?.type === 'BinaryExpression') return firstText(node.left);
  if (node?.type === 'TemplateLiteral') return node.quasis[0]?.value.raw;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}
