import type { Size, Sizes } from '../work/sizes.ts';
import { bar, create } from './dom.ts';

export function showSizes(root: HTMLElement, { stages, largest }: Sizes): void {
  const [source = 0, , minified = 0] = stages.map(([, bytes]) => bytes);
  const saving =
    minified < source ? `${Math.floor(100 * (1 - minified / source))}% smaller when minified` : '';
  const charts = create(
    'div',
    { className: 'charts' },
    chart('Whole schema', stages),
    chart('Largest types, minified', largest),
  );
  root.replaceChildren(bar('Size', saving), charts);
}

function chart(title: string, sizes: readonly Size[]): HTMLElement {
  const most = Math.max(1, ...sizes.map(([, bytes]) => bytes));
  const rows = sizes.map(([name, bytes]) => {
    const fill = create('i');
    fill.style.width = `${(100 * bytes) / most}%`;
    return create(
      'tr',
      {},
      create('th', { scope: 'row', title: name }, name),
      create('td', {}, fill),
      create('td', {}, printBytes(bytes)),
    );
  });
  return create('table', {}, create('caption', {}, title), ...rows);
}

function printBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
