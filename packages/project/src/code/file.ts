import type { File } from '@babel/types';
import type { Diagnostic } from '@sdlkit/core';
import { failure, parseSource, warningAt } from '@sdlkit/core/internal';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/paths.ts';
import { messageOf } from '../values.ts';
import { expressionsInside, findScripts, SCRIPT_FILE } from './components.ts';
import type { Script } from './components.ts';
import { readExports } from './exports.ts';
import { TemplateFinder } from './find-templates.ts';
import type { UnreadString } from './find-templates.ts';
import { parseScript } from './parse-script.ts';
import { Scope } from './scope.ts';
import { surveyOf } from './survey.ts';
import { mayHoldGraphQL } from './tags.ts';
import type { Tags } from './tags.ts';
import { ValueReader } from './value-reader.ts';
import type { CodeText } from './value-reader.ts';
import type { Members, Template } from './values.ts';

/** All that is kept of a code file. */
export interface CodeFile {
  readonly name: string;
  readonly path: string;
  /** Its GraphQL templates, in their order. */
  readonly templates: readonly Template[];
  /** A warning for each piece of GraphQL that is not in a template. */
  readonly unread: readonly Diagnostic[];
  /** Undefined if they take more than `maxExportBytes`. */
  readonly exports: Members | undefined;
}

type Place = Pick<CodeText, 'file' | 'positionAt'>;

/** Parses a file, and keeps neither its tree nor its text. It throws if the syntax is not valid. */
export async function readCodeFile(
  path: string,
  text: string,
  tags: Tags,
  maxExportBytes: number,
): Promise<CodeFile> {
  const file = { name: displayPath(path), path: realPath(path) };
  const { positionAt } = parseSource({ name: file.name, body: text });
  const place = { file, positionAt };
  const scripts = findScripts(text, path, tags.vueBlock);
  const trees = await parseScripts(scripts, tags, place);

  const programs = trees.map(({ program }) => program);
  const scope = new Scope(programs);
  const survey = surveyOf(programs, scope);
  const values = new ValueReader({ ...place, text, changedNames: survey.changedNames });
  const finder = new TemplateFinder(text, values, tags);
  const comments = trees.flatMap((tree) => tree.comments ?? []);
  const blocks = scripts.filter(({ kind }) => kind === 'block');
  const templates = [
    ...finder.find(survey, comments),
    ...blocks.map((block) => templateOf(block, place)),
  ];

  const sizeBefore = values.size;
  const exports = readExports(programs, survey, scope, values);
  // The engine keeps a whole text for as long as a slice of it lives. A clone has no slices.
  return structuredClone({
    ...file,
    templates,
    unread: finder.unread.map((each) => warningFor(each, place)),
    exports: values.size - sizeBefore > maxExportBytes ? undefined : exports,
  });
}

async function parseScripts(scripts: readonly Script[], tags: Tags, place: Place): Promise<File[]> {
  const trees: File[] = [];
  for (const script of scripts) {
    const { kind, code, language } = script;
    // Markup has many expressions, and a script in another language declares nothing for us.
    const isWanted =
      kind === 'module'
        ? SCRIPT_FILE.test(`.${language}`) || mayHoldGraphQL(code, tags)
        : kind === 'expression' && code.includes('`');
    if (!isWanted) continue;
    try {
      trees.push(await parseScript(script));
    } catch (error) {
      const inner = kind === 'expression' ? expressionsInside(script) : undefined;
      const rest = inner?.reduce((text, each) => text.replace(each.code, ''), code);
      if (inner && !mayHoldGraphQL(rest ?? '', tags)) {
        trees.push(...(await parseScripts(inner, tags, place)));
        continue;
      }
      const { pos } = error as { pos?: number };
      const cause = messageOf(error).replace(/\.? \(\d+:\d+\)$/, '');
      const position = pos === undefined ? { file: place.file.name } : place.positionAt(pos);
      throw failure('cannot-load', `Cannot load this file: ${cause}.`, position);
    }
  }
  return trees;
}

function templateOf({ code, start }: Script, { file, positionAt }: Place): Template {
  const { line = 1, column = 1 } = positionAt(start);
  const place = { line, column };
  return { kind: 'template', file, start, place, texts: [code], interpolations: [], mark: 'tag' };
}

function warningFor({ start, mark, callee }: UnreadString, { positionAt }: Place): Diagnostic {
  const fact =
    callee === undefined
      ? 'This template is joined with "+"'
      : `This call of ${callee}() has a string and not a template`;
  return warningAt(
    mark === 'tag' ? 'unread-string' : 'unread-graphql',
    `${fact}, so its GraphQL is left out. Write it as one template.`,
    positionAt(start),
  );
}
