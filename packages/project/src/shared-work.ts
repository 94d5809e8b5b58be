import { Dependencies } from './files/dependencies.ts';

/** Work that is done once in a build. Each caller that uses a result depends on what it read. */
export class SharedWork<Key, Value> {
  readonly #entries = new Map<Key, { value: Promise<Value>; dependencies: Dependencies }>();

  async get(
    key: Key,
    dependencies: Dependencies,
    compute: (own: Dependencies) => Promise<Value>,
  ): Promise<Value> {
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      const own = new Dependencies();
      this.#entries.set(key, (entry = { value: compute(own), dependencies: own }));
    }
    try {
      return await entry.value;
    } finally {
      dependencies.include(entry.dependencies);
    }
  }
}
