// Finds the code in Vue, Svelte, Astro and Glimmer files, without their compilers.
import { endOfBraces } from './braces.ts';

/** A part of a file. */
export interface Script {
  readonly code: string;
  /** Its offset in the file. */
  readonly start: number;
  /** An expression stands in the markup. A block is a custom block of Vue, and holds no script. */
  readonly kind: 'module' | 'expression' | 'block';
  /** The extension that it would have as a file of its own, or the name of the block. */
  readonly language: string;
}

/** A file that is JavaScript or TypeScript from start to end. */
export const SCRIPT_FILE: RegExp = /\.[cm]?[jt]sx?$/i;

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^>"'])*`;
/** A comment, or a script or style with its content. Nothing in them is markup. */
const RAW_ELEMENT = String.raw`<!--[^]*?-->|<(?<element>script|style)(?=[\s>])(?<attributes>${ATTRIBUTES})(?<!/)>(?<content>[^]*?)</\k<element>\s*>`;
const ATTRIBUTE = /(?<name>[^\s"'=(,]+)\s*=\s*(?<value>"[^"]*"|'[^']*'|[^\s"']+)/dg;
const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&apos;': "'",
  '&#39;': "'",
  '&gt;': '>',
  '&lt;': '<',
  '&quot;': '"',
};
const FRONTMATTER = /^\s*(?:<!--[^]*?-->\s*)*---(?<content>[^]*?)^[ \t]*---/dm;
const SCRIPT_TYPE = /^$|module|(?:java|type|ecma)script|babel/i;
/** Svelte's `{#if a}`, `{:else if a}`, `{@const a = b}` and `{...a}`. */
const BEFORE_EXPRESSION = /^\s*(?:[#:@]\w+(?:\s+if\b)?|\.\.\.)/;

/** The scripts of a file. A plain file is one script. */
export function findScripts(text: string, path: string, vueBlock?: string): Script[] {
  const language = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  switch (language) {
    case 'vue':
      return findInVue(text, vueBlock);
    case 'svelte':
      return findInMarkup(text, 0);
    case 'astro':
      return findInAstro(text);
    case 'gjs':
    case 'gts':
      return [{ code: withoutGlimmer(text), start: 0, kind: 'module', language: 'ts' }];
    default:
      return [{ code: text, start: 0, kind: 'module', language }];
  }
}

function findInVue(text: string, block: string | undefined): Script[] {
  const tag = String.raw`<(?<tag>[a-z][^\s/>]*)(?<bound>${ATTRIBUTES})>`;
  const token = new RegExp(String.raw`${RAW_ELEMENT}|\{\{(?<mustache>[^]*?)\}\}|${tag}`, 'dgi');
  const scripts: Script[] = [];
  for (let match; (match = token.exec(text));) {
    const { mustache, tag: name, bound = '' } = match.groups ?? {};
    if (name === undefined) {
      if (mustache === undefined) scripts.push(...scriptIn(match));
      else scripts.push(expression(mustache, startOf(match, 'mustache')));
    } else if (name === block) {
      const start = token.lastIndex;
      const end = text.indexOf(`</${name}`, start);
      if (end === -1) continue;
      scripts.push({ code: text.slice(start, end), start, kind: 'block', language: name });
      token.lastIndex = end;
    } else if (name === 'template' && /\blang=["']?(?:pug|jade)/.test(bound)) {
      // Pug has no angle brackets, but its attributes look the same.
      const start = token.lastIndex;
      const content = text.slice(start, text.indexOf('</template', start));
      scripts.push(...boundAttributes(content, start));
    } else {
      scripts.push(...boundAttributes(bound, startOf(match, 'bound')));
    }
  }
  return scripts;
}

/** The values of `:query="…"`, `@click="…"` and `v-if="…"`. */
function boundAttributes(attributes: string, start: number): Script[] {
  return [...attributes.matchAll(ATTRIBUTE)].flatMap((match) => {
    const { name = '', value = '' } = match.groups ?? {};
    if (!/^(?:[:@.#]|v-)/.test(name) || !/^["']/.test(value)) return [];
    return expression(withoutEntities(value.slice(1, -1)), start + startOf(match, 'value') + 1);
  });
}

/** Decodes `&quot;` and its like. Spaces take up the rest, so that what follows keeps its column. */
function withoutEntities(code: string): string {
  const decode = (entity: string): string => ENTITIES[entity] ?? entity;
  return code.replace(/(?:&#?\w+;)+=*/g, (run) =>
    run.replace(/&#?\w+;/g, decode).padEnd(run.length),
  );
}

function findInAstro(text: string): Script[] {
  const match = FRONTMATTER.exec(text);
  if (match?.index !== 0) return findInMarkup(text, 0);
  const code = match.groups?.content ?? '';
  return [
    { code, start: startOf(match, 'content'), kind: 'module', language: 'ts' },
    ...findInMarkup(text, match[0].length),
  ];
}

/** Astro's expressions may hold HTML that is not JSX, such as `<br>`. This gives the expressions in that. */
export function expressionsInside({ code, start }: Script): Script[] {
  return findInMarkup(code, 0).map((inner) => ({ ...inner, start: start + inner.start }));
}

/** In Svelte and Astro, all that stands between braces is code. */
function findInMarkup(text: string, from: number): Script[] {
  const token = new RegExp(String.raw`${RAW_ELEMENT}|\{(?!/\w)`, 'dg');
  const scripts: Script[] = [];
  token.lastIndex = from;
  for (let match; (match = token.exec(text));) {
    if (match[0] !== '{') {
      scripts.push(...scriptIn(match));
      continue;
    }
    const start = token.lastIndex;
    const end = endOfBraces(text, start);
    if (end === undefined) continue;
    const code = text.slice(start, end);
    const skipped = BEFORE_EXPRESSION.exec(code)?.[0].length ?? 0;
    scripts.push(expression(code.slice(skipped), start + skipped));
    token.lastIndex = end;
  }
  return scripts;
}

/** The script of a match of `RAW_ELEMENT`, unless it is a style, or data such as JSON. */
function scriptIn(match: RegExpExecArray): Script[] {
  const { element, attributes = '', content = '' } = match.groups ?? {};
  if (element?.toLowerCase() !== 'script') return [];
  const values = new Map<string | undefined, string | undefined>();
  for (const { groups } of attributes.matchAll(ATTRIBUTE)) {
    values.set(groups?.name, groups?.value?.replace(/["']/g, ''));
  }
  if (!SCRIPT_TYPE.test(values.get('type') ?? '')) return [];
  const lang = values.get('lang') ?? 'js';
  const language = lang === 'typescript' ? 'ts' : lang;
  return [{ code: content, start: startOf(match, 'content'), kind: 'module', language }];
}

/** Puts a name of the same length in place of each `<template>`, which is an expression there. */
function withoutGlimmer(text: string): string {
  const token =
    /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|<template>[^]*?<\/template>/g;
  return text.replace(token, (found) => (found[0] === '<' ? '_'.repeat(found.length) : found));
}

function expression(code: string, start: number): Script {
  return { code, start, kind: 'expression', language: 'tsx' };
}

function startOf(match: RegExpExecArray, group: string): number {
  return match.indices?.groups?.[group]?.[0] ?? 0;
}
