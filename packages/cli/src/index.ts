#!/usr/bin/env node

// `sdlkit format --check . | head` closes the pipe early. That is no fault, and must not hide one,
// so the command runs to its end and gives its own exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || process.exitCode) return;
  console.error(`Cannot write the output: ${error.message}`);
  process.exitCode = 1;
});
process.stderr.on('error', () => {});

// From Node 22 on, this spares later runs the compiling of all that is imported after it.
process.getBuiltinModule?.('node:module').enableCompileCache?.();
void import('./main.ts').then(async ({ main }) => {
  const code = await main(process.argv.slice(2));
  if (code !== 0) process.exitCode = code;
});
