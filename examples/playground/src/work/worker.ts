import { analyze } from './analyze.ts';
import type { Job } from './analyze.ts';

addEventListener('message', async ({ data }: MessageEvent<Job>) =>
  postMessage(await analyze(data)),
);
