// Writes a config in each syntax that graphql-config reads. JSON does for a script too.
import { isRecord } from '@sdlkit/project';

export type Tree = Readonly<Record<string, unknown>>;

const MAX_INLINE_LIST = 60;
const PLAIN_IN_YAML = /^[a-z_][\w./-]*$/i;
const YAML_WORD = /^(?:true|false|null|y|n|yes|no|on|off)$/i;

export function printJson(tree: Tree): string {
  return `${JSON.stringify(tree, null, 2)}\n`;
}

/** `comments` are by the key that each stands beside. */
export function printYaml(tree: Tree, comments: ReadonlyMap<string, string>): string {
  const linesOf = (node: Tree): string[] =>
    Object.entries(node).flatMap(([key, value]) => {
      const comment = comments.has(key) ? ` # ${comments.get(key)}` : '';
      const inner = blockOf(value).map((line) => `  ${line}`);
      const inline = inner.length > 0 ? '' : ` ${yamlValue(value)}`;
      return [`${yamlValue(key)}:${inline}${comment}`, ...inner];
    });
  const blockOf = (value: unknown): string[] => {
    if (!Array.isArray(value)) return isRecord(value) ? linesOf(value) : [];
    const isShort = !value.some(isRecord) && yamlValue(value).length <= MAX_INLINE_LIST;
    return isShort ? [] : value.flatMap(itemOf);
  };
  const itemOf = (item: unknown): string[] => {
    const lines = isRecord(item) ? linesOf(item) : [yamlValue(item)];
    return lines.map((line, index) => (index === 0 ? `- ${line}` : `  ${line}`));
  };
  return `${linesOf(tree).join('\n')}\n`;
}

function yamlValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(yamlValue).join(', ')}]`;
  if (typeof value !== 'string') return JSON.stringify(value ?? '');
  if (PLAIN_IN_YAML.test(value) && !YAML_WORD.test(value)) return value;
  return /\p{Cc}/u.test(value) ? JSON.stringify(value) : `'${value.replaceAll("'", "''")}'`;
}

/** Each table that has values of its own gets a header. */
export function printToml(tree: Tree, path: readonly string[] = []): string {
  const entries = Object.entries(tree);
  const values = entries.filter(([, value]) => !isRecord(value));
  const needsHeader = path.length > 0 && (values.length > 0 || entries.length === 0);
  return [
    ...(needsHeader ? [`[${path.map(tomlKey).join('.')}]\n`] : []),
    ...values.map(([key, value]) => `${tomlKey(key)} = ${tomlValue(value)}\n`),
    ...entries.map(([key, value]) => (isRecord(value) ? printToml(value, [...path, key]) : '')),
  ].join('');
}

function tomlKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : JSON.stringify(key);
}

function tomlValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? '');
  const pairs = Object.entries(value).map(
    ([key, inner]) => `${tomlKey(key)} = ${tomlValue(inner)}`,
  );
  return `{ ${pairs.join(', ')} }`;
}
