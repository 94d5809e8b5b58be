import { failure } from '@sdlkit/core/internal';

/** The same as core's limit. Core can only count text that is in memory already. */
export const MAX_BYTES: number = 64 * 2 ** 20;

/** Counts the bytes of one run, so that too much is refused before it is read. */
export class SizeLimit {
  #total = 0;

  add(bytes: number, file: string): void {
    this.#total += bytes;
    if (this.#total <= MAX_BYTES) return;
    throw failure(
      'too-large',
      `The input is larger than ${MAX_BYTES / 2 ** 20} MB, the most that one run takes. Split it, and build the parts separately.`,
      { file },
    );
  }
}

/** All of a stream, whose size is not known until it ends. */
export async function readStream(stream: AsyncIterable<Uint8Array>, name: string): Promise<Buffer> {
  const limit = new SizeLimit();
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) {
    limit.add(chunk.length, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
