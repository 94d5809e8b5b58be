import { decode } from '@sdlkit/project';

export const STDIN = '<stdin>';

let read: Promise<ReturnType<typeof decode>> | undefined;

export function readStdin(): Promise<ReturnType<typeof decode>> {
  return (read ??= process.stdin.toArray().then((chunks) => decode(Buffer.concat(chunks), STDIN)));
}
