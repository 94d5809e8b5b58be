import type { Diagnostic } from 'sdlkit';
import type { PlacedRemoval } from '../work/analyze.ts';
import type { Range } from '../work/places.ts';
import { bar, create } from './dom.ts';

/** Rows beyond these would only slow the page down. */
const MAX_ROWS = 150;

export function showProblems(
  root: HTMLElement,
  diagnostics: readonly Diagnostic[],
  jump: (diagnostic: Diagnostic) => void,
): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  root.hidden = diagnostics.length === 0;
  root.replaceChildren(
    bar('Problems', `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`),
    listOf(diagnostics, (diagnostic) => {
      const { severity, line, column, message } = diagnostic;
      const place = create(
        'code',
        { className: severity },
        line === undefined ? severity : `${severity} ${line}:${column}`,
      );
      return create(
        'button',
        { type: 'button', onclick: () => jump(diagnostic) },
        place,
        create('span', {}, message),
      );
    }),
  );
}

/** Returns a function that shows removals. The search box keeps its text between calls. */
export function createRemovedList(
  root: HTMLElement,
  jump: (range: Range) => void,
): (removed: readonly PlacedRemoval[]) => void {
  const search = create('input', {
    type: 'search',
    placeholder: 'Find',
    ariaLabel: 'Find among the removed',
  });
  const head = bar('Removed', '', search);
  const body = create('div', { className: 'scroll' });
  root.replaceChildren(head, body);
  let all: readonly PlacedRemoval[] = [];

  const row = ({ coordinate, reason, cause, ranges: [range] }: PlacedRemoval): HTMLElement => {
    const why = create('span', {}, reason, ...(cause ? [' ← ', create('code', {}, cause)] : []));
    return create(
      'button',
      { type: 'button', onclick: () => range && jump(range) },
      create('code', {}, coordinate),
      why,
    );
  };
  const draw = (): void => {
    const wanted = search.value.trim().toLowerCase();
    // The members of a removed type go without saying, until someone looks for one.
    const rows = all.filter(({ coordinate, rule }) =>
      wanted ? coordinate.toLowerCase().includes(wanted) : rule !== 'parent-removed',
    );
    const empty =
      all.length > 0 ? 'Nothing removed has that name.' : 'Nothing. Add a selector above.';
    body.replaceChildren(rows.length > 0 ? listOf(rows, row) : create('p', {}, empty));
  };
  search.addEventListener('input', draw);
  return (removed) => {
    all = removed;
    head.querySelector('span')?.replaceChildren(count(removed.length, 'element'));
    draw();
  };
}

function listOf<T>(items: readonly T[], row: (item: T) => HTMLElement): HTMLElement {
  const rows = items.slice(0, MAX_ROWS).map(row);
  if (items.length > MAX_ROWS) {
    rows.push(create('p', {}, `And ${count(items.length - MAX_ROWS, 'other')}.`));
  }
  return create('ul', { className: 'rows' }, ...rows.map((each) => create('li', {}, each)));
}

function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}
