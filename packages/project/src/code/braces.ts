// An apostrophe after a letter is prose, as in Astro's `{a && <p>It's {b}</p>}`. So is the `//` of a URL.
const IN_CODE =
  /[{}`]|\\.|(?<![:\w])\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'/g;
const IN_TEMPLATE = /`|\$\{|\\[^]/g;

/**
 * The offset of the `}` that ends the JavaScript which starts at an offset in markup. The parser
 * cannot tell, because it must be given the code without what follows.
 */
export function endOfBraces(text: string, start: number): number | undefined {
  const open: ('{' | '`')[] = ['{'];
  let at = start;
  while (open.length > 0) {
    const isInTemplate = open.at(-1) === '`';
    const pattern = isInTemplate ? IN_TEMPLATE : IN_CODE;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) return undefined;
    at = pattern.lastIndex;
    if (token === '{' || token === '${') open.push('{');
    else if (token === '`' && !isInTemplate) open.push('`');
    else if (token === '}' || token === '`') open.pop();
  }
  return at - 1;
}
