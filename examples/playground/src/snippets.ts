import type { BuildOptions } from 'sdlkit';

/** The config of each host for the same options. */
export const SNIPPETS: Record<string, (options: BuildOptions) => string> = {
  codegen: (options) => `# codegen.yml
schema: schema.graphql
generates:
  dist/schema.graphql:
    plugins: [sdlkit/codegen]
    config:${yaml(options, '      ') || ' {}'}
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
  return Object.entries(options)
    .map(
      ([key, value]) =>
        `\n${indent}${key}:${isNested(value) ? yaml(value, `${indent}  `) : ` ${inline(value)}`}`,
    )
    .join('');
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
