import type { Audience } from '../settings.ts';
import { create } from './dom.ts';

/** A button for each audience. The options, the output and the config are those of the pressed one. */
export class AudienceBar {
  readonly #list = create('span');
  readonly #onChange: () => void;
  #all: Audience[] = [];
  #index = 0;

  /** `onChange` is called when the user adds, removes or chooses an audience. */
  constructor(root: HTMLElement, onChange: () => void) {
    this.#onChange = onChange;
    const input = create('input', {
      ariaLabel: 'Add an audience',
      placeholder: 'Add one, such as public',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
    });
    const form = create('form', {}, input);
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      if (input.value.trim()) this.#add(input.value.trim());
      input.value = '';
    });
    root.append(create('strong', {}, 'Audiences'), this.#list, form);
  }

  get all(): readonly Audience[] {
    return this.#all;
  }

  get current(): Audience {
    return this.#all[this.#index] as Audience;
  }

  set(audiences: readonly Audience[]): void {
    [this.#all, this.#index] = [[...audiences], 0];
    this.#draw();
  }

  setCurrent(settings: URLSearchParams): void {
    this.#all[this.#index] = { ...this.current, settings };
  }

  /** A new audience starts with the options on show, so that it never hides less by accident. */
  #add(name: string): void {
    const { settings } = this.current;
    this.#all = this.#all.filter((each) => each.name);
    if (!this.#all.some((each) => each.name === name)) this.#all.push({ name, settings });
    this.#choose(this.#all.findIndex((each) => each.name === name));
  }

  #remove(index: number): void {
    const [{ settings }] = this.#all.splice(index, 1) as [Audience];
    if (this.#all.length === 0) this.#all.push({ settings });
    this.#choose(Math.max(0, this.#index - Number(index <= this.#index)));
  }

  #choose(index: number): void {
    const hadFocus = this.#list.contains(document.activeElement);
    this.#index = index;
    this.#draw();
    if (hadFocus) this.#list.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
    this.#onChange();
  }

  #draw(): void {
    const chips = this.#all.flatMap(({ name }, index) => {
      if (name === undefined) return [];
      const ariaPressed = String(index === this.#index);
      const ariaLabel = `Remove the audience ${name}`;
      return create(
        'span',
        { className: 'chip' },
        create('button', { ariaPressed, onclick: () => this.#choose(index) }, name),
        create('button', { ariaLabel, onclick: () => this.#remove(index) }, '×'),
      );
    });
    this.#list.replaceChildren(...chips);
  }
}
