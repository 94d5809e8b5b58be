// The memory that a server holds for ten audiences of one schema, each tool in a process of its own.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, row, startTable } from './markdown.js';

const SCRIPT = fileURLToPath(new URL('servers-worker.js', import.meta.url));
const TARGET = 1.5;

export function measureServers() {
  const [ours, theirs] = ['sdlkit', '@graphql-tools/utils'].map(measureTool);
  startTable("Ten audiences of GitHub's schema on a server", [
    'Tool',
    'Fields served',
    'Memory held',
    'Against @graphql-tools',
    'Time',
  ]);
  for (const { tool, fields, bytes, time } of [ours, theirs]) {
    const ratio = figure(bytes / theirs.bytes, 'x');
    row(
      tool,
      fields.toLocaleString('en-US'),
      figure(bytes / 1e6, ' MB'),
      ratio,
      figure(time, ' ms'),
    );
  }
  if (ours.bytes > TARGET * theirs.bytes) process.exitCode = 1;
}

function measureTool(tool) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--expose-gc', SCRIPT, tool], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${tool} failed: ${stderr}`);
  return { tool, ...JSON.parse(stdout) };
}
