import { fork } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { JOBS } from './jobs.js';

const MIN_ROUNDS = 3;
const MAX_ROUNDS = 61;
/** Between turns, so that one tool's background collector does not run in the next one's time. */
const PAUSE_MS = 40;

/** Runs a job's tools in turns, and gives each one's median time, peak memory, sizes and fault. */
export async function measure(jobName, inputFile, seconds) {
  const tools = Object.keys(JOBS[jobName].tools).map((name) => ({
    name,
    times: [],
    ...startWorker(jobName, name, inputFile),
  }));
  await Promise.all(tools.map(({ ready }) => ready));

  // The first round warms up. It also gives the memory of one run in a new process.
  for (const tool of tools) tool.first = await tool.ask('round', 0);
  const end = performance.now() + seconds * 1000;
  const goesOn = (round) => round <= MIN_ROUNDS || (round <= MAX_ROUNDS && performance.now() < end);
  for (let round = 1; goesOn(round); round++) {
    for (const tool of round % 2 ? tools : tools.toReversed()) {
      tool.times.push((await tool.ask('round', round)).time);
    }
  }

  const results = [];
  for (const { name, times, first, ask, stop } of tools) {
    const time = median(times);
    const memory = JOBS[jobName].inChild ? undefined : first.memory;
    results.push({ name, time, rounds: times.length, memory, ...(await ask('check')) });
    stop();
  }
  return results;
}

/** Once a worker has died, such as from lack of memory, its every answer is that fault. */
function startWorker(...args) {
  const child = fork(new URL('worker.js', import.meta.url), args, {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const died = new Promise((resolve) =>
    child.on('exit', (code, signal) => resolve({ fault: `it crashed (${signal ?? code})` })),
  );
  const answer = () =>
    Promise.race([new Promise((resolve) => child.once('message', resolve)), died]);
  const ask = async (...message) => {
    await setTimeout(PAUSE_MS);
    if (child.connected) child.send(message);
    return answer();
  };
  return { ready: answer(), ask, stop: () => child.connected && child.disconnect() };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
