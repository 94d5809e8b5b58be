import type { Diagnostic, Position } from '@sdlkit/core';
import { failure, parseSource, warningAt } from '@sdlkit/core/internal';
import { readText } from '../files/read.ts';
import { SizeLimit } from '../files/size.ts';
import type { LoadedText } from '../sources/source.ts';
import type { Constants } from './constants.ts';
import { readPlaces, startsDefinition, startsFragment } from './interpolations.ts';
import type { Place } from './interpolations.ts';
import { GRAPHQL_FIRST_LINE } from './tags.ts';
import { idOf } from './values.ts';
import type { Interpolation, Template } from './values.ts';

/** A template's text as JavaScript would give it, as far as that can be known without running it. */
interface Expansion {
  body: string;
  /** Each `${…}` whose value is not known, with the template that has it. */
  readonly gaps: [Template, Interpolation][];
  /** Whole definitions that it interpolates. They are sources of their own, with their own lines. */
  readonly beside: Template[];
}

interface Entry {
  readonly template: Template;
  readonly source: LoadedText;
}

/** Turns the templates of one run into sources, each once. */
export class TemplateReader {
  readonly #constants: Constants;
  readonly #kind: 'schema' | 'operations';
  readonly #entries = new Map<string, Entry>();
  /** Templates that are only a part of another one, such as a list of fields. */
  readonly #parts = new Set<string>();
  readonly #open = new Set<string>();
  readonly #limit = new SizeLimit();

  constructor(constants: Constants, kind: 'schema' | 'operations') {
    this.#constants = constants;
    this.#kind = kind;
  }

  /** The sources of these templates, and of the definitions that they interpolate. */
  async read(templates: readonly Template[]): Promise<LoadedText[]> {
    const pending = new Map(templates.map((template) => [idOf(template), template]));
    const sources: LoadedText[] = [];
    // A worklist: templates that are added during the loop are visited too.
    for (const [id, template] of pending) {
      const expansion = await this.#expand(template);
      for (const other of expansion.beside) pending.set(idOf(other), other);
      const source = this.#entries.get(id)?.source ?? toSource(template, expansion);
      this.#entries.set(id, { template, source });
      sources.push(source);
    }
    return sources;
  }

  /** All that was read so far. */
  entries(): Iterable<Entry> {
    return this.#entries.values();
  }

  /** The sources that turned out to be a part of another one. Call it after the last `read`. */
  parts(): Set<unknown> {
    return new Set([...this.#parts].map((id) => this.#entries.get(id)?.source));
  }

  async #expand(template: Template, outer?: Place): Promise<Expansion> {
    const texts = textsOf(template);
    const result: Expansion = { body: texts[0] ?? '', gaps: [], beside: [] };
    if (template.interpolations.length === 0) return result;

    const { places, hasOperations = this.#kind === 'operations' } = readPlaces(texts);
    this.#open.add(idOf(template));
    for (const [index, interpolation] of template.interpolations.entries()) {
      const place = outer ?? places[index] ?? 'nested';
      // This is how fragments are added. They are read from their own files.
      const addsFragments = hasOperations && place === 'between';
      const value = await this.#constants.resolve(interpolation.value, !addsFragments);
      let text = '';
      if (value.kind === 'text') {
        text = value.text;
      } else if (value.kind === 'template' && holdsDefinitions(value, place)) {
        result.beside.push(value);
      } else if (value.kind === 'template' && !this.#open.has(idOf(value))) {
        const inner = await this.#expand(value, place === 'between' ? 'top' : place);
        this.#parts.add(idOf(value));
        result.gaps.push(...inner.gaps);
        result.beside.push(...inner.beside);
        text = inner.body.replace(GRAPHQL_FIRST_LINE, '');
      } else if (!addsFragments && place !== 'comment') {
        result.gaps.push([template, interpolation]);
        // Without its gap, `user${kind}` would be read as another name. So it must not parse.
        const isInName = /\w$/.test(texts[index] ?? '') || /^\w/.test(texts[index + 1] ?? '');
        if (hasOperations && isInName && place === 'nested') text = '?';
      }
      this.#limit.add(text.length + 16, template.file.name);
      result.body += onSameLines(text, interpolation.written, place) + texts[index + 1];
    }
    this.#open.delete(idOf(template));
    return result;
  }
}

/** The file's text is not kept, so it is read again for the code frame. */
export function positionIn({ name, path }: Template['file'], offset: number): Position {
  return parseSource({ name, body: readText(path).text }).positionAt(offset);
}

function toSource({ file, place, mark }: Template, { body, gaps }: Expansion): LoadedText {
  const firstLine = GRAPHQL_FIRST_LINE.exec(body)?.[0] ?? '';
  const skipped = firstLine.split('\n');
  const column = (skipped.length > 1 ? 1 : place.column) + (skipped.at(-1) as string).length;
  const code = mark === 'indirect' ? 'unread-graphql' : 'unresolved-interpolation';
  const diagnostics = gaps.map(([template, { start, written }]): Diagnostic => {
    const shown = written.length > 40 || written.includes('\n') ? '${…}' : written;
    const message = `The value of ${shown} is not known without running the code, so it is left out, with any field or directive in it. Make it a \`const\` string, or name a module that exports the finished schema.`;
    return warningAt(code, message, positionIn(template.file, start));
  });
  return {
    name: file.name,
    path: file.path,
    body: body.slice(firstLine.length),
    offset: { line: place.line + skipped.length - 1, column },
    size: Buffer.byteLength(body),
    ...(gaps.length > 0 && { diagnostics, incomplete: true }),
  };
}

function textsOf({ texts, file, start }: Template): readonly string[] {
  if (texts.every((text) => text !== undefined)) return texts;
  const message = 'This template has a backslash that JavaScript cannot read. Write it as \\\\.';
  throw failure('cannot-load', message, positionIn(file, start + 1));
}

function holdsDefinitions(template: Template, place: Place): boolean {
  const text = textsOf(template).join('');
  const isGraphQL = template.mark !== undefined;
  if (place === 'nested') return isGraphQL && startsFragment(text);
  if (place !== 'between' && place !== 'top') return false;
  return startsDefinition(text) && (isGraphQL || (place === 'between' && /\}\s*$/.test(text)));
}

/** Keeps what follows on its true line, unless the line breaks of the value have a meaning. */
function onSameLines(text: string, written: string, place: Place): string {
  if (place === 'string' || place === 'comment' || /#|"""/.test(text)) return text;
  return text.replaceAll('\n', ' ') + written.replace(/[^\n]/g, '');
}
