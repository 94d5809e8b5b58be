import { closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { graphqlLanguage } from 'cm6-graphql';
import type { Diagnostic } from 'sdlkit';
import type { Range } from '../work/places.ts';

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: tags.atom, color: 'var(--name)' },
  { tag: tags.string, color: 'var(--string)' },
  {
    tag: [tags.number, tags.bool, tags.null, tags.special(tags.name), tags.modifier],
    color: 'var(--value)',
  },
  { tag: [tags.comment, tags.punctuation], color: 'var(--faint)' },
]);

const STRUCK = Decoration.mark({ tagName: 's' });
const setStruck = StateEffect.define<DecorationSet>();
const struck = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { changes, effects }) =>
    effects.find((effect) => effect.is(setStruck))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function createInput(parent: HTMLElement, doc: string, onChange: () => void): EditorView {
  return createEditor(parent, 'Input schema', doc, [
    history(),
    keymap.of(historyKeymap),
    closeBrackets(),
    lintGutter(),
    struck,
    placeholder('Paste a schema, or drop an SDL or introspection file.'),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    // The page opens a dropped file. The editor would insert it.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
  ]);
}

export function createOutput(parent: HTMLElement): EditorView {
  return createEditor(parent, 'Output schema', '', [EditorState.readOnly.of(true)]);
}

/** Replaces only what differs, so that the view stays where it is. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const most = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  view.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
  });
}

export function mark(
  view: EditorView,
  diagnostics: readonly Diagnostic[],
  removed: readonly Range[],
): void {
  const marks = diagnostics.flatMap((diagnostic) => {
    const range = rangeOf(view, diagnostic);
    return range ? { ...range, severity: diagnostic.severity, message: diagnostic.message } : [];
  });
  let end = 0;
  const outermost = removed
    .toSorted((a, b) => a.from - b.from || b.to - a.to)
    .filter(({ from, to }) => from >= end && (end = to));
  const effects = setStruck.of(
    Decoration.set(outermost.map(({ from, to }) => STRUCK.range(from, to))),
  );
  view.dispatch(setDiagnostics(view.state, marks), { effects });
}

export function rangeOf(
  { state }: EditorView,
  { line, column = 1 }: Diagnostic,
): Range | undefined {
  if (line === undefined || line > state.doc.lines) return undefined;
  const { from: start, to: end } = state.doc.line(line);
  const from = Math.min(start + column - 1, end);
  return { from, to: Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, end)) };
}

export function jumpTo(view: EditorView, { from, to }: Range): void {
  const { length } = view.state.doc;
  const head = Math.min(from, length);
  view.dispatch({
    selection: { anchor: Math.min(to, length), head },
    effects: EditorView.scrollIntoView(head, { y: 'center' }),
  });
  view.focus();
  view.dom.scrollIntoView({ block: 'nearest' });
}

function createEditor(
  parent: HTMLElement,
  label: string,
  doc: string,
  more: Extension,
): EditorView {
  const extensions = [
    graphqlLanguage,
    syntaxHighlighting(COLORS),
    lineNumbers(),
    bracketMatching(),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label }),
    more,
  ];
  return new EditorView({ parent, doc, extensions });
}
