import type { ProjectOptions } from '../options.ts';

/** Options come in layers: the config, an audience, an entry of `outputs`, then the host. */
export interface Layer {
  readonly options: ProjectOptions;
  /** The folder that its globs are relative to. */
  readonly cwd: string;
  /** Where it was written, in the words of a message. */
  readonly label: string;
  /** The config file that holds it. */
  readonly position?: { readonly file: string };
  readonly isAudience?: boolean;
}

/** One key of the filter, as a layer sets it. */
export interface FilterChange {
  readonly key: string;
  readonly value: unknown;
  readonly layer: Layer;
  /** The value so far, and the layer that set it. */
  readonly before: unknown;
  readonly earlier: Layer | undefined;
}
