// The part of https://spec.editorconfig.org that Prettier uses.
import { dirname, join, relative, sep } from 'node:path';
import { statOf } from '@sdlkit/project';
import { readIfThere } from '../gitignore.ts';

type Properties = Record<string, string | undefined>;

interface Section {
  /** Takes a path from the folder of the `.editorconfig`, with a slash in front. */
  readonly glob: RegExp;
  readonly properties: Properties;
}

interface EditorConfig {
  readonly isRoot: boolean;
  readonly sections: readonly Section[];
}

/** The options of Prettier that an `.editorconfig` can set. */
export interface EditorOptions {
  useTabs?: boolean;
  tabWidth?: number;
  printWidth?: number;
  endOfLine?: 'lf' | 'crlf' | 'cr';
}

/** Reads each `.editorconfig` from a file's folder up to `root = true`, or to the repository's root. */
export class EditorConfigs {
  readonly #byFolder = new Map<string, EditorConfig>();

  optionsFor(file: string): EditorOptions {
    const layers: Properties[] = [];
    for (let folder = dirname(file); ; folder = dirname(folder)) {
      const { isRoot, sections } = this.#read(folder);
      const path = `/${relative(folder, file).replaceAll(sep, '/')}`;
      const matching = sections.filter(({ glob }) => glob.test(path));
      layers.unshift(...matching.map(({ properties }) => properties));
      if (isRoot || dirname(folder) === folder) return toOptions(Object.assign({}, ...layers));
    }
  }

  #read(folder: string): EditorConfig {
    let config = this.#byFolder.get(folder);
    if (config === undefined) {
      const { preamble, sections } = parse(readIfThere(join(folder, '.editorconfig')) ?? '');
      const isRepository = ['.git', '.hg'].some((name) => statOf(join(folder, name)));
      config = { isRoot: preamble.root === 'true' || isRepository, sections };
      this.#byFolder.set(folder, config);
    }
    return config;
  }
}

function parse(text: string): { preamble: Properties; sections: Section[] } {
  const preamble: Properties = {};
  const sections: Section[] = [];
  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    const [, glob] = /^\[(.+)\]$/.exec(line) ?? [];
    const [, key, value] = /^(\w+)\s*=\s*(.*)$/.exec(line.toLowerCase()) ?? [];
    if (glob !== undefined) sections.push({ glob: compileGlob(glob), properties: {} });
    if (key !== undefined) (sections.at(-1)?.properties ?? preamble)[key] = value;
  }
  return { preamble, sections };
}

function toOptions(properties: Properties): EditorOptions {
  const { indent_style: style, indent_size: size, tab_width: tab = size } = properties;
  const { max_line_length: length, end_of_line: end } = properties;
  const options: EditorOptions = {};
  if (style === 'space') options.useTabs = false;
  else if (style === 'tab' || tab === 'tab') options.useTabs = true;

  const tabWidth = style === 'space' && isCount(size) ? size : tab;
  if (isCount(tabWidth)) options.tabWidth = Number(tabWidth);
  if (isCount(length)) options.printWidth = Number(length);
  else if (length === 'off') options.printWidth = Infinity;
  if (end === 'lf' || end === 'crlf' || end === 'cr') options.endOfLine = end;
  return options;
}

function isCount(value: string | undefined): boolean {
  return /^[1-9]\d*$/.test(value ?? '');
}

/** A glob without a slash matches a name in any folder. Unlike in other globs, `**.gql` crosses folders. */
function compileGlob(glob: string): RegExp {
  const anchored = glob.includes('/') ? glob.replace(/^\/?/, '/') : `/**/${glob}`;
  return new RegExp(`^${translate(anchored)}$`);
}

/** One piece of a glob: an escape, a wildcard, a class, braces (two deep), or a character. */
const PIECE = /\\.|\/\*\*(?=\/)|\*\*|\[[^\]/]+\]|\{(?:[^{}]|\{[^{}]*\})*\}|./g;

function translate(glob: string): string {
  return glob.replace(PIECE, (piece) => {
    if (piece === '/**') return '(?:/.*)?';
    if (piece === '**') return '.*';
    if (piece === '*') return '[^/]*';
    if (piece === '?') return '[^/]';
    if (piece.length === 1 || piece.startsWith('\\')) return escape(piece.slice(-1));
    const inside = piece.slice(1, -1);
    return piece.startsWith('[') ? translateClass(inside) : translateBraces(inside);
  });
}

/** `[a-c]` or `[!a-c]`. A range that runs backwards matches nothing. */
function translateClass(inside: string): string {
  const isNegated = inside.startsWith('!');
  const members = inside.slice(Number(isNegated)).replace(/(.)-(.)|./g, (member, from, to) => {
    if (from === undefined) return escape(member);
    return from <= to ? `${escape(from)}-${escape(to)}` : '';
  });
  return `[${isNegated ? '^/' : ''}${members}]`;
}

/** `{a,b}` or `{1..3}`. Any other braces stand for themselves. */
function translateBraces(inside: string): string {
  const [, from, to] = /^(\d{1,4})\.\.(\d{1,4})$/.exec(inside) ?? [];
  if (from !== undefined) {
    const length = Math.max(0, Number(to) - Number(from) + 1);
    return `(?:${Array.from({ length }, (_, index) => Number(from) + index).join('|')})`;
  }
  const choices = inside.split(/,(?![^{]*\})/).map(translate);
  return choices.length > 1 ? `(?:${choices.join('|')})` : `\\{${choices[0]}\\}`;
}

function escape(character: string): string {
  return character.replace(/[^\w/]/, '\\$&');
}
