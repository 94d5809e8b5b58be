import { parseArgs } from 'node:util';
import { SdlkitError } from '@sdlkit/core';
import { checkOptions, closest, didYouMean, messageOf } from '@sdlkit/core/internal';
import { HOST_RULES } from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import { specOf } from './flags.ts';
import type { FlagName, Flags } from './flags.ts';

/** The call is wrong, rather than the input. */
export class UsageError extends Error {}

export interface Call {
  readonly positionals: readonly string[];
  readonly flags: Flags;
  /** The options that the flags stand for. What no flag sets is undefined, and left to the config. */
  readonly options: HostOptions;
}

export function readCall(args: readonly string[], allowed: readonly FlagName[]): Call {
  // `--sort` takes a value only if one of its values follows.
  const spelled = args.map((arg, index) =>
    arg === '--sort' && !/^(?:fields|definitions)$/.test(args[index + 1] ?? '') ? '--sort=' : arg,
  );
  try {
    const options = Object.fromEntries(allowed.map((name) => [name, specOf(name)]));
    const { values, positionals } = parseArgs({ args: spelled, options, allowPositionals: true });
    const call = { positionals, flags: values as Flags, options: toOptions(values as Flags) };
    checkOptions(call.options, HOST_RULES);
    return call;
  } catch (error) {
    if (error instanceof SdlkitError) {
      throw new UsageError(error.diagnostics.map(({ message }) => message).join('\n'));
    }
    const unknown = /^Unknown option '(-+)([^']*)'/.exec(messageOf(error));
    if (!unknown) throw new UsageError(`${messageOf(error).split('\n')[0]}`);
    const guess = closest(unknown[2] ?? '', allowed);
    throw new UsageError(
      `Unknown option "${unknown[1]}${unknown[2]}".${didYouMean(guess && `--${guess}`)}`,
    );
  }
}

function toOptions(flags: Flags): HostOptions {
  const either = <T>(name: 'comments' | 'prune' | 'descriptions' | 'config', value: T): T | false =>
    flags[`no-${name}`] ? false : value;
  const number = (text: string | undefined): unknown =>
    /^\d+$/.test(text ?? '') ? Number(text) : text;
  const filter = {
    exclude: flags.exclude,
    include: flags.include,
    keep: flags.keep,
    stripDirectives: flags['strip-directive'],
    operations: flags.operations,
    preset: flags.preset,
    prune: either('prune', flags.prune),
    unmatched: flags.unmatched,
  };
  return {
    configFile: either('config', flags.config),
    project: flags.project,
    sort: flags.sort === '' ? true : flags.sort,
    indent: number(flags.indent),
    printWidth: number(flags['print-width']),
    wrapDirectives: flags['wrap-directives'],
    descriptions: either('descriptions', flags.descriptions),
    comments: either('comments', flags.comments),
    minify: flags.minify,
    normalize: flags.normalize,
    output: flags.output,
    maxBytes: number(flags['max-bytes']),
    strict: flags.strict,
    filter: Object.values(filter).some((value) => value !== undefined) ? filter : undefined,
  } as HostOptions;
}
