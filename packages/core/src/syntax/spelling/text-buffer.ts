const BLOCK_SIZE = 4000;

/**
 * Builds a long text from short pieces. `+=` makes a tree of small strings, which the garbage
 * collector must move again and again. So each block of text is copied flat as soon as it is full.
 */
export class TextBuffer {
  #blocks = '';
  #current = '';

  add(text: string): void {
    if (this.#current.length < BLOCK_SIZE) this.#current += text;
    else {
      this.#blocks += [this.#current, text].join('');
      this.#current = '';
    }
  }

  finish(): string {
    return this.#blocks + this.#current;
  }
}
