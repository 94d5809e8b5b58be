// What core uses beyond the language itself. Every browser, worker and server has it.

declare class TextEncoder {
  encode(text: string): Uint8Array;
}
