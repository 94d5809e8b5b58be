import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decode, encode, PLAIN } from './encoding.ts';
import type { TextStyle } from './encoding.ts';
import { realPath } from './paths.ts';
import { fileError, statOf } from './read.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** What a rename gives on Windows while a program has the file open, and for a file that is a mount. */
const FILE_IN_USE = new Set(['EPERM', 'EACCES', 'EBUSY']);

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
  /** Puts back what was there before `commit`. */
  undo(): void;
}

let heldSignals: Promise<void> | undefined;

/**
 * Replaces files, each in one step, keeping mode, owner, links, encoding and line ends. None is
 * replaced until all are ready, and if one then fails, the others are put back. Gives the paths
 * that changed: a file that holds its text is not touched.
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
  const committed: Staged[] = [];
  let current = '';
  try {
    const staged = files.flatMap((file) => {
      current = file.path;
      return stage(file, temporaries) ?? [];
    });
    for (const file of staged) {
      current = file.path;
      file.commit();
      committed.push(file);
    }
    return new Set(staged.map(({ path }) => path));
  } catch (error) {
    for (const path of temporaries) if (statOf(path)) fs.rmSync(path);
    for (const file of committed) file.undo();
    throw fileError('write', current, error);
  }
}

function stage({ path, text, style }: FileText, temporaries: string[]): Staged | undefined {
  // A device or pipe, such as /dev/stdout, cannot be replaced.
  const device = deviceAt(path);
  if (device) return { path, commit: () => fs.writeFileSync(device, text), undo() {} };

  const target = realPath(path);
  const stats = statOf(target);
  const before = stats && fs.readFileSync(target);
  const bytes = encode(text, style ?? styleOf(before));
  if (before?.equals(bytes)) return undefined;
  // Renaming would get round a read-only flag.
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(dirname(target), { recursive: true });

  heldSignals ??= holdSignals();
  // Threads share the id of their process, and may write the same file at once.
  const name = `.${basename(target).slice(0, 60)}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = join(dirname(target), name);
  temporaries.push(temporary);
  fs.writeFileSync(temporary, bytes, { flush: true, ...(stats && { mode: stats.mode }) });
  if (stats) keepAttributes(temporary, stats);
  return {
    path,
    commit() {
      try {
        fs.renameSync(temporary, target);
      } catch (error) {
        const isInUse = FILE_IN_USE.has((error as NodeJS.ErrnoException).code ?? '');
        if (!isInUse || before === undefined) throw error;
        fs.rmSync(temporary);
        writeInPlace(target, bytes, before);
      }
    },
    undo: () => (before ? writeInPlace(target, before, bytes) : fs.rmSync(target)),
  };
}

/** The file is never emptied, and a write that fails half way is taken back. */
function writeInPlace(path: string, bytes: Buffer, before: Buffer): void {
  const descriptor = fs.openSync(path, 'r+');
  const fill = (content: Buffer): void => {
    for (let done = 0; done < content.length;) {
      done += fs.writeSync(descriptor, content, done, content.length - done, done);
    }
    fs.ftruncateSync(descriptor, content.length);
  };
  try {
    fill(bytes);
  } catch (error) {
    fill(before);
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The path to open, if this one names a device or a pipe. */
function deviceAt(path: string): string | undefined {
  // Windows has these two in every folder, but Node would make a file of that name.
  const name = basename(path);
  if (process.platform === 'win32' && /^(?:nul|con)$/i.test(name)) return `\\\\.\\${name}`;
  const stats = statOf(path);
  return stats && !stats.isFile() && !stats.isDirectory() ? path : undefined;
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
