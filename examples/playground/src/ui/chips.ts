import { create } from './dom.ts';

const MAX_SUGGESTIONS = 30;

/** A list of selectors in a form. Each is a hidden input, so the form's data holds them all. */
export class Chips {
  readonly name: string;
  /** What to complete from. */
  choices: readonly string[] = [];
  readonly #input: HTMLInputElement;
  readonly #menu: HTMLUListElement;
  #suggestions: string[] = [];
  #active = -1;

  constructor(root: HTMLElement) {
    const { list: id = '', label = '', hint = '' } = root.dataset;
    this.name = id;
    this.#menu = create('ul', {
      id: `${id}-menu`,
      role: 'listbox',
      ariaLabel: 'Suggestions',
      tabIndex: -1,
    });
    this.#input = create('input', {
      id,
      role: 'combobox',
      placeholder: hint,
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
      ariaAutoComplete: 'list',
    });
    this.#input.setAttribute('aria-controls', this.#menu.id);
    root.append(create('label', { htmlFor: id }, label), this.#input, this.#menu);
    this.#show([]);

    this.#input.addEventListener('input', () => this.#suggest());
    this.#input.addEventListener('click', () => this.#suggest());
    this.#input.addEventListener('blur', () => this.#show([]));
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    // A click in the menu must not take the focus, which would close it first.
    this.#menu.addEventListener('mousedown', (event) => event.preventDefault());
  }

  set(values: readonly string[]): void {
    for (const chip of this.#chips()) chip.remove();
    for (const value of new Set(values)) {
      const remove = create('button', { type: 'button', ariaLabel: `Remove ${value}` }, '×');
      remove.addEventListener('click', () =>
        this.#change(this.#values().filter((each) => each !== value)),
      );
      this.#input.before(
        create(
          'span',
          { className: 'chip' },
          value,
          create('input', { type: 'hidden', name: this.name, value }),
          remove,
        ),
      );
    }
  }

  #chips(): Element[] {
    return [...(this.#input.parentElement?.querySelectorAll('.chip') ?? [])];
  }

  #values(): string[] {
    return this.#chips().map((chip) => chip.querySelector('input')?.value ?? '');
  }

  #change(values: readonly string[]): void {
    this.set(values);
    this.#input.value = '';
    this.#input.focus();
    this.#show([]);
    this.#input.form?.dispatchEvent(new Event('change'));
  }

  #onKey(event: KeyboardEvent): void {
    const typed = this.#input.value.trim();
    const chosen = this.#suggestions[this.#active] ?? typed;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const { length } = this.#suggestions;
    if (step && length === 0) this.#suggest();
    else if (step) {
      this.#show(
        this.#suggestions,
        (Math.max(this.#active, step < 0 ? 0 : -1) + step + length) % length,
      );
    } else if (event.key === 'Enter' && chosen) this.#change([...this.#values(), chosen]);
    else if (event.key === 'Backspace' && this.#input.value === '') {
      this.#change(this.#values().slice(0, -1));
    } else if (event.key === 'Escape') this.#show([]);
    else return;
    event.preventDefault();
  }

  #suggest(): void {
    const [, not = '', typed = ''] =
      /^(!?)(.*)$/.exec(this.#input.value.trim().toLowerCase()) ?? [];
    const taken = new Set(this.#values());
    const found = this.choices.filter(
      (choice) => choice.toLowerCase().includes(typed) && !taken.has(not + choice),
    );
    // Those that start with the text come first, and of those the shortest: a type before its fields.
    const rank = (choice: string): number =>
      (choice.toLowerCase().startsWith(typed) ? 0 : 1000) + choice.length;
    this.#show(
      found
        .toSorted((a, b) => rank(a) - rank(b))
        .slice(0, MAX_SUGGESTIONS)
        .map((choice) => not + choice),
    );
  }

  #show(suggestions: string[], active = -1): void {
    [this.#suggestions, this.#active] = [suggestions, active];
    const items = suggestions.map((text, index) => {
      const onclick = (): void => this.#change([...this.#values(), text]);
      return create(
        'li',
        {
          id: `${this.name}-${index}`,
          role: 'option',
          ariaSelected: String(index === active),
          onclick,
        },
        text,
      );
    });
    this.#menu.replaceChildren(...items);
    this.#menu.hidden = items.length === 0;
    this.#input.ariaExpanded = String(items.length > 0);
    this.#input.setAttribute('aria-activedescendant', items[active]?.id ?? '');
    items[active]?.scrollIntoView({ block: 'nearest' });
  }
}
