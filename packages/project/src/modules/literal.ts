/** A JavaScript expression for JSON data. It is safe inside a `<script>` tag and in old engines. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Engines parse a large JSON string faster than the same data as code. */
export function parsedJson(json: string): string {
  return `/* @__PURE__ */ JSON.parse(${literal(json)})`;
}
