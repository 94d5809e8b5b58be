/** A JavaScript expression for JSON data. It is safe inside a `<script>` tag and in old engines. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The same in single quotes. GraphQL and JSON are full of double ones, and Rollup does not minify. */
export function singleQuoted(text: string): string {
  const inner = literal(text).slice(1, -1);
  return `'${inner.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}
