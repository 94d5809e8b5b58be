import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decode, encode, PLAIN } from './encoding.ts';
import type { TextStyle } from './encoding.ts';
import { fileError, statOf } from './read.ts';

/**
 * Replaces a file in one step, keeping its mode, owner, links, encoding and line ends. A file that
 * already holds the text is not touched. Returns whether anything was written.
 */
export function writeText(path: string, text: string): boolean {
  const target = realPath(path);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  try {
    const stats = statOf(target);
    // A device or pipe, such as /dev/stdout, cannot be replaced.
    if (stats && !stats.isFile()) {
      fs.writeFileSync(path, text);
      return true;
    }
    const before = stats && fs.readFileSync(target);
    const bytes = encode(text, styleOf(before));
    if (before?.equals(bytes)) return false;
    // Renaming would get round a read-only flag.
    if (stats) fs.accessSync(target, fs.constants.W_OK);
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.writeFileSync(temporary, bytes, { flush: true, ...(stats && { mode: stats.mode }) });
    if (stats) keepAttributes(temporary, stats);
    fs.renameSync(temporary, target);
    return true;
  } catch (error) {
    if (statOf(temporary)) fs.rmSync(temporary);
    throw fileError('write', path, error);
  }
}

/** Where a path really leads, even if the file, or the end of its link, does not exist yet. */
export function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) return path;
    const folder = realPath(dirname(path));
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path));
  }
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
