// One tool doing one job, in a process of its own: no tool pays for another's garbage.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fresh } from './inputs.js';
import { JOBS } from './jobs.js';

const [jobName, toolName, inputFile] = process.argv.slice(2);
const job = JOBS[jobName];
const folder = mkdtempSync(join(tmpdir(), 'sdlkit-bench-'));
const run = await job.tools[toolName](folder);
const source = readFileSync(inputFile, 'utf8');
let last;

const ANSWERS = {
  async round(number) {
    // Through a buffer, so that the tool gets a flat string, as it would from a file.
    const input = Buffer.from(fresh(source, number)).toString();
    const before = process.memoryUsage.rss();
    const start = performance.now();
    const output = await run(input);
    // V8 joins the pieces of a string when it is first read. That work belongs to the tool.
    output.charCodeAt(0);
    const time = performance.now() - start;
    last = { input, output };
    return { time, memory: process.resourceUsage().maxRSS * 1024 - before };
  },
  check() {
    const { input, output } = last;
    const sizes = job.isBundle
      ? { raw: Buffer.byteLength(output), gzip: gzipSync(output, { level: 9 }).length }
      : {};
    try {
      job.check(output, input);
      return sizes;
    } catch (error) {
      return { ...sizes, fault: error.message.split('\n')[0].slice(0, 80), example: error.example };
    }
  },
};

process.on('message', async ([name, argument]) => process.send(await ANSWERS[name](argument)));
process.on('disconnect', () => {
  rmSync(folder, { recursive: true });
  process.exit();
});
process.send({});
