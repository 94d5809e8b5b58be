// A config in YAML, TOML or JSON. It is read as graphql-config reads it, which takes long to load.

import { basename } from 'node:path';
import type { Position } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { Dependencies } from '../../files/dependencies.ts';
import { findJsonProblem } from '../../files/json-syntax.ts';
import { displayPath } from '../../files/read.ts';
import { messageOf } from '../../values.ts';

/** `${NAME}` or `${NAME:default}`. */
const VARIABLE = /\$\{(\w+)(?::([^}]+))?\}/g;
/** In YAML, `@`, `!` and `*` cannot start a value. */
const UNQUOTED_SELECTOR = /(?:^\s*- |[[,])\s*(@\w+|![@\w*][\w*.]*|\*\w*\.[\w*]+)/m;

export async function parseData(
  path: string,
  text: string,
  dependencies: Dependencies,
): Promise<unknown> {
  if (path.endsWith('.json')) return parseJson(path, text);
  const filled = text.replace(VARIABLE, (_, name: string, fallback: string | undefined) => {
    dependencies.variables.set(name, process.env[name]);
    return process.env[name] || String(fallback?.trim().replace(/^"([^"]+)"$|^'([^']+)'$/, '$1$2'));
  });
  return path.endsWith('.toml') ? parseToml(path, filled) : parseYaml(path, filled);
}

/** Only the first line of a cause is shown. The rest quotes the file, with its variables filled in. */
export function cannotRead(path: string, cause: unknown, position?: Position): Error {
  const [first = ''] = messageOf(cause).split('\n');
  const message = `Cannot read the config: ${first.trim().replace(/\.?$/, '.')}`;
  return failure('invalid-config', message, { file: displayPath(path), ...position });
}

function parseJson(path: string, text: string): unknown {
  const problem = findJsonProblem(text);
  const refuse = (error: unknown): never => {
    const { cause = error, ...position } = { ...problem };
    throw cannotRead(path, cause, position);
  };
  // `JSON.parse` lets a repeated key pass. That matters to us only if the file has our section.
  if (problem && /"sdlkit"\s*:\s*\{/.test(text)) refuse(problem);
  try {
    const content = JSON.parse(text);
    return basename(path) === 'package.json' ? content.graphql : content;
  } catch (error) {
    return refuse(error);
  }
}

async function parseYaml(path: string, text: string): Promise<unknown> {
  const { load, YAMLException } = await import('js-yaml');
  try {
    // A file of nothing but comments gives null.
    return load(text) ?? undefined;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const unquoted = UNQUOTED_SELECTOR.exec(text.replace(/(["']).*?\1|#.*/g, ''))?.[1];
    const advice = unquoted ? `. In YAML, put ${unquoted} in quotes` : '';
    const { reason, mark } = error;
    throw cannotRead(
      path,
      reason + advice,
      mark && { line: mark.line + 1, column: mark.column + 1 },
    );
  }
}

async function parseToml(path: string, text: string): Promise<unknown> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw cannotRead(path, error, { line: error.line, column: error.column });
  }
}
