export function find<T extends HTMLElement = HTMLElement>(selector: string): T {
  return document.querySelector(selector) as T;
}

/** Strings become text nodes. Nothing on this page is ever parsed as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The head of a card: its title, and then the rest. */
export function bar(title: string, note: string, ...rest: Node[]): HTMLElement {
  return create(
    'div',
    { className: 'bar' },
    create('h2', {}, title),
    create('span', {}, note),
    ...rest,
  );
}
