import { buffer } from 'node:stream/consumers';
import { decode } from '@sdlkit/project';

export const STDIN = '<stdin>';

let read: Promise<ReturnType<typeof decode>> | undefined;

export function readStdin(): Promise<ReturnType<typeof decode>> {
  return (read ??= buffer(process.stdin).then((bytes) => decode(bytes, STDIN)));
}
