import { SdlkitError } from '@sdlkit/core';
import { closest, didYouMean } from '@sdlkit/core/internal';
import { messageOf } from '@sdlkit/project';
import manifest from '../package.json' with { type: 'json' };
import { UsageError } from './arguments.ts';
import type { Command } from './flags.ts';
import { hintForCommand } from './habits.ts';
import { helpFor, OVERVIEW } from './help.ts';
import { say, showDiagnostics } from './terminal.ts';

/** Each takes its arguments, and returns whether all was well. Only the one that is called is loaded. */
const COMMANDS = new Map<string, (args: string[]) => Promise<boolean>>([
  ['init', async (args) => (await import('./init.ts')).runInit(args)],
  ['format', async (args) => (await import('./format.ts')).runFormat(args)],
  ['build', async (args) => (await import('./build.ts')).runBuild(args)],
  ['check', async (args) => (await import('./check.ts')).runCheck(args)],
  ['diff', async (args) => (await import('./diff.ts')).runDiff(args)],
  ['audit', async (args) => (await import('./audit.ts')).runAudit(args)],
  ['why', async (args) => (await import('./why.ts')).runWhy(args)],
]);

/** Runs a call, and returns its exit code. */
export async function main([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name ?? '');
  try {
    if (name === '--version' || name === '-v') return print(manifest.version);
    if (name === '--help' || name === '-h' || name === 'help') {
      return print(COMMANDS.has(args[0] ?? '') ? helpFor(args[0] as Command) : OVERVIEW);
    }
    if (name === undefined) {
      say(OVERVIEW);
      return 2;
    }
    if (command === undefined) {
      const hint = hintForCommand(name) ?? didYouMean(closest(name, COMMANDS.keys()));
      throw new UsageError(`Unknown command "${name}".${hint}`);
    }
    if (args.includes('--help') || args.includes('-h')) return print(helpFor(name as Command));
    return (await command(args)) ? 0 : 1;
  } catch (error) {
    if (error instanceof UsageError) {
      say(`${error.message}\nRun "sdlkit ${command ? `${name} ` : ''}--help" for the usage.`);
      return 2;
    }
    if (error instanceof SdlkitError) showDiagnostics(error.diagnostics);
    else {
      say(
        process.env.SDLKIT_DEBUG && error instanceof Error
          ? `${error.stack}`
          : `sdlkit failed: ${messageOf(error)}\nSet SDLKIT_DEBUG=1 to see where.`,
      );
    }
    return 1;
  }
}

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return 0;
}
