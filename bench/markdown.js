/** Prints a heading and the head of a table. */
export function startTable(title, columns) {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

export function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Three digits and a unit, or nothing if there is no figure. */
export function figure(value, unit) {
  return Number.isFinite(value) ? Number(value.toPrecision(3)).toLocaleString('en-US') + unit : '';
}

export function kilobytes(bytes) {
  return figure(bytes / 1e3, ' KB');
}
