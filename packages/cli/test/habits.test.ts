import { expect, test } from 'vitest';
import { FLAGS_OF } from '../src/flags.ts';
import { sdlkit } from './support/in-process.ts';

test.each([
  ['minify a.graphql', 'sdlkit build <schema> --minify'],
  ['fmt .', 'sdlkit format --write'],
  ['validate', 'sdlkit check'],
  ['lint', 'sdlkit check'],
  ['filter', 'sdlkit build <schema> --exclude'],
  ['biuld', 'Did you mean "build"?'],
  ['build a.graphql --output public.graphql', 'use -o public.graphql'],
  ['build a.graphql --output=dist/schema', 'use -o dist/schema'],
  ['build a.graphql --output introspecton', 'Did you mean "introspection"?'],
])('sdlkit %s gets a hint', async (call, hint) => {
  expect(await sdlkit(call)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
});

// PowerShell takes a bare `@internal` for a variable, and passes nothing.
test.each(['', ...Object.keys(FLAGS_OF)])('the help "%s" quotes each directive', async (name) => {
  const { stdout } = await sdlkit(`help ${name}`);
  expect(stdout).toContain('Examples:');
  expect(stdout).not.toMatch(/--[\w-]+ @/);
});
