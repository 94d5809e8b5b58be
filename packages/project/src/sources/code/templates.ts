import type { Diagnostic, Position } from '@sdlkit/core';
import { failure, parseSource } from '@sdlkit/core/internal';
import { placeOf } from '../../files/encoding.ts';
import { SizeLimit } from '../../files/size.ts';
import type { LoadedText } from '../source.ts';
import type { Constants, Template } from './constants.ts';
import { GRAPHQL_MARKER, startInText } from './file.ts';
import type { CodeFile } from './file.ts';
import { readPlaces, startsDefinition } from './interpolations.ts';
import type { Place } from './interpolations.ts';

/** A template's text as JavaScript would give it, as far as that can be known without running it. */
interface Expansion {
  body: string;
  readonly diagnostics: Diagnostic[];
  /** Whole definitions that it interpolates. They are sources of their own, with their own lines. */
  readonly beside: Template[];
}

/** Turns the templates of one run into sources, each once. */
export class TemplateReader {
  readonly #constants: Constants;
  readonly #kind: 'schema' | 'operations';
  readonly #sources = new Map<string, LoadedText>();
  /** Templates that are only a part of another one, such as a list of fields. */
  readonly #parts = new Set<string>();
  readonly #open = new Set<string>();
  readonly #limit = new SizeLimit();

  constructor(constants: Constants, kind: 'schema' | 'operations') {
    this.#constants = constants;
    this.#kind = kind;
  }

  /** The templates of a file, and those of other files that they interpolate. */
  async read(file: CodeFile): Promise<LoadedText[]> {
    const templates = [...file.templates.values()].map((node) => ({ file, node }));
    const sources = new Set<LoadedText>();
    const seen = new Set<string>();
    for (const template of templates) {
      const key = keyOf(template);
      if (seen.has(key)) continue;
      seen.add(key);
      const expansion = await this.#expand(template);
      templates.push(...expansion.beside);
      const source = this.#sources.get(key) ?? toSource(template, expansion);
      this.#sources.set(key, source);
      sources.add(source);
    }
    return [...sources];
  }

  /** Known once every file is read. */
  parts(): Set<unknown> {
    return new Set([...this.#parts].map((key) => this.#sources.get(key)));
  }

  async #expand(template: Template, outer?: Place): Promise<Expansion> {
    const { file, node } = template;
    const parts = textsOf(template);
    const result: Expansion = { body: parts[0] ?? '', diagnostics: [], beside: [] };
    if (node.expressions.length === 0) return result;

    const { places, hasOperations = this.#kind === 'operations' } = readPlaces(parts);
    this.#open.add(keyOf(template));
    for (const [index, expression] of node.expressions.entries()) {
      const place = outer ?? places[index] ?? 'nested';
      // This is how fragments are added. They are read from their own files.
      const addsFragments = hasOperations && place === 'between';
      const value = await this.#constants.valueOf(file, expression, {
        followsImports: !addsFragments,
      });
      const start = node.quasis[index]?.end ?? 0;
      const written = file.script.slice(start, node.quasis[index + 1]?.start ?? 0);
      let text = typeof value === 'string' ? value : '';
      if (typeof value === 'object' && holdsDefinitions(value, place)) {
        result.beside.push(value);
      } else if (typeof value === 'object' && !this.#open.has(keyOf(value))) {
        const inner = await this.#expand(value, place === 'between' ? 'top' : place);
        this.#parts.add(keyOf(value));
        result.diagnostics.push(...inner.diagnostics);
        text = inner.body.replace(GRAPHQL_MARKER, '');
      } else if (typeof value !== 'string' && !addsFragments && place !== 'comment') {
        result.diagnostics.push(unresolved(template, written, start));
      }
      this.#limit.add(text.length + 16, file.name);
      result.body += onSameLines(text, written, place) + parts[index + 1];
    }
    this.#open.delete(keyOf(template));
    return result;
  }
}

function toSource(template: Template, { body, diagnostics }: Expansion): LoadedText {
  const { name, path, text } = template.file;
  const marker = GRAPHQL_MARKER.exec(body)?.[0].length ?? 0;
  return {
    name,
    path,
    body: body.slice(marker),
    offset: placeOf(text, startInText(template.file, template.node) + 1 + marker),
    size: Buffer.byteLength(body),
    ...(diagnostics.length > 0 && { diagnostics, incomplete: true }),
  };
}

/** The text around each `${…}`, unescaped. */
function textsOf(template: Template): string[] {
  const { file, node } = template;
  const isRaw = file.script.endsWith('String.raw', node.start ?? 0);
  return node.quasis.map(({ value, start }) => {
    const text = isRaw ? value.raw : value.cooked;
    if (typeof text === 'string') return text;
    const message = 'This template has a backslash that JavaScript cannot read. Write it as \\\\.';
    throw failure('cannot-load', message, positionIn(template, start ?? 0));
  });
}

function holdsDefinitions(template: Template, place: Place): boolean {
  if (place !== 'between' && place !== 'top') return false;
  const text = textsOf(template).join('');
  const isGraphQL = template.file.templates.has(template.node.start ?? -1);
  return startsDefinition(text) && (isGraphQL || (place === 'between' && /\}\s*$/.test(text)));
}

/** Keeps what follows on its true line, unless the line breaks of the value have a meaning. */
function onSameLines(text: string, written: string, place: Place): string {
  if (place === 'string' || place === 'comment' || /#|"""/.test(text)) return text;
  return text.replaceAll('\n', ' ') + written.replace(/[^\n]/g, '');
}

function unresolved(template: Template, written: string, at: number): Diagnostic {
  const shown = written.length > 40 || written.includes('\n') ? '${…}' : written;
  return {
    severity: 'warning',
    code: 'unresolved-interpolation',
    message: `The value of ${shown} is not known without running the code, so it is left out, with any field or directive in it. Make it a \`const\` string, or name a module that exports the finished schema.`,
    ...positionIn(template, at),
  };
}

function positionIn({ file, node }: Template, at: number): Position {
  const offset = startInText(file, node) + at - (node.start ?? 0);
  return parseSource({ name: file.name, body: file.text }).positionAt(offset);
}

function keyOf({ file, node }: Template): string {
  return `${file.path}:${node.start}`;
}
