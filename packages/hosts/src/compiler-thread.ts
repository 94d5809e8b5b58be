// The thread that sync-compiler.ts starts.

import { workerData } from 'node:worker_threads';
import type { ModuleCompiler } from '@sdlkit/project';
import type { Answer, Connection, Job } from './sync-compiler.ts';

const { port, signal } = workerData as Connection;
const compilers = new Map<string, { build: number; compiler: ModuleCompiler }>();

port.on('message', async (job: Job) => {
  port.postMessage(await run(job).catch((error: unknown) => failed(String(error))));
  wake();
});
process.on('exit', wake);

function wake(): void {
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

async function run({ options, root, build, ...request }: Job): Promise<Answer> {
  // Imported here, so that a failure to load, such as a missing `graphql`, reaches the caller.
  const { printDiagnostic, SdlkitError } = await import('@sdlkit/core');
  const { checkOptions, OPTIONS } = await import('@sdlkit/core/internal');
  const { Dependencies, foldersUnder, FORMS, ModuleCompiler } = await import('@sdlkit/project');

  const dependencies = new Dependencies();
  const read = (): Pick<Answer, 'files' | 'others' | 'isCacheable'> => {
    const { files, missing, folders, isCacheable } = dependencies;
    const searched = [...folders].flatMap((folder) => foldersUnder(folder, () => false));
    return { files: [...files], others: [...missing, ...searched], isCacheable };
  };
  try {
    checkOptions(options, OPTIONS.bundler);
    const key = JSON.stringify([options, root]);
    let entry = compilers.get(key);
    if (entry?.build !== build) {
      compilers.set(key, (entry = { build, compiler: new ModuleCompiler(options, root) }));
    }
    const { code, names, warnings } = await entry.compiler.compile({ ...request, dependencies });
    return { code, names, forms: FORMS, warnings: warnings.map(printDiagnostic), ...read() };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return { ...failed(error.message), ...read() };
  }
}

function failed(error: string): Answer {
  return {
    error,
    code: '',
    names: [],
    forms: [],
    warnings: [],
    files: [],
    others: [],
    isCacheable: true,
  };
}
