import type { ParseArgsOptionDescriptor } from 'node:util';

const FLAGS = {
  config: 'text',
  'no-config': 'switch',
  project: 'text',
  header: 'list',
  timeout: 'text',
  sort: 'text',
  indent: 'text',
  'print-width': 'text',
  'wrap-directives': 'switch',
  descriptions: 'text',
  'no-descriptions': 'switch',
  comments: 'switch',
  'no-comments': 'switch',
  minify: 'switch',
  normalize: 'switch',
  exclude: 'list',
  include: 'list',
  keep: 'list',
  'strip-directive': 'list',
  operations: 'list',
  preset: 'text',
  prune: 'switch',
  'no-prune': 'switch',
  unmatched: 'text',
  output: 'text',
  'max-bytes': 'text',
  strict: 'switch',
  out: 'text',
  write: 'switch',
  check: 'switch',
  watch: 'switch',
  json: 'switch',
} as const;

const SHORT: { [Name in FlagName]?: string } = { header: 'H', out: 'o', write: 'w' };

export type FlagName = keyof typeof FLAGS;
export type Flags = {
  [Name in FlagName]?: { switch: boolean; text: string; list: string[] }[(typeof FLAGS)[Name]];
};

export const CONFIG_FLAGS: readonly FlagName[] = ['config', 'no-config', 'project'];
export const SOURCE_FLAGS: readonly FlagName[] = [...CONFIG_FLAGS, 'header', 'timeout'];
export const STYLE_FLAGS: readonly FlagName[] = [
  'sort',
  'indent',
  'print-width',
  'wrap-directives',
  'descriptions',
  'no-descriptions',
  'comments',
  'no-comments',
];
export const BUILD_FLAGS: readonly FlagName[] = [
  ...SOURCE_FLAGS,
  ...STYLE_FLAGS,
  'minify',
  'normalize',
  'exclude',
  'include',
  'keep',
  'strip-directive',
  'operations',
  'preset',
  'prune',
  'no-prune',
  'unmatched',
  'output',
  'max-bytes',
  'strict',
  'out',
];

export function specOf(name: FlagName): ParseArgsOptionDescriptor {
  const short = SHORT[name];
  const type = FLAGS[name] === 'switch' ? 'boolean' : 'string';
  return { type, multiple: FLAGS[name] === 'list', ...(short && { short }) };
}
