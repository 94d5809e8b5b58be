/** A test for names, where `*` stands for any run of characters. It never backtracks. */
export function compileGlob(pattern: string): (name: string) => boolean {
  const [head = '', ...middle] = pattern.split('*');
  const tail = middle.pop();
  if (tail === undefined) return (name) => name === pattern;
  return (name) => {
    if (!name.startsWith(head) || !name.endsWith(tail)) return false;
    // Taking each part at its first occurrence leaves the most room for the rest.
    let at = head.length;
    for (const part of middle) {
      const found = name.indexOf(part, at);
      if (found === -1) return false;
      at = found + part.length;
    }
    return at <= name.length - tail.length;
  };
}

export function isGlob(pattern: string): boolean {
  return pattern.includes('*');
}
