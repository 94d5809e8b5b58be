import type { Diagnostic } from '@sdlkit/core';
import type { Node } from '@babel/types';
import { placeOf } from '../../files/encoding.ts';
import type { LoadedText } from '../source.ts';
import type { CodeFile } from './file.ts';
import { startsDefinition } from './interpolations.ts';
import { parseScript, walk } from './script.ts';

/** `gql('type A')` and `gql(`type A` + rest)` hold GraphQL, but not in a template. They are reported. */
export function findStringCalls({ name, path, script, text }: CodeFile): LoadedText[] {
  if (!/\b(?:gql|graphql)\(\s*(?:["']|`[^`]*`\s*\+)/.test(script)) return [];
  const diagnostics: Diagnostic[] = [];
  walk(parseScript(script, path), (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return;
    const [argument] = node.arguments;
    if (!/^(?:gql|graphql)$/.test(node.callee.name) || argument?.type === 'TemplateLiteral') return;
    const start = firstText(argument);
    if (!start?.trim() || !startsDefinition(start)) return;
    diagnostics.unshift({
      severity: 'warning',
      code: 'unread-string',
      message: `This call of ${node.callee.name}() has a string and not a template, so its GraphQL is left out. Write it as one template.`,
      file: name,
      ...(script === text && placeOf(text, node.start ?? 0)),
    });
  });
  if (diagnostics.length === 0) return [];
  return [{ name, path, body: '', size: 0, diagnostics, incomplete: true }];
}

function firstText(node: Node | undefined): string | undefined {
  if (node?.type === 'BinaryExpression') return firstText(node.left);
  if (node?.type === 'TemplateLiteral') return node.quasis[0]?.value.raw;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}
