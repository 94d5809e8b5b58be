import sample from './sample.graphql?raw';
import { isOpening, readUrl, toOptions, writeUrl } from './settings.ts';
import { snippetFor } from './snippets.ts';
import type { Host } from './snippets.ts';
import { AudienceBar } from './ui/audiences.ts';
import { showSizes } from './ui/chart.ts';
import { createControls } from './ui/controls.ts';
import { find } from './ui/dom.ts';
import { createInput, createOutput, jumpTo, mark, rangeOf, setText } from './ui/editors.ts';
import { copyOnClick, download, onFile, readFile } from './ui/files.ts';
import { createRemovedList, showProblems } from './ui/findings.ts';
import type { Report } from './work/analyze.ts';
import { createQueue } from './work/queue.ts';

const controls = createControls(find('#controls'));
const audiences = new AudienceBar(find('#audiences'), () => {
  writeUrl(audiences.all);
  showAudience();
});
const input = createInput(find('#input'), sample, update);
const output = createOutput(find('#output'));
const showRemoved = createRemovedList(find('#removed'), (range) => jumpTo(input, range));
const schedule = createQueue(
  () => ({ text: input.state.doc.toString(), options: toOptions(controls.read()) }),
  show,
);
let code = '';

function update(): void {
  find('main').ariaBusy = 'true';
  schedule();
}

function show({ sdl, diagnostics, selectors, result }: Report): void {
  if (sdl !== undefined) return replaceInput(sdl);
  // The sample's own selector is no fault of a schema that has been pasted over it.
  if (isOpening() && diagnostics.some(({ code }) => code === 'unmatched-selector')) {
    writeUrl([]);
    return followUrl();
  }
  find('main').ariaBusy = 'false';
  if (selectors) controls.completeFrom(selectors);
  mark(input, diagnostics, result?.removed.flatMap(({ ranges }) => ranges) ?? []);
  showProblems(find('#problems'), diagnostics, (diagnostic) =>
    jumpTo(input, rangeOf(input, diagnostic) ?? { from: 0, to: 0 }),
  );

  // The last good result stays in view, but cannot be taken for the current one.
  document.body.classList.toggle('failed', !result);
  find('#state').textContent = result ? '' : 'Out of date';
  for (const id of ['#copy', '#download']) find<HTMLButtonElement>(id).disabled = !result;
  if (!result) return;
  setText(output, (code = result.code));
  showRemoved(result.removed);
  showSizes(find('#sizes'), result.sizes);
}

function replaceInput(text: string): void {
  input.dispatch({
    changes: { from: 0, to: input.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
  });
}

function followUrl(): void {
  audiences.set(readUrl());
  showAudience();
}

function showAudience(): void {
  controls.write(audiences.current.settings);
  update();
}

function showSnippet(): void {
  const host = find<HTMLInputElement>('#snippets :checked').value as Host;
  find('#snippets pre').textContent = snippetFor(host, audiences.current, audiences.all);
}

find('#controls').addEventListener('submit', (event) => event.preventDefault());
find('#controls').addEventListener('change', () => {
  audiences.setCurrent(controls.read());
  writeUrl(audiences.all);
  update();
});
addEventListener('hashchange', followUrl);
followUrl();

find('#open').addEventListener('click', () => find('#file').click());
onFile(find('#file'), async (file) => {
  const text = await readFile(file).catch(() => undefined);
  find('#notice').textContent =
    text === undefined ? `${file.name} is not UTF-8 or UTF-16 text. Save it as UTF-8.` : file.name;
  if (text !== undefined) replaceInput(text);
});
find('#download').addEventListener('click', () => download('schema.graphql', code));
copyOnClick(find('#copy'), () => code);

find('#config').addEventListener('click', () => {
  showSnippet();
  find<HTMLDialogElement>('#snippets').showModal();
});
find('#snippets').addEventListener('change', showSnippet);
copyOnClick(find('#copy-config'), () => find('#snippets pre').textContent);

find('#theme').addEventListener('click', () => {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
});
