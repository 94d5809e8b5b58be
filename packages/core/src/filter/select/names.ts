// Look-ups by name that do not read the whole schema for each selector.
import { countUpTo } from '../../diagnostics/position.ts';
import { append } from '../graph.ts';
import { compileGlob, isGlob } from './glob.ts';

export interface NameIndex<T> {
  readonly byName: ReadonlyMap<string, readonly T[]>;
  /** What has a name that matches a name or a glob. */
  find(pattern: string): readonly T[];
}

export function indexNames<T>(items: Iterable<T>, nameOf: (item: T) => string): NameIndex<T> {
  const byName = new Map<string, T[]>();
  for (const item of items) append(byName, nameOf(item), item);
  const sorted = lazily(() => [...byName.keys()].sort());
  const sortedFromEnd = lazily(() => [...byName.keys()].map(reverse).sort());

  const candidatesFor = (glob: string): readonly string[] => {
    const head = glob.slice(0, glob.indexOf('*'));
    const tail = glob.slice(glob.lastIndexOf('*') + 1);
    const byHead = rangeOf(sorted(), head);
    const byTail = tail === '' ? byHead : rangeOf(sortedFromEnd(), reverse(tail));
    return byHead[1] - byHead[0] <= byTail[1] - byTail[0]
      ? sorted().slice(...byHead)
      : sortedFromEnd()
          .slice(...byTail)
          .map(reverse)
          .sort();
  };
  return {
    byName,
    find: (pattern) =>
      isGlob(pattern)
        ? candidatesFor(pattern)
            .filter(compileGlob(pattern))
            .flatMap((name) => byName.get(name) ?? [])
        : (byName.get(pattern) ?? []),
  };
}

/** A value that is made when it is first asked for. */
export function lazily<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** Where the names that start with `prefix` begin and end. */
function rangeOf(sorted: readonly string[], prefix: string): [number, number] {
  return [
    countUpTo(sorted, (name) => name < prefix),
    countUpTo(sorted, (name) => name < prefix || name.startsWith(prefix)),
  ];
}

function reverse(name: string): string {
  return name.split('').reverse().join('');
}
