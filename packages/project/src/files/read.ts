import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { messageOf } from '../values.ts';
import { decode } from './encoding.ts';
import type { DecodedText } from './encoding.ts';
import { SizeLimit } from './size.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has locked it',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
};

export function readText(path: string): DecodedText {
  const file = displayPath(path);
  const stats = statOf(path);
  new SizeLimit().add(stats?.size ?? 0, file);
  try {
    return decode(stats?.isFile() ? readFileSync(path) : readPipe(path, file), file);
  } catch (error) {
    throw error instanceof SdlkitError ? error : fileError('read', path, error);
  }
}

/** A pipe or a device has no size, and may never end. */
function readPipe(path: string, file: string): Buffer {
  const limit = new SizeLimit();
  const chunks: Buffer[] = [];
  const chunk = Buffer.alloc(2 ** 16);
  const descriptor = openSync(path, 'r');
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) {
      limit.add(size, file);
      chunks.push(Buffer.from(chunk.subarray(0, size)));
    }
  } finally {
    closeSync(descriptor);
  }
  return Buffer.concat(chunks);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Relative to the working folder if it lies inside, with forward slashes. */
export function displayPath(path: string): string {
  const near = relative(process.cwd(), path);
  return (near.startsWith('..') || isAbsolute(near) ? path : near || '.').replaceAll(sep, '/');
}

export function fileError(verb: 'read' | 'write', path: string, error: unknown): SdlkitError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return failure(`cannot-${verb}`, `Cannot ${verb} this file: ${cause}.`, {
    file: displayPath(path),
  });
}
