const MAY_HOLD_EMOJI = /[\u231a-\u3299\ud83c-\ud83e]|\ufe0f/;
const ZERO_WIDTH = /[\p{Cc}\u0300-\u036f\ufe00-\ufe0f]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

// Made on first use: as a literal it would add some 50 ms to every start.
let emoji: RegExp | undefined;

/** The columns that a text takes in an editor. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  const plain = MAY_HOLD_EMOJI.test(text)
    ? text.replace((emoji ??= new RegExp('\\p{RGI_Emoji}', 'gv')), '  ')
    : text;
  for (const char of plain) {
    width += ZERO_WIDTH.test(char) ? 0 : DOUBLE_WIDTH.test(char) ? 2 : 1;
  }
  return width;
}
