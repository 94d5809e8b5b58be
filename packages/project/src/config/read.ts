import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Position } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { GraphQLConfig } from 'graphql-config';
import type { Dependencies } from '../files/dependencies.ts';
import { displayPath, readText } from '../files/read.ts';
import { messageOf } from '../values.ts';
import { findJsonProblem } from '../files/json-syntax.ts';
import { runScript, SCRIPT } from './script.ts';

const VARIABLE = /\$\{(\w+)(?::[^}]+)?\}/g;
/** In YAML, `@`, `!` and `*` cannot start a value. */
const UNQUOTED_SELECTOR = /(?:^\s*- |[[,])\s*(@\w+|![@\w*][\w*.]*|\*\w*\.[\w*]+)/m;

/** What a config file holds, as graphql-config reads it now. Undefined if it is empty. */
export async function readConfig(path: string, dependencies: Dependencies): Promise<unknown> {
  const { text, style } = readText(path);
  if (text.trim() === '') return undefined;
  const { loadConfig, loadConfigSync } = await import('graphql-config');
  const options = { filepath: path, throwOnEmpty: false };
  try {
    if (SCRIPT.test(path)) {
      const load = { sync: () => loadConfigSync(options), async: () => loadConfig(options) };
      const content = contentOf(await runScript(path, load, dependencies));
      if (!(content instanceof Promise)) return content ?? null;
      content.catch(() => {});
      throw new TypeError('it is a promise, not an object');
    }
    if (path.endsWith('.json') && /"sdlkit"\s*:\s*\{/.test(text) && findJsonProblem(text)) {
      throw new SyntaxError('it is not valid JSON');
    }
    for (const [, name = ''] of path.endsWith('.json') ? [] : text.matchAll(VARIABLE)) {
      dependencies.variables.set(name, process.env[name]);
    }
    return contentOf(
      style.encoding === 'utf-8' && !style.bom
        ? loadConfigSync(options)
        : withCopy(path, text, (filepath) => loadConfigSync({ ...options, filepath })),
    );
  } catch (error) {
    // graphql-config cannot take `null`, which is what YAML of nothing but comments gives.
    if (text.replace(/^\s*(?:#.*|---)$/gm, '').trim() === '') return undefined;
    const { cause, ...position } = explain(error, path, text);
    throw failure('invalid-config', `Cannot read the config: ${cause.replace(/\.?$/, '.')}`, {
      file: displayPath(path),
      ...position,
    });
  }
}

function contentOf(config: GraphQLConfig | undefined): unknown {
  return (config as unknown as { _rawConfig: unknown } | undefined)?._rawConfig;
}

/** graphql-config takes only a path, and only plain UTF-8, so it is given a copy. */
function withCopy<T>(path: string, text: string, load: (copy: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'sdlkit-'));
  try {
    const copy = join(folder, basename(path));
    writeFileSync(copy, text);
    return load(copy);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function explain(error: unknown, path: string, text: string): Position & { cause: string } {
  // The rest of the message quotes the file, with the values of environment variables filled in.
  const [cause = ''] = messageOf(error)
    .replace(/^\w+ Error in .*:\n/, '')
    .split('\n');
  if (/of (?:null|undefined) \(reading 'projects'\)|Config file is not available/.test(cause)) {
    return { cause: 'it gives no object' };
  }
  if (path.endsWith('.json')) return findJsonProblem(text) ?? { cause };
  const mark = (error as { mark?: { line: number; column: number } } | undefined)?.mark;
  if (mark === undefined) return { cause: cause.trim() };
  const unquoted = UNQUOTED_SELECTOR.exec(text.replace(/(["']).*?\1|#.*/g, ''))?.[1];
  const advice = unquoted ? `. In YAML, put ${unquoted} in quotes` : '';
  return {
    cause: cause.replace(/ \(\d+:\d+\)\s*$/, '') + advice,
    line: mark.line + 1,
    column: mark.column + 1,
  };
}
