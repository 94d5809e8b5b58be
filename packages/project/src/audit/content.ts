// From the bytes of a file to its text.
import { readFileSync } from 'node:fs';
import * as zlib from 'node:zlib';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { decode } from '../files/encoding.ts';
import { fileError, statOf } from '../files/read.ts';
import { MAX_BYTES } from '../files/size.ts';
import { languageOfName } from './language.ts';

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

/** Node has had Zstandard only since 22.15. */
const DECOMPRESSORS: Readonly<Record<string, Decompress | undefined>> = {
  gz: zlib.gunzipSync,
  br: zlib.brotliDecompressSync,
  zst: (zlib as { zstdDecompressSync?: Decompress }).zstdDecompressSync,
};
const COMPRESSED = /\.(gz|br|zst)$/i;
/** These are not opened, so their size does not matter. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|mov|ogg|wav|pdf)$/i;

export interface Content {
  readonly text: string;
  /** The file's name, without `.gz` or the like. */
  readonly name: string;
}

/** Undefined if the file is not text. Throws an `SdlkitError` that says why, if it cannot be read. */
export function readContent(path: string, given?: string | Uint8Array): Content | undefined {
  const name = path.replace(COMPRESSED, '');
  if (MEDIA.test(name)) return undefined;
  if (typeof given === 'string') return { text: given, name };
  const stored = given
    ? Buffer.from(given.buffer, given.byteOffset, given.length)
    : readBytes(path);
  const format = COMPRESSED.exec(path)?.[1]?.toLowerCase();
  const text = textOf(format ? decompress(stored, format) : stored);
  const isText = languageOfName(name) !== undefined || !text.includes('\0');
  return isText ? { text, name } : undefined;
}

function readBytes(path: string): Buffer {
  const stats = statOf(path);
  if (stats && !stats.isFile()) throw cannotRead('it is not a regular file');
  if (stats && stats.size > MAX_BYTES) throw tooLarge();
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function decompress(bytes: Buffer, format: string): Buffer {
  const run = DECOMPRESSORS[format];
  if (run === undefined) throw cannotRead('this version of Node cannot decompress it');
  try {
    return run(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : cannotRead('it does not decompress');
  }
}

/** GraphQL's names are ASCII, so they survive a legacy encoding. */
function textOf(bytes: Buffer): string {
  try {
    return decode(bytes, '').text;
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return bytes.toString('latin1');
  }
}

function tooLarge(): Error {
  return cannotRead(`it is larger than ${MAX_BYTES / 2 ** 20} MB`);
}

function cannotRead(reason: string): Error {
  return failure('not-audited', `Cannot read this file: ${reason}.`);
}
