import type { Job, Report } from './analyze.ts';

const SETTLE_MS = 120;

/**
 * Returns a function to call on every change. The worker has one job at a time, and a report that
 * is out of date on arrival is dropped, since its positions are for an older text.
 */
export function createQueue(currentJob: () => Job, show: (report: Report) => void): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let isBusy = false;
  let isStale = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const send = (): void => {
    if (isBusy) return;
    [isBusy, isStale] = [true, false];
    worker.postMessage(currentJob());
  };
  const schedule = (): void => {
    isStale = true;
    clearTimeout(timer);
    timer = setTimeout(send, SETTLE_MS);
  };
  worker.addEventListener('message', ({ data }: MessageEvent<Report>) => {
    isBusy = false;
    if (isStale) schedule();
    else show(data);
  });
  worker.addEventListener('error', () => {
    show({
      diagnostics: [
        {
          severity: 'error',
          code: 'internal',
          message: 'The worker has stopped. Reload the page.',
        },
      ],
    });
  });
  return schedule;
}
