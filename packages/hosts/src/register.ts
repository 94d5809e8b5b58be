// `node --import sdlkit/register main.js` lets a program import GraphQL files with no bundler.
// The options come from the config file. SDLKIT_AUDIENCE, SDLKIT_CONFIG and SDLKIT_PROJECT stand
// for the options `audience`, `configFile` and `project`.

import Module from 'node:module';
import {
  isMainThread,
  MessageChannel,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { bun, loadInBun } from './bun.ts';
import { compileFile, initialize, load } from './register-hooks.ts';
import type { Setup } from './register-hooks.ts';
import { hookRequire } from './register-require.ts';

// With NODE_OPTIONS, Node also runs this file in the compiler's own thread. With --require, it also
// runs it in the thread of the hooks, which has no parent.
if ((isMainThread || parentPort) && !workerData?.isSdlkitCompiler) {
  const { SDLKIT_AUDIENCE, SDLKIT_CONFIG, SDLKIT_PROJECT } = process.env;
  const options = { audience: SDLKIT_AUDIENCE, configFile: SDLKIT_CONFIG, project: SDLKIT_PROJECT };
  const root = process.cwd();
  initialize({ options, root, port: watchPort() });
  if (bun) bun.plugin({ name: 'sdlkit', setup: (build) => loadInBun(build, compileForBun) });
  else hookNode(options, root);
}

function compileForBun(path: string, query: string): string {
  return compileFile(path, query, 'requirable-esm');
}

function hookNode(options: Setup['options'], root: string): void {
  hookRequire();

  // Node 26 warns of `register`, and Node 20 has no `registerHooks`.
  if (Number.parseInt(process.versions.node) >= 26) Module.registerHooks({ load });
  else {
    const data: Setup = { options, root, port: watchPort() };
    const transferList = data.port ? [data.port] : [];
    Module.register('./register-hooks.js', import.meta.url, { data, transferList });
  }
}

/** Tells `node --watch` of the files that are sent to this port, as Node's own loader does. */
function watchPort(): MessagePort | undefined {
  if (!process.env.WATCH_REPORT_DEPENDENCIES || !process.send) return undefined;
  const { port1, port2 } = new MessageChannel();
  const report = (files: unknown): void => void process.send?.({ 'watch:require': files });
  port1.on('message', report).unref();
  // An error ends the program before it gets its messages, and the repair must still be seen.
  process.on('exit', () => {
    for (let next; (next = receiveMessageOnPort(port1));) report(next.message);
  });
  return port2;
}
