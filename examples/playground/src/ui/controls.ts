import { Chips } from './chips.ts';

export interface Controls {
  read(): URLSearchParams;
  write(settings: URLSearchParams): void;
  completeFrom(selectors: readonly string[]): void;
}

export function createControls(form: HTMLFormElement): Controls {
  const lists = [...form.querySelectorAll<HTMLElement>('.chips')].map((root) => new Chips(root));
  return {
    read: () =>
      new URLSearchParams(
        [...new FormData(form)].flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
      ),
    write(settings) {
      for (const list of lists) list.set(settings.getAll(list.name));
      for (const box of form.querySelectorAll<HTMLInputElement>('[type=checkbox]')) {
        box.checked = settings.get(box.name) === 'on';
      }
      for (const field of form.querySelectorAll<HTMLInputElement>('[type=number]')) {
        field.value = settings.get(field.name) ?? '';
      }
      for (const select of form.querySelectorAll('select')) {
        select.selectedIndex = Math.max(
          0,
          [...select.options].findIndex(({ value }) => value === settings.get(select.name)),
        );
      }
    },
    completeFrom(selectors) {
      for (const list of lists) {
        list.choices =
          list.name === 'strip' ? selectors.filter((each) => /^@\w+$/.test(each)) : selectors;
      }
    },
  };
}
