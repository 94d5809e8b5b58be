import { join } from 'node:path';
import { expect } from 'vitest';
import { start } from './process.ts';
import { E2E } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

export const SCHEMA = `# The header.

directive @internal on FIELD_DEFINITION

type Query {
  zebra: Int # Last by name.
  secret: Int @internal

  apple: Int
}
`;
export const PUBLIC = { minify: true, filter: { exclude: ['@internal'] } };
export const ours = (config = {}, more = {}) => ({ plugins: ['sdlkit/codegen'], config, ...more });

function codegen(node: string, cli: string) {
  /** Without a `config`, the project has its own. */
  const launch = (app: Pick<Sandbox, 'dir' | 'write'>, config, ...args: string[]) => {
    if (config) app.write({ 'codegen.yml': { schema: 'schema.graphql', ...config } });
    return start(node, [join(E2E, 'node_modules', cli, 'esm/bin.js'), ...args], { cwd: app.dir });
  };
  const finish =
    (expected: number) =>
    async (...call: Parameters<typeof launch>) => {
      const { status, output } = await launch(...call).done;
      expect(status, output).toBe(expected);
      return output;
    };
  return { launch, generate: finish(0), fail: finish(1) };
}

// CLI 8 needs the toolchain's Node. CLI 7 runs on the machine's own.
export const CLIS = {
  8: codegen(process.execPath, '@graphql-codegen/cli'),
  7: codegen('node', 'codegen-cli7'),
};
