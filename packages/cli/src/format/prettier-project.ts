// What lets `sdlkit format --style prettier` take Prettier's place. It loads only with that style.
import { relative, sep } from 'node:path';
import { format } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';
import { fromPrettierOptions, PRAGMAS } from '@sdlkit/core/internal';
import { createRules, readIfThere } from '../gitignore.ts';
import { EditorConfigs } from './editorconfig.ts';
import type { Formatter } from './formatter.ts';
import { PrettierConfigs } from './prettierrc.ts';
import type { PrettierOptions } from './prettierrc.ts';

const LINE_ENDS = { lf: '\n', crlf: '\r\n', cr: '\r' } as const;

/** The files in which a project tells Prettier what to do. */
export class PrettierProject {
  readonly #configs = new PrettierConfigs();
  readonly #editorConfigs = new EditorConfigs();
  /** Prettier reads both in the working folder only, and each by itself. */
  readonly #ignores = ['.gitignore', '.prettierignore']
    .flatMap((name) => readIfThere(name) ?? [])
    .map((text) => createRules(text, { ignoresCase: true }));
  readonly #readsConfigs: boolean;

  constructor({ readsConfigs }: { readsConfigs: boolean }) {
    this.#readsConfigs = readsConfigs;
  }

  ignores(file: string): boolean {
    const path = relative(process.cwd(), file).replaceAll(sep, '/');
    return this.#ignores.some((rules) => rules.ignores(path));
  }

  /** `own` is what the flags and sdlkit's config say. It wins over Prettier's config. */
  async formatterFor(file: string, own: FormatOptions): Promise<Formatter> {
    const theirs = await this.#optionsFor(file);
    const options = { ...fromPrettierOptions({ ...theirs, sdlkitStyle: 'prettier' }), ...own };
    const { endOfLine = 'lf' } = theirs;
    return ({ name, text, lineEnd }) => {
      if (isExempt(text, theirs)) return { text };
      const formatted = format({ name, body: text }, options);
      const lacksPragma = theirs.insertPragma && text.trim() !== '' && !PRAGMAS.hasPragma(text);
      return {
        text: lacksPragma ? PRAGMAS.insertPragma(formatted) : formatted,
        lineEnd: endOfLine === 'auto' ? lineEnd : LINE_ENDS[endOfLine],
      };
    };
  }

  async #optionsFor(file: string): Promise<PrettierOptions> {
    if (!this.#readsConfigs) return {};
    return { ...this.#editorConfigs.optionsFor(file), ...(await this.#configs.optionsFor(file)) };
  }
}

function isExempt(text: string, { requirePragma, checkIgnorePragma }: PrettierOptions): boolean {
  if (requirePragma && !PRAGMAS.hasPragma(text)) return true;
  return checkIgnorePragma === true && PRAGMAS.hasIgnorePragma(text);
}
