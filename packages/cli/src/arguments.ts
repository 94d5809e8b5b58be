import { parseArgs } from 'node:util';
import type { ParseArgsOptionDescriptor } from 'node:util';
import { SdlkitError } from '@sdlkit/core';
import { checkOptions, closest, didYouMean, OPTIONS } from '@sdlkit/core/internal';
import { messageOf } from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import { FLAGS_OF } from './flags.ts';
import type { Command, Flag, Flags } from './flags.ts';
import { hintForOutput } from './habits.ts';

/** The call is wrong, rather than the input. */
export class UsageError extends Error {}

export interface Call {
  readonly command: Command;
  readonly positionals: readonly string[];
  readonly flags: Flags;
  /** The options that the flags stand for. What no flag sets is undefined, and left to the config. */
  readonly options: HostOptions;
}

/** For most flags the last value wins. For these, passing over a value could publish too much. */
const ONLY_ONCE = ['audience', 'against', 'base', 'fail-on'];

export function readCall(args: readonly string[], command: Command): Call {
  const known = FLAGS_OF[command].flatMap(([, flags]) => flags);
  try {
    const { values, positionals, tokens } = parseArgs({
      args: markBareFlags(args, known),
      options: Object.fromEntries(known.map((flag) => [flag.name, descriptorOf(flag)])),
      allowPositionals: true,
      tokens: true,
    });
    for (const name of ONLY_ONCE) {
      const uses = tokens.filter((token) => token.kind === 'option' && token.name === name);
      if (uses.length > 1) throw new UsageError(`Give --${name} only once.`);
    }
    const hint = hintForOutput(values.output);
    if (hint) throw new UsageError(hint);
    const options = toOptions(values, known);
    checkOptions(options, OPTIONS.host);
    return { command, positionals, flags: values, options };
  } catch (error) {
    throw new UsageError(explain(error, known));
  }
}

function descriptorOf({ value, repeats = false, short }: Flag): ParseArgsOptionDescriptor {
  return { type: value ? 'string' : 'boolean', multiple: repeats, ...(short && { short }) };
}

/** `parseArgs` has no optional values, so a flag that stands without one gets an empty one. */
function markBareFlags(args: readonly string[], known: readonly Flag[]): string[] {
  return args.map((arg, index) => {
    const value = known.find(({ name }) => arg === `--${name}`)?.value;
    if (!value?.startsWith('[')) return arg;
    const next = args[index + 1] ?? '-';
    // `[a|b]` takes only those words, so that `--sort schema.graphql` names a file.
    const words = value.slice(1, -1).split('|');
    const hasValue = words.length > 1 ? words.includes(next) : !next.startsWith('-');
    return hasValue ? arg : `${arg}=`;
  });
}

function toOptions(values: Readonly<Record<string, unknown>>, known: readonly Flag[]): HostOptions {
  const options: Record<string, unknown> = {};
  // A `--no-` flag stands after its partner in the table, and so wins.
  for (const flag of known) {
    const [key, inner] = flag.option ?? [];
    if (key === undefined || values[flag.name] === undefined) continue;
    const value = valueOf(flag, values[flag.name]);
    options[key] = inner === undefined ? value : { ...(options[key] as object), [inner]: value };
  }
  return options;
}

function valueOf({ negates, value = '' }: Flag, given: unknown): unknown {
  if (negates) return false;
  if (given === '' && value.startsWith('[')) return true;
  return /^<n[|>]/.test(value) && /^\d+$/.test(String(given)) ? Number(given) : given;
}

function explain(error: unknown, known: readonly Flag[]): string {
  if (error instanceof SdlkitError) {
    return error.diagnostics.map(({ message }) => message).join('\n');
  }
  const [, dashes, name = ''] = /^Unknown option '(-+)([^']*)'/.exec(messageOf(error)) ?? [];
  if (dashes === undefined) return `${messageOf(error).split('\n')[0]}`;
  const guess = closest(
    name,
    known.map((flag) => flag.name),
  );
  return `Unknown option "${dashes}${name}".${didYouMean(guess && `--${guess}`)}`;
}
