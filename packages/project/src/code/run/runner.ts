import { Worker } from 'node:worker_threads';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { Dependencies } from '../../files/dependencies.ts';
import { displayPath, statOf } from '../../files/read.ts';
import { realPath } from '../../files/paths.ts';
import { messageOf } from '../../values.ts';
import type { LoadedSource } from '../../sources/source.ts';
import type { Reply, Request } from './worker.ts';

/**
 * Runs modules that export a schema, in a thread that lasts for one build. Node never forgets a
 * module, so only a new thread sees edits. It also ends any timer or connection that they leave open.
 */
export class ModuleRunner {
  readonly #dependencies: Dependencies;
  #worker: Worker | undefined;
  #answer: (reply: Reply) => void = () => {};

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  async run(path: string): Promise<LoadedSource[]> {
    const name = displayPath(path);
    // A module can read anything, such as the environment.
    this.#dependencies.isCacheable = false;
    const worker = (this.#worker ??= await this.#start());
    const { files, sources, diagnostics, error } = await new Promise<Reply>((resolve) => {
      this.#answer = resolve;
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- not a window
      worker.postMessage({ path, name } satisfies Request);
    });
    for (const file of files) this.#dependencies.files.add(file);
    if (diagnostics) throw new SdlkitError(diagnostics.map((each) => ({ file: name, ...each })));
    if (sources === undefined) {
      throw failure(
        'cannot-load',
        `Cannot load this file: ${causeOf(error)} It was run for the schema that it may export. If it has none, leave it out with a "!" pattern.`,
        { file: name },
      );
    }
    const origin = { path: realPath(path), size: statOf(path)?.size ?? 0 };
    return (JSON.parse(sources) as LoadedSource[]).map((source) => ({ ...source, ...origin }));
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  async #start(): Promise<Worker> {
    const { WORKER_URL } = await import('./worker.ts');
    // With `eval`, it also starts under flags such as --input-type, which a thread inherits.
    const worker = new Worker(`import(${JSON.stringify(WORKER_URL)})`, {
      eval: true,
      stdout: true,
      workerData: WORKER_URL,
    });
    // Our stdout may be the schema.
    worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    const fail = (error: string): void => {
      if (this.#worker !== worker) return;
      this.#worker = undefined;
      this.#answer({ files: [], error });
    };
    return worker
      .on('message', (reply: Reply) => this.#answer(reply))
      .on('error', (error) => fail(messageOf(error)))
      .on('exit', (code) => fail(`It ended with the exit code ${code}.`));
  }
}

/** The first line of an error, as a sentence. A list of the importing modules may follow it. */
function causeOf(error = ''): string {
  const [line = ''] = error.trim().split('\n');
  return /[.?!]$/.test(line) ? line : `${line}.`;
}
