// init's question, on a real terminal. `script` of util-linux provides one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, USER_ENV } from './support/process.ts';
import { sandbox } from './support/sandbox.ts';

test.runIf(process.platform === 'linux').each([
  { flags: '', keys: '\r', writes: true },
  { flags: '', keys: 'n\r', writes: false },
  { flags: '', keys: '\x03', writes: false },
  { flags: '--yes', keys: undefined, writes: true },
])('init $flags with the keys $keys', async ({ flags, keys, writes }) => {
  const app = sandbox({ 'api.graphql': 'type Query { a: ID }' });
  const command = `node "$CLI" init ${flags}`;
  const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: app.dir,
    env: { ...USER_ENV, CLI },
  });
  onTestFinished(() => void terminal.kill());
  let screen = '';
  let wasAsked = false;
  terminal.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    if (wasAsked || !screen.includes('[Y/n]')) return;
    wasAsked = true;
    terminal.stdin.write(keys ?? 'n\r');
  });
  const [status] = await once(terminal, 'close');

  expect(screen).toMatch(/Schema +api\.graphql/);
  expect({ status, wasAsked, writes: existsSync(app.path('graphql.config.yml')) }).toEqual({
    status: 0,
    wasAsked: keys !== undefined,
    writes,
  });
});
