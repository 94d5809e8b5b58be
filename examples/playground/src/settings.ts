// The settings are a query string. It is the page's only state besides the text, which never goes in it.
import type { BuildOptions, FilterOptions } from 'sdlkit';

/** The settings for one kind of reader. Until the user adds an audience, there is one with no name. */
export interface Audience {
  readonly name?: string | undefined;
  readonly settings: URLSearchParams;
}

/** What the page opens with, to show off the sample. */
const OPENING = 'exclude=@internal';

export function isOpening(): boolean {
  return location.hash === '';
}

/** `exclude=A` has no audience. In `audience=public&exclude=A&audience=staff`, each name starts one. */
export function readUrl(): Audience[] {
  const audiences: Audience[] = [];
  let settings = new URLSearchParams();
  const unnamed = settings;
  for (const [key, value] of new URLSearchParams(location.hash.slice(1) || OPENING)) {
    if (key !== 'audience') settings.append(key, value);
    else if (value) {
      // What stands before the first name belongs to it too.
      if (audiences.length > 0) settings = new URLSearchParams();
      audiences.push({ name: value, settings });
    }
  }
  return audiences.length > 0 ? audiences : [{ settings: unnamed }];
}

/** In the fragment, since selectors name parts of a schema and a fragment is sent to no server. */
export function writeUrl(audiences: readonly Audience[]): void {
  const query = new URLSearchParams(
    audiences.flatMap(({ name, settings }) => [...(name ? [['audience', name]] : []), ...settings]),
  );
  history.replaceState(null, '', `#${query.toString().replaceAll('%40', '@') || 'plain'}`);
}

export function toOptions(settings: URLSearchParams): BuildOptions {
  const list = (name: string): string[] | undefined =>
    settings.has(name) ? settings.getAll(name) : undefined;
  const choice = <const T>(name: string, values: Record<string, T>): T | undefined =>
    new Map(Object.entries(values)).get(settings.get(name) ?? '');
  const filter = defined<FilterOptions>({
    exclude: list('exclude'),
    include: list('include'),
    from: list('from'),
    depth: settings.has('depth') ? Number(settings.get('depth')) : undefined,
    stripDirectives: list('strip'),
    prune: choice('prune', { all: true, none: false }),
    wrappers: choice('wrappers', { remove: 'remove', keep: 'keep' }),
    preset: choice('federation', { on: 'federation' }),
  });
  return defined<BuildOptions>({
    minify: choice('minify', { on: true }),
    normalize: choice('normalize', { on: true }),
    wrapDirectives: choice('wrap', { on: true }),
    indent: choice('indent', { 4: 4, tab: 'tab' }),
    sort: choice('sort', { fields: 'fields', definitions: 'definitions', both: true }),
    descriptions: choice('descriptions', { preserve: 'preserve', drop: false }),
    filter: Object.keys(filter).length > 0 ? filter : undefined,
  });
}

function defined<T extends object>(options: T): T {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as T;
}
