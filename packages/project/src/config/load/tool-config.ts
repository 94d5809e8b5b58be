// The config of another tool, such as codegen or Relay. It is read, and never run.

import { readText } from '../../files/read.ts';
import { isScript } from './loader.ts';

/**
 * What a JSON, YAML or script file holds, as far as its text tells. An environment variable stays
 * `${NAME}`, so that its value is not copied anywhere. Throws if the file does not parse.
 */
export async function readToolConfig(path: string): Promise<unknown> {
  const { text } = readText(path);
  if (isScript(path)) {
    return (await import('../../code/static-export.ts')).staticExportOf(text, path);
  }
  return path.endsWith('.json') ? JSON.parse(text) : (await import('js-yaml')).load(text);
}
