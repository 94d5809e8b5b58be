import { isUtf8 } from 'node:buffer';
import { failure } from '@sdlkit/core/internal';

/** How a file was saved, so that it can be written back the same way. */
export interface TextStyle {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly bom: boolean;
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

export interface DecodedText {
  readonly text: string;
  readonly style: TextStyle;
  /** Whether some line ends differ from the first, which gave `style.lineEnd`. */
  readonly mixesLineEnds: boolean;
}

export const PLAIN: TextStyle = { encoding: 'utf-8', bom: false, lineEnd: '\n' };

/** The text of a file, without a BOM and with `\n` line ends. Bad bytes are an error, never U+FFFD. */
export function decode(bytes: Buffer, file: string): DecodedText {
  const encoding = detectEncoding(bytes, file);
  const raw = encoding === 'utf-8' ? decodeUtf8(bytes, file) : decodeUtf16(bytes, encoding, file);
  const bom = raw.startsWith('\uFEFF');
  const lineEnd = (/\r\n?|\n/.exec(raw)?.[0] ?? '\n') as TextStyle['lineEnd'];
  const text = bom ? raw.slice(1) : raw;
  const mixesLineEnds = hasOtherLineEnd(text, lineEnd);
  return { text: withLineFeeds(text), style: { encoding, bom, lineEnd }, mixesLineEnds };
}

function hasOtherLineEnd(text: string, lineEnd: TextStyle['lineEnd']): boolean {
  if (lineEnd === '\r\n') return /\r(?!\n)|(?<!\r)\n/.test(text);
  return text.includes(lineEnd === '\n' ? '\r' : '\n');
}

/** In slices: one `replace` over millions of lines needs many times the memory of the text. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const slices: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 2 ** 16;
    if (text[end] === '\n') end++;
    slices.push(text.slice(start, end).split(/\r\n?/).join('\n'));
  }
  return slices.join('');
}

export function encode(text: string, { encoding, bom, lineEnd }: TextStyle): Buffer {
  const raw = (bom ? '\uFEFF' : '') + (lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd));
  if (encoding === 'utf-8') return Buffer.from(raw);
  const bytes = Buffer.from(raw, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function detectEncoding(bytes: Buffer, file: string): TextStyle['encoding'] {
  const start = bytes.toString('hex', 0, 4);
  if (/^(?:fffe0000|0000feff|..000000|000000..)$/.test(start)) {
    throw failure('invalid-encoding', 'The file is in UTF-32. Save it as UTF-8.', { file });
  }
  // GraphQL and JSON begin with an ASCII character, so without a BOM its zero byte gives UTF-16 away.
  if (/^(?:fffe|..00)/.test(start)) return 'utf-16le';
  return /^(?:feff|00..)/.test(start) ? 'utf-16be' : 'utf-8';
}

function decodeUtf8(bytes: Buffer, file: string): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // Decoding and encoding again changes nothing up to the first bad byte.
  const mended = Buffer.from(bytes.toString('utf8'));
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === mended[offset]) offset++;
  while (offset > 0 && ((mended[offset] ?? 0) & 0xc0) === 0x80) offset--;
  const byte = bytes.toString('hex', offset, offset + 1).toUpperCase();
  throw failure(
    'invalid-encoding',
    `The file is not valid UTF-8 (byte 0x${byte}). It may be in Windows-1252, Latin-1 or another legacy encoding. Save it as UTF-8.`,
    { file, ...endOf(bytes.toString('utf8', 0, offset)) },
  );
}

function decodeUtf16(bytes: Buffer, encoding: string, file: string): string {
  const even = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (encoding === 'utf-16be' ? even.swap16() : even).toString('utf16le');
  const lone = text.search(/\p{Surrogate}/u);
  if (lone === -1 && even.length === bytes.length) return text;
  throw failure(
    'invalid-encoding',
    `The file starts like ${encoding.toUpperCase()} but is not valid in it. It may be cut off, or not be text. Save it as UTF-8.`,
    { file, ...endOf(lone === -1 ? text : text.slice(0, lone)) },
  );
}

function endOf(text: string): { line: number; column: number } {
  return placeOf(withLineFeeds(text), Infinity);
}

/** The line and column of an offset, in text with `\n` line ends. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) !== -1 && end < offset; start = end + 1) line++;
  return { line, column: Math.min(offset, text.length) - start + 1 };
}
