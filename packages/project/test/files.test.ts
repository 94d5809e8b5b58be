import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { decode, readText, writeText } from '../src/index.ts';
import { folderWith } from './support/folder.ts';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE and CRLF', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16BE without a BOM', (text) => utf16(text).swap16()],
])('a file with %s is read clean, and written back the same way', (_, save) => {
  const path = folderWith({ 'a.graphql': save('# é\nscalar A\n') }).path('a.graphql');
  expect(readText(path).text).toBe('# é\nscalar A\n');
  expect(writeText(path, '# 🙂\nscalar B\n')).toBe(true);
  expect(fs.readFileSync(path)).toEqual(save('# 🙂\nscalar B\n'));
});

test.each([
  [Buffer.from('a\n\x93b\x94', 'latin1'), /^f:2:1: .*not valid UTF-8 \(byte 0x93\).*Windows-1252/],
  [Buffer.from('é\n€').subarray(0, -1), /^f:2:1: .*not valid UTF-8 \(byte 0xE2\)/],
  [utf16('\uFEFFab').subarray(0, -1), /UTF-16LE but is not valid/],
  [utf16('\uFEFFa\uD800b').swap16(), /UTF-16BE but is not valid/],
  [Buffer.from('fffe000061000000', 'hex'), /UTF-32/],
])('bytes that are not text are refused by name (%#)', (bytes, message) => {
  expect(() => decode(bytes, 'f')).toThrow(message);
});

test('a write keeps the mode and the symlink, and leaves nothing behind', () => {
  const app = folderWith({ 'real/a.graphql': 'old' });
  fs.chmodSync(app.path('real/a.graphql'), 0o760);
  fs.symlinkSync('real/a.graphql', app.path('link.graphql'));
  writeText(app.path('link.graphql'), 'new');
  expect(fs.readlinkSync(app.path('link.graphql'))).toBe('real/a.graphql');
  expect(app.read('real/a.graphql')).toBe('new');
  expect(fs.statSync(app.path('real/a.graphql')).mode & 0o777).toBe(0o760);
  expect(fs.readdirSync(app.path('real'))).toEqual(['a.graphql']);
});

test('a write replaces the file in one step', () => {
  const app = folderWith({ 'a.graphql': 'old' });
  const reader = fs.openSync(app.path('a.graphql'), 'r');
  writeText(app.path('a.graphql'), 'new');
  expect([fs.readFileSync(reader, 'utf8'), app.read('a.graphql')]).toEqual(['old', 'new']);
  fs.closeSync(reader);
});

test('an unchanged file is not touched', () => {
  const path = folderWith({ 'a.graphql': 'a\r\n' }).path('a.graphql');
  fs.utimesSync(path, 1, 1);
  expect(writeText(path, 'a\n')).toBe(false);
  expect(fs.statSync(path).mtimeMs).toBe(1000);
});
