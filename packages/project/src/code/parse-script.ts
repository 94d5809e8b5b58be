// oxlint-disable-next-line typescript/triple-slash-reference -- every package that compiles this file needs it
/// <reference path="./hermes-parser.d.ts" />
import type { File } from '@babel/types';
import type { Script } from './components.ts';
import { parseProgram } from './parse.ts';

/** The tree of a script, with the offsets of its file. It throws as `parseProgram` does. */
export async function parseScript(script: Script): Promise<File> {
  if (script.kind === 'expression') return parseExpression(script);
  const { code, start, language } = script;
  try {
    return parseProgram(code, `.${language}`, start);
  } catch (error) {
    const mayBeFlow = start === 0 && /^[cm]?jsx?$/.test(language);
    const tree = mayBeFlow ? await parseNewFlow(code) : undefined;
    if (tree === undefined) throw error;
    return tree;
  }
}

/** Babel lacks what Flow has gained since 2023, such as `component`, `hook` and `as`. */
async function parseNewFlow(code: string): Promise<File | undefined> {
  const { parse } = await import('hermes-parser');
  try {
    return parse(code, { babel: true, flow: 'all', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

function parseExpression({ code, start, language }: Script): File {
  const parse = (text: string): File => parseProgram(`(${text}\n)`, `.${language}`, start - 1);
  try {
    return parse(code);
  } catch (error) {
    // Svelte's `{#await load() then data}` goes on after its expression.
    const end = (error as { pos: number }).pos - start;
    if (end > 0 && !code.includes('`', end)) return parse(code.slice(0, end));
    // Vue's `@click="a(); b()"` holds statements.
    return parseProgram(code, `.${language}`, start);
  }
}
