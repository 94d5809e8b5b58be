import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { decode, encode, PLAIN } from './encoding.ts';
import type { TextStyle } from './encoding.ts';
import { realPath } from './paths.ts';
import { fileError, statOf } from './read.ts';

export { realPath };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface FileText {
  readonly path: string;
  readonly text: string;
  /** How the file is saved now, if the caller has just read it. */
  readonly style?: TextStyle;
}

/** A file whose new content is ready. */
interface Staged {
  readonly path: string;
  commit(): void;
}

let heldSignals: Promise<void> | undefined;

/**
 * Replaces files, each in one step, keeping mode, owner, links, encoding and line ends. None is
 * replaced until all are ready. Gives the paths that changed: a file that holds its text is not touched.
 */
export async function writeFiles(files: readonly FileText[]): Promise<Set<string>> {
  try {
    return replaceAll(files);
  } finally {
    await heldSignals;
  }
}

/** `writeFiles` for one file, where the caller cannot wait. Returns whether it changed. */
export function writeText(path: string, text: string): boolean {
  return replaceAll([{ path, text }]).size > 0;
}

function replaceAll(files: readonly FileText[]): Set<string> {
  const temporaries: string[] = [];
  let current = '';
  try {
    const staged = files.flatMap((file) => {
      current = file.path;
      return stage(file, temporaries) ?? [];
    });
    for (const { path, commit } of staged) {
      current = path;
      commit();
    }
    return new Set(staged.map(({ path }) => path));
  } catch (error) {
    for (const path of temporaries) if (statOf(path)) fs.rmSync(path);
    throw fileError('write', current, error);
  }
}

function stage({ path, text, style }: FileText, temporaries: string[]): Staged | undefined {
  const target = realPath(path);
  const stats = statOf(target);
  // A device or pipe, such as /dev/stdout, cannot be replaced.
  if (stats && !stats.isFile() && !stats.isDirectory()) {
    return { path, commit: () => fs.writeFileSync(path, text) };
  }
  const before = stats && fs.readFileSync(target);
  const bytes = encode(text, style ?? styleOf(before));
  if (before?.equals(bytes)) return undefined;
  // Renaming would get round a read-only flag.
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(dirname(target), { recursive: true });

  heldSignals ??= holdSignals();
  const name = `.${basename(target).slice(0, 60)}.${process.pid}.${threadId}.${temporaries.length}.tmp`;
  const temporary = join(dirname(target), name);
  temporaries.push(temporary);
  fs.writeFileSync(temporary, bytes, { flush: true, ...(stats && { mode: stats.mode }) });
  if (stats) keepAttributes(temporary, stats);
  return { path, commit: () => fs.renameSync(temporary, target) };
}

/**
 * Ctrl-C ends Node at once, unless something listens for it. A listener is called only after the
 * running code has returned, and by then no temporary file is left.
 */
async function holdSignals(): Promise<void> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, resend);
  };
  const resend = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  // Ours goes first and leaves, so that a host's listener does not count it as another handler.
  for (const signal of SIGNALS) process.prependListener(signal, resend);
  // Node reads signals once in each turn of its loop, and the current turn may be past that point.
  await setImmediate();
  await setImmediate();
  release();
  heldSignals = undefined;
}

function styleOf(bytes: Buffer | undefined): TextStyle {
  try {
    return bytes ? decode(bytes, '').style : PLAIN;
  } catch {
    return PLAIN;
  }
}

function keepAttributes(path: string, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(path, mode);
}
