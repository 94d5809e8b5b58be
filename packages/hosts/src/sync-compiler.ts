import { writeSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import type { BundlerOptions, ModuleRequest } from '@sdlkit/project';

// Jest and `require` need a module at once, and loading a config or a schema is asynchronous. So
// the compiler runs in a thread, and the caller waits. This file loads none of the compiler.

export interface Job extends Pick<ModuleRequest, 'path' | 'query' | 'syntax'> {
  readonly options: BundlerOptions;
  readonly root: string;
  /** Jobs with the same build share what they read. */
  readonly build: number;
}

export interface Answer {
  readonly code: string;
  readonly names: readonly string[];
  /** The forms that an import can name. */
  readonly forms: readonly string[];
  readonly error?: string;
  readonly warnings: readonly string[];
  /** What it was made from. */
  readonly files: readonly string[];
  /** Missing files that would change it, and the folders that its globs search. */
  readonly others: readonly string[];
  /** False if it also depends on something that these lists lack. */
  readonly isCacheable: boolean;
}

export interface Connection {
  readonly isSdlkitCompiler: true;
  readonly port: MessagePort;
  /** The thread sets this to 1 when it has answered. */
  readonly signal: Int32Array;
}

/** A thread that runs out of memory cannot say so. */
const TIMEOUT_MS = 300_000;

let connection: Connection | undefined;

/** Prints the warnings, and throws the error. `onAnswer` is called even then. */
export function compileSync(job: Job, onAnswer?: (answer: Answer) => void): Answer {
  const answer = askCompiler(job);
  onAnswer?.(answer);
  for (const warning of answer.warnings) printWarning(warning);
  if (answer.error !== undefined) throw plainError(answer.error);
  return answer;
}

export function askCompiler(job: Job): Answer {
  const { port, signal } = (connection ??= connect());
  Atomics.store(signal, 0, 0);
  port.postMessage(job);
  Atomics.wait(signal, 0, 0, TIMEOUT_MS);
  const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
  if (answer === undefined) {
    connection = undefined;
    throw plainError(
      `${job.path}: sdlkit got no result. A config or a schema module may end the process, or never finish.`,
    );
  }
  return answer;
}

/** The path and the query of a GraphQL file. Any other import gives `undefined`. */
export function splitImport(request: string): Pick<Job, 'path' | 'query'> | undefined {
  const [, path, query = ''] = /^([^?]*\.(?:graphql|gql)s?)(\?.*)?$/i.exec(request) ?? [];
  return path === undefined ? undefined : { path, query };
}

/** Whether options have such a value, at any depth. Only plain data can be sent to the thread. */
export function holds(value: unknown, test: (value: unknown) => boolean): boolean {
  if (test(value)) return true;
  const isObject = typeof value === 'object' && value !== null;
  return isObject && Object.values(value).some((each) => holds(each, test));
}

/** Jest replaces `console`, and Node may end before a thread's console has written. */
export function printWarning(text: string): void {
  writeSync(2, `sdlkit: warning: ${text}\n`);
}

/** A stack would only point into sdlkit. Bun prints the frames that it captured, whatever `stack` says. */
export function plainError(message: string): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Error(message);
  Error.stackTraceLimit = stackTraceLimit;
  return Object.assign(error, { stack: `SdlkitError: ${message}` });
}

function connect(): Connection {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Connection = { isSdlkitCompiler: true, port: port2, signal };
  const worker = new Worker(new URL('./compiler-thread.js', import.meta.url), {
    workerData,
    transferList: [port2],
    env: SHARE_ENV,
    execArgv: [],
  });
  worker.unref();
  return { ...workerData, port: port1 };
}
