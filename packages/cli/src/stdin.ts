import { decode, readStream } from '@sdlkit/project';
import type { Pointer } from '@sdlkit/project';

export const STDIN = '<stdin>';

let read: Promise<ReturnType<typeof decode>> | undefined;

export function readStdin(): Promise<ReturnType<typeof decode>> {
  return (read ??= readStream(process.stdin, STDIN).then((bytes) => decode(bytes, STDIN)));
}

export async function stdinPointer(): Promise<Pointer> {
  return { pattern: STDIN, cwd: process.cwd(), text: (await readStdin()).text };
}
