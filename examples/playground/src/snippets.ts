import { toOptions } from './settings.ts';
import type { Audience } from './settings.ts';

export type Host = 'config' | 'codegen' | 'vite' | 'webpack';

/** With audiences, the options stand in graphql.config.yml, and each tool only names one. */
export function snippetFor(host: Host, current: Audience, all: readonly Audience[]): string {
  if (current.name === undefined) return SNIPPETS[host](toOptions(current.settings));
  if (host !== 'config') return SNIPPETS[host]({ audience: current.name });
  const entries = all.map(({ name, settings }) => [name, toOptions(settings)]);
  return SNIPPETS.config({ audiences: Object.fromEntries(entries) });
}

const SNIPPETS: Record<Host, (options: object) => string> = {
  config: (options) => `# graphql.config.yml
schema: schema.graphql
extensions:
  sdlkit:${yaml(options, '    ')}
`,
  codegen: (options) => `# codegen.yml
schema: schema.graphql
generates:
  dist/schema.graphql:
    plugins: [sdlkit/codegen]
    config:${yaml(options, '      ')}
`,
  vite: (options) => `// vite.config.js
import sdlkit from 'sdlkit/vite';

export default {
  plugins: [
    sdlkit(${script(options, '    ')}),
  ],
};
`,
  webpack: (options) => `// webpack.config.js
export default {
  module: {
    rules: [
      {
        test: /\\.(graphqls?|gql)$/i,
        loader: 'sdlkit/webpack',
        options: ${script(options, '        ')},
      },
    ],
  },
};
`,
};

function yaml(options: object, indent: string): string {
  const lines = Object.entries(options).map(([key, value]) => {
    // An audience can have any name.
    const name = /^(?!null$|true$|false$)[a-z][\w-]*$/.test(key) ? key : inline(key);
    return `\n${indent}${name}:${isNested(value) ? yaml(value, `${indent}  `) : ` ${inline(value)}`}`;
  });
  return lines.join('') || ' {}';
}

function script(options: object, indent: string): string {
  const lines = Object.entries(options).map(
    ([key, value]) =>
      `${indent}  ${key}: ${isNested(value) ? script(value, `${indent}  `) : inline(value)},\n`,
  );
  return lines.length > 0 ? `{\n${lines.join('')}${indent}}` : '{}';
}

/** JSON is both YAML and JavaScript, and keeps any selector a string. */
function inline(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(inline).join(', ')}]` : JSON.stringify(value);
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && !Array.isArray(value);
}
