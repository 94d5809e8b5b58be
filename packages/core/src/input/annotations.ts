// Code-first schemas put their directives in `extensions.directives`, in several shapes:
//
//   { internal: {} }   { '@internal': true }   { tag: [{ name: 'a' }, { name: 'b' }] }
//   ['internal']       [{ name: 'tag', args: { name: 'a' } }]
//
// A mark that we misread hides the wrong thing, so any other shape is an error.
import { failure } from '../diagnostics/diagnostic.ts';
import { describe } from '../options/check.ts';
import { isRecord } from '../options/rules.ts';
import { isName } from './literals.ts';

type Arguments = Record<string, unknown>;
type Annotation = [name: string, args: Arguments];

/** `owner` is the name of the element, for an error. */
export function annotationsOf(directives: unknown, owner?: string): Annotation[] {
  if (isAbsent(directives)) return [];
  if (isObject(directives)) {
    return Object.entries(directives).flatMap(([key, uses]) => readEntry(key, uses, owner));
  }
  return [directives].flat().flatMap((item) => readItem(item, owner));
}

/** The same shape with only some of the directives, since other libraries read it too. */
export function filterAnnotations(directives: unknown, keeps: (name: string) => boolean): unknown {
  if (isObject(directives)) {
    return Object.fromEntries(Object.entries(directives).filter(([key]) => keeps(withoutAt(key))));
  }
  return [directives].flat().filter((item) => readItem(item).some(([name]) => keeps(name)));
}

/** `null` is refused: it could be a mark without arguments, or no mark. */
function readEntry(key: string, uses: unknown, owner: string | undefined): Annotation[] {
  const name = readName(key, owner);
  return [uses].flat().flatMap((args): Annotation[] => {
    if (args === false || args === undefined) return [];
    if (args === true) return [[name, {}]];
    if (isObject(args)) return [[name, args]];
    const advice = 'Write its arguments by name in an object, or true, or false.';
    return refuse(owner, `gives "${key}" the value ${describe(args)}. ${advice}`);
  });
}

function readItem(item: unknown, owner?: string): Annotation[] {
  if (isAbsent(item)) return [];
  if (typeof item === 'string') return [[readName(item, owner), {}]];
  if (isObject(item)) {
    const { name, args, ...rest } = item;
    if (isObject(args)) return [[readName(name, owner), args]];
    // Under another key, the arguments would be lost.
    const hasNoArguments = (args === undefined || args === null) && Object.keys(rest).length === 0;
    if (hasNoArguments) return [[readName(name, owner), {}]];
  }
  const shapes = `{ internal: {} }, ['internal'] or [{ name: 'tag', args: { name: 'a' } }]`;
  return refuse(owner, `holds ${describe(item)} that cannot be read. Write ${shapes}.`);
}

function readName(text: unknown, owner: string | undefined): string {
  const name = typeof text === 'string' ? withoutAt(text) : text;
  if (isName(name)) return name;
  const advice = `Write arguments as in { tag: { name: 'a' } }.`;
  return refuse(owner, `has ${describe(text)} where a directive's name belongs. ${advice}`);
}

function refuse(owner: string | undefined, problem: string): never {
  const subject = owner === undefined ? '' : ` of "${owner}"`;
  throw failure('invalid-mark', `"extensions.directives"${subject} ${problem}`);
}

function withoutAt(name: string): string {
  return name.replace(/^@/, '');
}

/** As in `[isSecret && 'internal']`. */
function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === false;
}

/** The contents of a Map, a Set or a promise are not its properties. */
function isObject(value: unknown): value is Arguments {
  return isRecord(value) && Object.prototype.toString.call(value) === '[object Object]';
}
