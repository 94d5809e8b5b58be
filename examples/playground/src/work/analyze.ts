import { build, compile, SdlkitError } from 'sdlkit';
import type { BuildOptions, Diagnostic, Removal } from 'sdlkit';
import { findPlaces } from './places.ts';
import type { Range } from './places.ts';
import { measure } from './sizes.ts';
import type { Sizes } from './sizes.ts';

export interface Job {
  readonly text: string;
  readonly options: BuildOptions;
}

export interface PlacedRemoval extends Removal {
  readonly ranges: readonly Range[];
}

export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  /** The text was introspection. This is to take its place. */
  readonly sdl?: string;
  readonly selectors?: readonly string[] | undefined;
  /** Absent after an error. */
  readonly result?: {
    readonly code: string;
    readonly removed: readonly PlacedRemoval[];
    readonly sizes: Sizes;
  };
}

export async function analyze({ text, options }: Job): Promise<Report> {
  // An operation cannot begin with a string.
  if (/^\s*\{\s*"/.test(text)) return readIntrospection(text);
  const places = findPlaces(text);
  try {
    const schema = compile(text, options);
    const { diagnostics } = schema;
    if (diagnostics.some(({ severity }) => severity === 'error')) {
      return { diagnostics, selectors: places?.selectors };
    }
    const placed = schema.removed.map((removal) => ({
      ...removal,
      ranges: places?.ranges.get(removal.coordinate) ?? [],
    }));
    return {
      diagnostics,
      selectors: places?.selectors,
      result: {
        code: schema.print(),
        removed: placed,
        sizes: await measure(text, schema.document()),
      },
    };
  } catch (error) {
    return {
      diagnostics: diagnosticsOf(error, 'internal', 'sdlkit failed'),
      selectors: places?.selectors,
    };
  }
}

function readIntrospection(text: string): Report {
  try {
    const json = JSON.parse(text);
    const data = json.data ?? json;
    if (!data.__schema) throw new Error('It has no "__schema".');
    return { diagnostics: [], sdl: build(data).code };
  } catch (error) {
    return {
      diagnostics: diagnosticsOf(
        error,
        'invalid-introspection',
        'This JSON is not the result of an introspection query',
      ),
    };
  }
}

function diagnosticsOf(error: unknown, code: string, lead: string): Diagnostic[] {
  if (error instanceof SdlkitError) return error.diagnostics;
  return [
    { severity: 'error', code, message: `${lead}. ${(error as Error).message.slice(0, 200)}` },
  ];
}
